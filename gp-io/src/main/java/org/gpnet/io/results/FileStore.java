package org.gpnet.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.Checkpoint;
import org.gpnet.fit.DrawStore;
import org.jspecify.annotations.Nullable;

/**
 * Draws on disk: for each chain a file of its variables and, if it has any, of latent values. The
 * latter may be kept of only one draw in several; whoever asks for them gets the last such draw,
 * whole.
 */
final class FileStore implements DrawStore, AutoCloseable {
  private final List<RowFile> files = new ArrayList<>();
  private final int latentStep;
  private final @Nullable Staging staging;

  /** The store in this folder. Without a staging area for its checkpoints it can only be read. */
  FileStore(Disk disk, Path folder, int chains, int latentStep, @Nullable Staging staging) {
    this.latentStep = latentStep;
    this.staging = staging;
    try {
      for (int chain = 1; chain <= chains; chain++) {
        files.add(new RowFile(disk, folder.resolve(Names.variables(chain)), staging != null));
        files.add(new RowFile(disk, folder.resolve(Names.latent(chain)), staging != null));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public void write(int chain, int draw, double[] variables, float[] latent) {
    files.get(2 * chain).write(draw, variables);
    if (latent.length > 0 && draw % latentStep == 0) {
      files.get(2 * chain + 1).write(draw / latentStep, latent);
    }
  }

  @Override
  public void read(int chain, int draw, double[] variables, float[] latent) {
    files.get(2 * chain).read(latent.length > 0 ? draw - draw % latentStep : draw, variables);
    if (latent.length > 0) {
      files.get(2 * chain + 1).read(draw / latentStep, latent);
    }
  }

  @Override
  public void save(Checkpoint checkpoint) {
    if (staging == null) {
      throw new IllegalStateException("the store is open for reading");
    }
    boolean forced = staging.isWorthForcing();
    for (RowFile file : files) {
      file.flush(forced);
    }
    staging.save(checkpoint, forced);
  }

  @Override
  public void close() {
    for (RowFile file : files) {
      file.close();
    }
  }
}
