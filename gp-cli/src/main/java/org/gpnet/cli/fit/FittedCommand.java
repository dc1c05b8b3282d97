package org.gpnet.cli.fit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.FittedValue;
import org.gpnet.analysis.FittedValues;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.fit.Fit;
import org.gpnet.io.results.CellFiles;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.Monitor;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the fitted values of a results folder. */
@Command(
    name = "fitted",
    description = "Write each count of a fit beside its mean, interval and tail probability.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet fitted trips-fit",
      "  gpnet fitted trips-fit --save count,log-lik --draws 1000",
      "  gpnet fitted messages-fit --skip-zeros --out messages-fitted"
    })
public final class FittedCommand implements Callable<Integer> {
  private static final int FURTHEST = 5;
  private static final double OUTSIDE = 0.025;

  /** From so many cells on, the table takes minutes and gigabytes. */
  private static final long MANY_CELLS = 5_000_000;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "The results folder of the fit.")
  Path path;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR2",
      description =
          "The folder to write to (default: DIR, where it replaces earlier fitted values).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 2, description = "Replace earlier fitted values in DIR2.")
  boolean overwrite;

  @Option(
      names = "--save",
      order = 3,
      split = ",",
      paramLabel = "WHAT",
      description = "Also write the draws of mean, count or log-lik, as fitted-WHAT.npy.")
  List<String> save = new ArrayList<>();

  @Option(
      names = "--skip-zeros",
      order = 4,
      description = "Leave out the zeros that lie inside their intervals.")
  boolean skipZeros;

  @Option(
      names = "--draws",
      order = 5,
      paramLabel = "N",
      description = "The draws to use, of all chains together (default: 400 to 4000, by size).")
  @Nullable Integer draws;

  @Option(
      names = "--seed",
      order = 6,
      paramLabel = "N",
      description = "The seed of the simulated counts (default: the fit's).")
  @Nullable Long seed;

  /** The rows that were written, and those of them that lie furthest out. */
  private static final class Tally implements Consumer<FittedValue> {
    final List<FittedValue> furthest = new ArrayList<>();
    long rows;
    long outside;

    @Override
    public void accept(FittedValue cell) {
      rows++;
      outside += cell.tail() < OUTSIDE ? 1 : 0;
      if (furthest.size() < FURTHEST || cell.tail() < furthest.get(FURTHEST - 1).tail()) {
        furthest.add(cell);
        furthest.sort(Comparator.comparingDouble(FittedValue::tail));
        furthest.subList(Math.min(FURTHEST, furthest.size()), furthest.size()).clear();
      }
    }
  }

  @Override
  public Integer call() throws IOException {
    List<CellFiles.Quantity> quantities = save.stream().map(CellFiles.Quantity::labelled).toList();
    ResultsFolder source = Invocation.results(command, path);
    boolean inPlace =
        out == null || (Files.exists(out) && Files.exists(path) && Files.isSameFile(out, path));
    Path target = inPlace || out == null ? path : out;
    try (Results results = inPlace ? source.openLocked() : source.open()) {
      CellFiles files = CellFiles.at(target).saving(quantities);
      if (!inPlace) {
        files.checkFreeForFitted(overwrite);
        Invocation.lock(command, target);
        // Another run may have ended in between.
        files.checkFreeForFitted(overwrite);
      }
      FittedValues values = values(results.fit(), Monitor.SILENT);
      warn(values, quantities);
      Optional<Tally> written =
          Answers.compute(
              command,
              monitor -> {
                Tally tally = new Tally();
                files.write(values(results.fit(), monitor), tally);
                return tally;
              });
      written.ifPresent(tally -> conclude(values, tally, target));
      return written.isPresent() ? 0 : Failures.OTHER;
    }
  }

  private FittedValues values(Fit fit, Monitor monitor) {
    AnalysisOptions options = AnalysisOptions.defaults().withMonitor(monitor);
    options = draws == null ? options : options.withDraws(draws);
    FittedValues values = FittedValues.of(fit, seed == null ? options : options.withSeed(seed));
    return skipZeros ? values.withoutUnremarkableZeros() : values;
  }

  private void warn(FittedValues values, List<CellFiles.Quantity> quantities) {
    List<String> warnings = new ArrayList<>();
    if (!values.fit().hasConverged()) {
      warnings.add("The chains of the fit have not converged, so the fitted values may be off.");
    }
    if (skipZeros && quantities.contains(CellFiles.Quantity.LOG_LIK)) {
      warnings.add(
          "With --skip-zeros the log-likelihood lacks cells, so do not compare models by it.");
    }
    if (!skipZeros && values.cells() > MANY_CELLS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The table will have %,d rows. --skip-zeros leaves out the unremarkable zeros.",
              values.cells()));
    }
    Answers.warn(command, warnings);
  }

  private void conclude(FittedValues values, Tally tally, Path target) {
    Network network = values.fit().model().network();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("furthest out", "count", "mean", "2.5%", "97.5%", "tail"));
    for (FittedValue cell : tally.furthest) {
      rows.add(
          List.of(
              network.nodes().get(cell.source())
                  + (network.isDirected() ? " to " : " and ")
                  + network.nodes().get(cell.target())
                  + " in "
                  + network.slices().get(cell.slice()),
              Integer.toString(cell.count()),
              TextTable.decimal(cell.predicted().mean(), 1),
              TextTable.decimal(cell.predicted().lower(), 0),
              TextTable.decimal(cell.predicted().upper(), 0),
              String.format(Locale.ROOT, "%.2g", cell.tail())));
    }
    PrintWriter writer = command.commandLine().getOut();
    TextTable.lines(rows).forEach(writer::println);
    writer.printf(
        Locale.ROOT,
        "%n%,d of the %,d counts (%.1f%%) lie outside their 95%% intervals, by %,d draws.%n",
        tally.outside,
        values.cells(),
        100.0 * (double) tally.outside / (double) values.cells(),
        values.drawsPerChain() * values.fit().options().chains());
    writer.println(
        Printable.oneLine(
            String.format(Locale.ROOT, "The %,d rows are in ", tally.rows)
                + target.resolve("fitted.csv")
                + (save.isEmpty() ? "" : ", and their draws in fitted-*.npy beside it")));
  }
}
