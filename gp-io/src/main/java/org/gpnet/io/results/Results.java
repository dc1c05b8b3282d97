package org.gpnet.io.results;

import java.nio.file.Path;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.io.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A finished fit in its folder. The fit reads its draws from there until this is closed. Results
 * that come from fitting or resuming also keep other runs out of the folder until then.
 */
public final class Results implements AutoCloseable {
  private final Path folder;
  private final Plan plan;
  private final Fit fit;
  private final FileStore store;
  private final @Nullable FolderLock lock;

  Results(Path folder, Plan plan, Fit fit, FileStore store, @Nullable FolderLock lock) {
    this.folder = folder;
    this.plan = plan;
    this.fit = fit;
    this.store = store;
    this.lock = lock;
  }

  /** Where the results are. */
  public Path folder() {
    return folder;
  }

  /** The posterior, with its model and options. */
  public Fit fit() {
    return fit;
  }

  /** The network, with the notes and warnings of its reading. */
  public Reading reading() {
    return plan.reading();
  }

  /** The words of the command that repeats the run, unquoted; none if it was not recorded. */
  public List<String> command() {
    return plan.command();
  }

  /**
   * Writes the draws as CmdStan does, in {@code chain-1.csv} and so on, with {@code labels.csv} to
   * tell which variable each column is.
   *
   * @param overwrite whether an earlier export in that folder is replaced, rather than refused
   */
  public void exportCmdStan(Path target, boolean overwrite) {
    new CmdStanExport(fit, plan.latentStep()).write(new Disk(), target, overwrite);
  }

  @Override
  public void close() {
    try (lock) {
      store.close();
    }
  }
}
