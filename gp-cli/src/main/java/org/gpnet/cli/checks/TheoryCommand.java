package org.gpnet.cli.checks;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Progress;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.report.TheoryReport;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Theory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the numerical checks of the propositions. */
@Command(
    name = "theory",
    description = "Check the paper's propositions numerically.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet theory --out checks",
      "  gpnet theory average-strength --set theta=0,0.3,0.6 --set nodes=20 --out sweep",
      "  gpnet theory fitted-spectrum --fit trips-fit --out spectrum"
    })
public final class TheoryCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Parameters(paramLabel = "CHECK", description = "The checks to run (default: all).")
  List<String> checks = new ArrayList<>();

  @Option(names = "--list", order = 1, description = "List the checks and their settings.")
  boolean list;

  @Option(
      names = "--set",
      order = 2,
      paramLabel = "NAME=VALUE[,VALUE...]",
      description = "Change a setting. Several values make a sweep.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--fit",
      order = 3,
      paramLabel = "DIR",
      description = "A results folder, for the checks of a fitted model.")
  @Nullable Path fit;

  @Option(names = "--seed", order = 4, paramLabel = "N", description = "The seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--out",
      order = 5,
      paramLabel = "DIR",
      description = "The folder to write (default: theory-checks).")
  Path out = Path.of("theory-checks");

  @Option(names = "--overwrite", order = 6, description = "Replace earlier checks in that folder.")
  boolean overwrite;

  @Override
  public Integer call() {
    Registry registry = Invocation.registry(command);
    PrintWriter output = command.commandLine().getOut();
    if (list) {
      TheoryText.printChecks(registry, checks, output);
      return 0;
    }
    Theory theory = withSettings(Theory.of(registry).withSeed(seed));
    Invocation.claim(command, out, AnswerFolder.Kind.THEORY, overwrite, List.of());
    List<CheckResult> results;
    try (Results fitted = fit == null ? null : Invocation.results(command, fit).open();
        Progress progress = Progress.on(command.commandLine().getErr(), () -> false)) {
      results = (fitted == null ? theory : theory.withFit(fitted.fit())).run(checks, progress);
    }
    TheoryReport report = TheoryReport.of(results, seed);
    TheoryText.printResults(results, output);
    report.verdict().forEach(output::println);
    report.write(out);
    output.println("Wrote theory.csv and report.html to " + out);
    return 0;
  }

  private Theory withSettings(Theory defaults) {
    Theory theory = defaults;
    for (String setting : settings) {
      int sign = setting.indexOf('=');
      if (sign < 1) {
        throw new BadInputException(
            "--set takes NAME=VALUE, such as theta=0.2,0.4, not '" + setting + "'");
      }
      theory =
          theory.withSetting(
              setting.substring(0, sign).strip(),
              List.of(setting.substring(sign + 1).split(",", -1)));
    }
    return theory;
  }
}
