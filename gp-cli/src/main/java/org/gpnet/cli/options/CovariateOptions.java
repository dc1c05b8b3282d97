package org.gpnet.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.io.CovariateReader;
import org.gpnet.models.Covariate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files of covariates and observed features: a mixin. */
public final class CovariateOptions {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  CommandSpec mixee;

  @Option(
      names = "--covariates",
      order = 28,
      paramLabel = "FILE",
      description =
          "A CSV of covariates, keyed by source and target, by node, or by time; may be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--features",
      order = 29,
      paramLabel = "FILE",
      description = "A CSV of observed positions: node, and coordinates or latitude and longitude.")
  @Nullable Path features;

  private @Nullable List<Covariate> read;

  /** The covariates. They are read once, and the user is told how. */
  public List<Covariate> covariates() {
    if (read == null) {
      Consumer<String> notes =
          note -> mixee.commandLine().getErr().println(Printable.oneLine(note));
      List<Covariate> all = new ArrayList<>();
      for (Path file : files) {
        all.addAll(CovariateReader.covariates(file, notes));
      }
      if (features != null) {
        all.addAll(CovariateReader.features(features, notes));
      }
      read = all;
    }
    return read;
  }

  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(files);
    if (features != null) {
      paths.add(features);
    }
    return paths;
  }
}
