package org.gpnet.io.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of a results folder. Nothing of another name is ever replaced or removed. */
final class Names {
  static final String RUN = "run.json";
  static final String SUMMARY = "summary.csv";
  static final String DRAWS = "draws.csv";
  static final String POSITIONS = "positions.csv";
  static final String POSITION_DRAWS = "positions.npy";
  static final String PAIR_EFFECTS = "pair-effects.csv";
  static final String ACTIVITY = "activity.csv";
  static final String NETWORK = "network.csv";
  static final String LOCK = ".lock";

  /** The folder of the binary files from which a fit is opened. */
  static final String STATE = "state";

  static final String STORED_NETWORK = "network.bin";
  static final String COVARIATES = "covariates.bin";
  static final String CHECKPOINT = "checkpoint.bin";
  static final String TRUTH = "truth.csv";
  static final String COORDINATES = "coordinates.csv";
  static final String COLOURS = "colours.csv";

  /** The folder of a run that has not ended. */
  static final String UNFINISHED = "unfinished";

  static final String PLAN = "plan.json";

  /** What a run writes when it has its draws. */
  static final List<String> OUTPUTS =
      List.of(SUMMARY, DRAWS, POSITIONS, POSITION_DRAWS, PAIR_EFFECTS, ACTIVITY, NETWORK);

  /** What the commands add to a finished fit, and what other draws would make untrue. */
  static final List<String> DERIVED =
      List.of(
          "report.html",
          "imputed.csv",
          "forecast.csv",
          "forecast-strengths.csv",
          "forecast-mean.npy",
          "forecast-count.npy",
          "backtest.csv",
          "fitted.csv",
          "fitted-mean.npy",
          "fitted-count.npy",
          "fitted-log-lik.npy",
          "criticism.csv",
          "surprises.csv",
          "changes.csv",
          "ratios.csv",
          "latent-groups.csv");

  private Names() {}

  static String variables(int chain) {
    return "chain-" + chain + "-variables.bin";
  }

  static String latent(int chain) {
    return "chain-" + chain + "-latent.bin";
  }

  static boolean isState(String name) {
    return name.equals(STORED_NETWORK)
        || name.equals(COVARIATES)
        || name.equals(CHECKPOINT)
        || name.equals(TRUTH)
        || name.equals(COLOURS)
        || name.equals(COORDINATES)
        || (name.startsWith("chain-")
            && (name.endsWith("-variables.bin") || name.endsWith("-latent.bin")));
  }

  static boolean isStaged(String name) {
    return name.endsWith(Disk.PARTIAL)
        ? isStaged(name.substring(0, name.length() - Disk.PARTIAL.length()))
        : isState(name) || OUTPUTS.contains(name) || name.equals(PLAN) || name.equals(RUN);
  }

  /** The names in a folder; none if it does not exist. */
  static List<String> in(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          names.add(String.valueOf(file.getFileName()));
        }
      }
    }
    return names;
  }
}
