package org.gpnet.cli.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.gpnet.cli.options.FolderName;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.run.Plugins;
import org.gpnet.cli.terminal.Interruption;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.Progress;
import org.gpnet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the fits of a plan, or a share of them. */
@Command(
    name = "study",
    description = "Run the many fits of a plan, and sum them up in one table.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nA plan:%n",
    footer = {
      "  replications: 100",
      "  designs:  {dynamics: factor, nodes: [10, 20], set: {rho: [0.5, 5]}}",
      "  models:   {family: [gp, poisson]}",
      "  samplers: {chains: 2, draws: 500}",
      "",
      "Examples:",
      "  gpnet study examples/dispersion.yaml",
      "  gpnet study plan.yaml --out results --shard 3/10",
      "  gpnet study plan.yaml --out results    # goes on, and merges the shards"
    })
public final class StudyCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      paramLabel = "PLAN",
      description =
          "A YAML or JSON file of designs or data, models, samplers, replications and a seed.")
  Path plan;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description =
          "The study's folder; fits that it holds are not run again (default: NAME-study).")
  @Nullable Path out;

  @Option(
      names = "--shard",
      order = 2,
      paramLabel = "I/N",
      description = "Run only share I of N, counted from 1, and write no tables.")
  @Nullable String shard;

  @Option(
      names = "--threads",
      order = 3,
      paramLabel = "N",
      description = "The threads to use; the estimates do not depend on them (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--retry-failed", order = 4, description = "Run the fits that failed again.")
  boolean retryFailed;

  @Option(
      names = "--overwrite",
      order = 5,
      description = "Replace the tables of another study in that folder.")
  boolean overwrite;

  @Override
  public Integer call() {
    PrintWriter err = command.commandLine().getErr();
    Consumer<String> notes = note -> err.println(Printable.oneLine(note));
    List<Path> plugins = Plugins.jars(command.root().commandLine().getParseResult());
    Path folder = out == null ? FolderName.after(List.of(plan), "study") : out;
    Study.Options options =
        new Study.Options(
            Invocation.registry(command),
            plugins,
            threads,
            shard == null ? "1/1" : shard,
            retryFailed,
            overwrite);
    Study study = Study.open(plan, folder, options, notes);
    Study.Tally tally;
    try (Interruption interruption = Interruption.watch()) {
      try (Progress progress = Progress.on(err, interruption)) {
        tally = study.fit(progress);
      } catch (CancellationException e) {
        err.println(
            "Interrupted. The finished fits are saved, and the same command goes on from here.");
        return Failures.OTHER;
      }
    }
    if (shard != null) {
      command
          .commandLine()
          .getOut()
          .println(
              "Shard %s is done, and %s of its %s fits failed. A run without --shard merges the shards."
                  .formatted(shard, tally.failed(), tally.fits()));
      return 0;
    }
    Study.Results conclusion = study.conclude();
    Answers.warn(command, conclusion.warnings());
    Answers.conclude(
        command,
        conclusion.overview(),
        conclusion.verdict(),
        conclusion.table(),
        conclusion.report());
    return tally.failed() == tally.fits() ? Failures.OTHER : 0;
  }
}
