package org.gpnet.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.PairMoments;
import org.gpnet.cli.options.AnswerOptions;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.io.Reading;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.network.Network;
import org.gpnet.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes a network before any model. */
@Command(
    name = "explore",
    description = "Show the dispersion and persistence of a network, before any model.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet explore examples/us-flights-2001.csv",
      "  gpnet explore trips-2019*.zip --period month --top 50 --sub-periods 4 --out trips"
    })
public final class ExploreCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--sub-periods",
      order = 10,
      paramLabel = "N",
      description = "The runs of slices to describe apart (default: 2, or 1 if under 6 slices).")
  @Nullable Integer subPeriods;

  @Mixin AnswerOptions output = new AnswerOptions();
  @Mixin DataOptions data = new DataOptions();

  @Override
  public Integer call() {
    Path path = output.claim(command, AnswerFolder.Kind.EXPLORATION, data.paths());
    Reading reading = data.read(command);
    Network network = reading.network();
    Exploration exploration =
        subPeriods == null ? Exploration.of(network) : Exploration.of(network, subPeriods);
    AnswerFolder folder = AnswerFolder.at(path);
    folder.write(exploration);
    Report.create()
        .withReading(reading)
        .withCommand(Answers.words(command))
        .write(exploration, folder.report());
    Answers.conclude(
        command,
        rows(exploration),
        exploration.verdict(),
        path.resolve("pairs.csv"),
        folder.report());
    return 0;
  }

  private static List<List<String>> rows(Exploration exploration) {
    List<String> slices = exploration.network().slices();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "pairs", "mean", "variance/mean", "autocorrelation"));
    for (Exploration.SubPeriod part : exploration.subPeriods()) {
      rows.add(
          List.of(
              "raw median, " + slices.get(part.from()) + " to " + slices.get(part.to() - 1),
              Integer.toString(part.pairs().size()),
              TextTable.decimal(part.median(PairMoments::mean), 2),
              TextTable.decimal(part.median(PairMoments::dispersion), 2),
              TextTable.decimal(part.median(PairMoments::autocorrelation), 2)));
    }
    rows.add(
        List.of(
            "pooled, net of the level",
            "",
            "",
            TextTable.decimal(exploration.dispersion(), 2),
            TextTable.decimal(exploration.persistence(), 2)));
    return rows;
  }
}
