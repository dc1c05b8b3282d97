package org.gpnet.io.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Imputation;
import org.gpnet.analysis.Validation;
import org.gpnet.fit.Fit;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * A folder for the tables of an analysis. Each file is written whole or not at all, and never while
 * another process holds the folder's lock.
 */
public final class AnswerFolder {
  private static final String REPORT = "report.html";

  /** The analyses that write into a folder of their own. */
  public enum Kind {
    /** Writes {@code pairs.csv} and {@code strengths.csv}. */
    EXPLORATION,
    /** Writes {@code comparison.csv}. */
    COMPARISON,
    /** Writes {@code forecast.csv} and {@code forecast-strengths.csv}. */
    FORECAST,
    /** Writes {@code scores.csv}. */
    VALIDATION,
    /** Holds {@code theory.csv}. */
    THEORY
  }

  /** The right to write into a folder. */
  public interface Lock extends AutoCloseable {
    @Override
    void close();
  }

  private interface Rows {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;

  private AnswerFolder(Path folder) {
    this.folder = folder;
  }

  /** The folder at this path. It is made when the first table is written. */
  public static AnswerFolder at(Path folder) {
    return new AnswerFolder(folder);
  }

  /** Whether the path is the folder of a fit, be that finished or not. */
  public static boolean holdsFit(Path path) {
    return Files.isRegularFile(path.resolve(Names.RUN)) || new Staging(new Disk(), path).hasPlan();
  }

  /**
   * Refuses a folder in which the analysis would replace one of the inputs or the report of a fit;
   * and, unless told to overwrite, one in which it would replace anything.
   */
  public void checkFree(Kind kind, boolean overwrite, List<Path> inputs) {
    if (holdsFit(folder)) {
      throw new BadInputException(folder + " holds a fit; choose another --out");
    }
    new Vacancy(folder).check(true);
    for (String name : files(kind)) {
      Path file = folder.resolve(name);
      if (Files.isDirectory(file) || isAmong(file, inputs)) {
        throw new BadInputException(file + " is in the way of the results; choose another --out");
      }
      if (!overwrite && Files.exists(file)) {
        throw new BadInputException(
            folder + " already holds " + name + "; choose another --out, or add --overwrite");
      }
    }
  }

  /**
   * Makes the folder and keeps other runs out of it, so that several files belong together. If
   * nothing has been added when the lock is closed, nothing is left behind.
   *
   * @throws BadInputException if another run holds the lock
   */
  public Lock lock() {
    Vacancy vacancy = new Vacancy(folder);
    Disk.createFolder(folder);
    FolderLock lock = FolderLock.acquire(folder);
    return () -> vacancy.leave(lock, new Disk());
  }

  /** The place of the report. */
  public Path report() {
    return folder.resolve(REPORT);
  }

  /** Writes the moments of the pairs and the strengths of the nodes. */
  public void write(Exploration exploration) {
    locked(
        () -> {
          create("pairs.csv", out -> AnswerRows.pairs(exploration, out));
          return create("strengths.csv", out -> AnswerRows.strengths(exploration.network(), out));
        });
  }

  /**
   * Writes {@code criticism.csv}, {@code surprises.csv} and {@code changes.csv}; and where the
   * model has them, {@code ratios.csv} and {@code latent-groups.csv}.
   */
  public void write(Findings findings) {
    Network network = findings.fit().model().network();
    locked(
        () -> {
          create("surprises.csv", FindingRows.surprises(network, findings.surprises())::drainTo);
          create("changes.csv", FindingRows.changes(network, findings.changes().list())::drainTo);
          if (!findings.ratios().isEmpty()) {
            create("ratios.csv", FindingRows.ratios(findings.ratios())::drainTo);
          }
          findings
              .groups()
              .ifPresent(
                  groups ->
                      create("latent-groups.csv", FindingRows.groups(network, groups)::drainTo));
          return create("criticism.csv", FindingRows.checks(findings.criticism())::drainTo);
        });
  }

  /** Writes the ranking. */
  public void write(Comparison comparison) {
    create("comparison.csv", out -> AnswerRows.ranking(comparison, out));
  }

  /** Writes the scores. */
  public void write(Validation validation) {
    create("scores.csv", out -> AnswerRows.scores(validation, out));
  }

  /** Writes the scores by which the model of a forecast was chosen, as {@code backtest.csv}. */
  public void writeBacktest(Validation backtest) {
    create("backtest.csv", out -> AnswerRows.scores(backtest, out));
  }

  /** Forecasts, and writes each pair as it comes; then the strengths. */
  public Forecast forecast(Fit fit, int horizon, AnalysisOptions options) {
    return locked(() -> writeForecast(fit, horizon, options));
  }

  private Forecast writeForecast(Fit fit, int horizon, AnalysisOptions options) {
    Network network = fit.model().network();
    List<String> slices = new ArrayList<>(network.slices());
    slices.addAll(Forecast.slicesAfter(network, horizon));
    List<Forecast> made = new ArrayList<>();
    create(
        "forecast.csv",
        out ->
            made.add(
                Forecast.of(fit, horizon, options, AnswerRows.predictions(network, slices, out))));
    create("forecast-strengths.csv", out -> AnswerRows.strengths(made.get(0), out));
    return made.get(0);
  }

  /**
   * Writes {@code imputed.csv} if the data of the fit have missing cells, and gives their number.
   */
  public long impute(Fit fit, AnalysisOptions options) {
    Network network = fit.model().network();
    long missing = Imputation.missingCells(network);
    if (missing > 0) {
      create(
          "imputed.csv",
          out ->
              Imputation.forEach(
                  fit, options, AnswerRows.predictions(network, network.slices(), out)));
    }
    return missing;
  }

  private <T> T locked(Supplier<T> writing) {
    Disk.createFolder(folder);
    return FolderLock.during(folder, writing);
  }

  private Path create(String name, Rows rows) {
    Disk.Content buffered =
        file -> {
          OutputStream out = new BufferedOutputStream(file, 1 << 16);
          rows.writeTo(out);
          out.flush();
        };
    return locked(
        () -> {
          new Disk().create(folder.resolve(name), buffered);
          return folder.resolve(name);
        });
  }

  private static List<String> files(Kind kind) {
    return switch (kind) {
      case EXPLORATION -> List.of("pairs.csv", "strengths.csv", REPORT);
      case COMPARISON -> List.of("comparison.csv", REPORT);
      case FORECAST ->
          List.of(
              "forecast.csv",
              "forecast-strengths.csv",
              "forecast-mean.npy",
              "forecast-count.npy",
              REPORT);
      case VALIDATION -> List.of("scores.csv", REPORT);
      case THEORY -> List.of("theory.csv", REPORT);
    };
  }

  private static boolean isAmong(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw Disk.cannot("read", file, e);
    }
  }
}
