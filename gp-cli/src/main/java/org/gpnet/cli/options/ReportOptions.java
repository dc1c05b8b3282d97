package org.gpnet.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Findings;
import org.gpnet.cli.run.Answers;
import org.gpnet.io.results.Annotations;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.TruthWriter;
import org.gpnet.mcmc.Monitor;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What the report of a fit shows beside the posterior: a mixin. */
public final class ReportOptions {
  @Option(
      names = "--coordinates",
      order = 60,
      paramLabel = "FILE",
      description = "Draw maps, from a CSV file of node,latitude,longitude or node,x,y.")
  @Nullable Path coordinates;

  @Option(
      names = {"--colours", "--colors"},
      order = 60,
      paramLabel = "FILE",
      description =
          "Colour the latent space by the columns of a CSV file of nodes, such as node,district.")
  @Nullable Path colours;

  @Option(
      names = "--truth",
      order = 61,
      paramLabel = "FILE",
      description =
          "Mark true values, from a CSV file of variable,value (default: NAME-truth.csv beside the data).")
  @Nullable Path truth;

  @Option(
      names = "--replicates",
      order = 62,
      paramLabel = "N",
      description =
          "The replicates of the checks of fit (default: 4 to 200, by size; a band takes 79).")
  @Nullable Integer replicates;

  private @Nullable Annotations prepared;

  /** Reads the files before a fit, so that a bad one costs no time. */
  public void prepare(CommandSpec command, List<Path> data, Network network) {
    Annotations found = Annotations.none();
    if (truth == null && data.size() == 1 && Files.isRegularFile(TruthWriter.beside(data.get(0)))) {
      try {
        found = found.withTruth(TruthWriter.beside(data.get(0)));
      } catch (BadInputException e) {
        Answers.warn(command, List.of("No true values are marked. " + e.getMessage()));
      }
    }
    prepared = withGiven(command, found, network);
    checks();
  }

  /** Writes what follows from a finished fit: its findings, its report, and any imputations. */
  public Findings write(CommandSpec command, Results results, Monitor monitor) {
    AnswerFolder folder = AnswerFolder.at(results.folder());
    Report report = report(results, keepAnnotations(command, results), monitor);
    AnalysisOptions options = AnalysisOptions.defaults().withMonitor(monitor);
    Findings findings = Findings.of(results.fit(), options);
    folder.write(findings);
    report.write(findings, folder.report());
    folder.impute(results.fit(), options);
    return findings;
  }

  /** The annotations, which are saved in the folder if this run gave any. */
  public Annotations keepAnnotations(CommandSpec command, Results results) {
    Annotations annotations = annotations(command, results);
    if (prepared != null || truth != null || coordinates != null || colours != null) {
      annotations.saveIn(results.folder());
    }
    return annotations;
  }

  /** Those of this run, or else those that the folder has kept. */
  public Annotations annotations(CommandSpec command, Results results) {
    Network network = results.reading().network();
    return prepared != null
        ? prepared
        : withGiven(command, Annotations.savedIn(results.folder(), network), network);
  }

  public Report report(Results results, Annotations annotations, Monitor monitor) {
    return Report.create()
        .withReading(results.reading())
        .withCommand(results.command())
        .withAnnotations(annotations)
        .withChecks(checks().withMonitor(monitor));
  }

  private AnalysisOptions checks() {
    return replicates == null
        ? AnalysisOptions.defaults()
        : AnalysisOptions.defaults().withDraws(replicates);
  }

  private Annotations withGiven(CommandSpec command, Annotations before, Network network) {
    Annotations annotations = truth == null ? before : before.withTruth(truth);
    annotations = colours == null ? annotations : annotations.withColours(colours, network);
    if (coordinates == null) {
      return annotations;
    }
    annotations = annotations.withCoordinates(coordinates, network);
    int placed = annotations.locations().size();
    if (placed < network.nodeCount()) {
      String share = placed + " of the " + network.nodeCount() + " nodes";
      Answers.warn(command, List.of(coordinates + " places only " + share + "."));
    }
    return annotations;
  }
}
