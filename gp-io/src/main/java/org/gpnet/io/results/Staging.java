package org.gpnet.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gpnet.fit.Checkpoint;
import org.gpnet.models.Covariate;
import org.gpnet.network.Network;
import org.gpnet.support.codec.CovariateCodec;
import org.gpnet.support.codec.NetworkCodec;

/**
 * The subfolder in which a run works, so that earlier results stay whole until it has ended.
 *
 * <p>A run exists from the moment its plan does. It has ended once its run.json is there too. From
 * then on {@link #publish} only removes and renames, and can be repeated after a crash at any step.
 */
final class Staging {
  /** A shorter run is quicker to repeat after a power cut than its writes are to wait for. */
  private static final long SHORT_RUN_NANOS = 3_000_000_000L;

  private final Disk disk;
  private final Path results;
  private final Path folder;
  private final long began = System.nanoTime();
  private final boolean followsEarlierWork;

  Staging(Disk disk, Path results) {
    this.disk = disk;
    this.results = results;
    this.folder = results.resolve(Names.UNFINISHED);
    this.followsEarlierWork = Files.exists(results.resolve(Names.RUN)) || hasPlan();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  boolean hasPlan() {
    return Files.exists(file(Names.PLAN));
  }

  boolean hasEnded() {
    return Files.exists(file(Names.RUN));
  }

  boolean isBeforeCheckpoint() {
    return !Files.exists(file(Names.CHECKPOINT));
  }

  /** Whether the run is a fit of its own, and not more draws for the finished one. */
  boolean isNewFit() {
    return Files.exists(file(Names.STORED_NETWORK));
  }

  /** Where the run's network and draws are. Added draws go after those of the finished fit. */
  Path state() {
    return isNewFit() ? folder : results.resolve(Names.STATE);
  }

  boolean isWorthForcing() {
    return followsEarlierWork || System.nanoTime() - began > SHORT_RUN_NANOS;
  }

  /** Starts anew, with an empty folder. */
  void begin() {
    discard();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Disk.cannot("make", folder, e);
    }
  }

  void save(Network network, List<Covariate> covariates) {
    if (!covariates.isEmpty()) {
      SealedFile.write(
          disk, file(Names.COVARIATES), false, out -> CovariateCodec.write(covariates, out));
    }
    SealedFile.write(
        disk, file(Names.STORED_NETWORK), false, out -> NetworkCodec.write(network, out));
  }

  void save(Plan plan) {
    disk.create(file(Names.PLAN), hasPlan(), out -> RunJson.write(plan, null, out));
  }

  void save(Checkpoint checkpoint, boolean forced) {
    if (forced) {
      force(List.of(Names.STORED_NETWORK, Names.COVARIATES, Names.PLAN));
    }
    SealedFile.write(disk, file(Names.CHECKPOINT), forced, checkpoint::write);
  }

  /** The latest checkpoint; none if a new fit has not come through its warm-up. */
  Optional<Checkpoint> checkpoint() {
    Path own = file(Names.CHECKPOINT);
    if (!Files.exists(own) && isNewFit()) {
      return Optional.empty();
    }
    Path latest = Files.exists(own) ? own : state().resolve(Names.CHECKPOINT);
    return Optional.of(SealedFile.read(latest, Checkpoint::read));
  }

  /** Frees the space of the outputs that an earlier attempt got as far as. */
  void removeOutputs() {
    for (String name : Names.OUTPUTS) {
      try {
        if (Files.exists(file(name))) {
          disk.delete(file(name));
        }
      } catch (IOException e) {
        throw Disk.cannot("remove", file(name), e);
      }
    }
  }

  /** Ends the run: its outputs are written, and this is its record. */
  void end(Disk.Content record) {
    boolean forced = isWorthForcing();
    try {
      if (forced) {
        force(Names.in(folder));
      }
    } catch (IOException e) {
      throw Disk.cannot("read", folder, e);
    }
    disk.create(file(Names.RUN), forced, record);
  }

  /** Puts a run that has ended in the place of the earlier results, with run.json last. */
  void publish() {
    try {
      if (hasPlan()) {
        removeEarlierResults();
        disk.delete(file(Names.PLAN));
      }
      Path state = results.resolve(Names.STATE);
      if (!Files.isDirectory(state)) {
        Files.createDirectory(state);
      }
      for (String name : Names.in(folder)) {
        if (Names.isState(name) || Names.OUTPUTS.contains(name)) {
          disk.move(file(name), (Names.isState(name) ? state : results).resolve(name));
        }
      }
      disk.move(file(Names.RUN), results.resolve(Names.RUN));
    } catch (IOException e) {
      throw Disk.cannot("write to", results, e);
    }
    discard();
  }

  /** Restores the outputs that a finished fit lacks, by a writer of all. The others stay. */
  void restore(Consumer<Disk> writer) {
    begin();
    try {
      writer.accept(
          new Disk() {
            @Override
            void create(Path staged, Content content) {
              Path output = results.resolve(staged.getFileName());
              if (!Files.exists(output)) {
                disk.create(output, content);
              }
            }
          });
    } finally {
      discard();
    }
  }

  /** Forgets a run that has not ended. */
  void discard() {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try {
      disk.delete(file(Names.PLAN));
      boolean empty = true;
      for (String name : Names.in(folder)) {
        if (Names.isStaged(name)) {
          disk.delete(file(name));
        } else {
          empty = false;
        }
      }
      if (empty) {
        disk.delete(folder);
      }
    } catch (IOException e) {
      throw Disk.cannot("remove", folder, e);
    }
  }

  private void removeEarlierResults() throws IOException {
    boolean newFit = isNewFit();
    disk.delete(results.resolve(Names.RUN));
    for (String name : Names.in(results)) {
      if (Names.DERIVED.contains(name) || (newFit && Names.OUTPUTS.contains(name))) {
        disk.delete(results.resolve(name));
      }
    }
    Path state = results.resolve(Names.STATE);
    for (String name : Names.in(state)) {
      if (newFit && Names.isState(name)) {
        disk.delete(state.resolve(name));
      }
    }
  }

  private void force(List<String> names) {
    for (String name : names) {
      try {
        if (Names.isStaged(name) && Files.exists(file(name))) {
          disk.force(file(name));
        }
      } catch (IOException e) {
        throw Disk.cannot("write", file(name), e);
      }
    }
  }
}
