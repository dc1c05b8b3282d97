package org.gpnet.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Registry;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.run.Shard;
import org.gpnet.study.internal.run.StudyRun;
import org.gpnet.study.internal.run.Workers;
import org.gpnet.study.internal.summary.Conclusion;

/** Runs a plan file, as {@code gpnet study} does. */
public final class Study {
  /**
   * How to run a plan.
   *
   * @param registry the parts that the plan may name
   * @param plugins the jars of those that are not on the class path
   * @param threads how many to use
   * @param shard the share of the fits to run, such as {@code 3/10}; {@code 1/1} for all
   * @param retryFailed whether to run the fits that failed again
   * @param overwrite whether to take a folder whose fits are all of another plan
   */
  public record Options(
      Registry registry,
      List<Path> plugins,
      int threads,
      String shard,
      boolean retryFailed,
      boolean overwrite) {}

  /**
   * What a share has come to.
   *
   * @param fits all of the share, those of earlier runs included
   * @param failed those of them that failed
   */
  public record Tally(int fits, int failed) {}

  /**
   * What a finished study says.
   *
   * @param overview its main figures, as rows of text under a row of headings
   * @param verdict its finding in words
   * @param warnings reasons to doubt it
   * @param table the file {@code study.csv}
   * @param report the file {@code report.html}
   */
  public record Results(
      List<List<String>> overview,
      List<String> verdict,
      List<String> warnings,
      Path table,
      Path report) {}

  private final Shard shard;
  private final Workers workers;
  private final boolean retryFailed;
  private final Consumer<String> notes;
  private final StudyRun run;

  private Study(Path plan, Path folder, Options options, Consumer<String> notes) {
    this.shard = Shard.parse(options.shard());
    this.workers = Workers.available(options.threads());
    this.retryFailed = options.retryFailed();
    this.notes = notes;
    this.run =
        StudyRun.open(
            Plan.read(plan, options.registry(), options.plugins(), notes),
            folder,
            options.overwrite());
  }

  /** Reads the plan, and takes up the folder or makes it. Remarks for the user go to the notes. */
  public static Study open(Path plan, Path folder, Options options, Consumer<String> notes) {
    return new Study(plan, folder, options, notes);
  }

  /**
   * Runs the fits of the share that the folder lacks.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels the run; what has
   *     finished is kept
   */
  public Tally fit(Monitor monitor) {
    StudyRun.Tally tally = run.fit(shard, retryFailed, workers, monitor, notes);
    return new Tally(tally.fits(), tally.failed());
  }

  /** Writes the tables and the report, once every fit of every share is done. */
  public Results conclude() {
    Conclusion end = run.conclude();
    return new Results(end.overview(), end.verdict(), end.warnings(), end.table(), end.report());
  }

  /**
   * Runs on all cores the fits that the folder lacks, and writes the tables and the report there. A
   * fit that fails is listed in {@code failures.csv}, and does not end the study.
   *
   * @param plugins the jars of any parts that are not on the class path
   * @return the file {@code study.csv}
   * @throws org.gpnet.network.BadInputException if the plan is faulty, or the folder holds other
   *     results
   */
  public static Path run(Path plan, Path folder, Path... plugins) {
    List<Path> jars = List.of(plugins);
    int threads = Runtime.getRuntime().availableProcessors();
    Options options = new Options(Registry.withPlugins(jars), jars, threads, "1/1", false, false);
    Study study = open(plan, folder, options, note -> {});
    study.fit(Monitor.SILENT);
    return study.conclude().table();
  }
}
