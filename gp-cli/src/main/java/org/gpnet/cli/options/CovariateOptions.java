package org.gpnet.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.io.CovariateReader;
import org.gpnet.io.NetworkReader;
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
          "A table of covariates, keyed by source and target, by node, or by time; may be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--features",
      order = 29,
      paramLabel = "FILE",
      description =
          "A table of observed positions: node, and coordinates or latitude and longitude.")
  @Nullable Path features;

  private @Nullable List<Covariate> read;

  /**
   * The covariates of the data's own columns and of the files. They are read once, and the user is
   * told how.
   */
  public List<Covariate> covariates() {
    if (read == null) {
      Consumer<String> notes =
          note -> mixee.commandLine().getErr().println(Printable.oneLine(note));
      List<Covariate> all = new ArrayList<>();
      NetworkReader reader = NetworkReader.create();
      for (CommandSpec mixin : command().mixins().values()) {
        if (mixin.userObject() instanceof DataOptions data) {
          reader = data.reader();
          all.addAll(data.covariates(command()));
        } else if (mixin.userObject() instanceof SpellingOptions spelling) {
          reader = spelling.reader();
        }
      }
      for (Path file : files) {
        all.addAll(CovariateReader.covariates(file, reader, notes));
      }
      if (features != null) {
        all.addAll(CovariateReader.features(features, reader, notes));
      }
      read = all;
    }
    return read;
  }

  private CommandSpec command() {
    return mixee.commandLine().getCommandSpec();
  }

  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(files);
    if (features != null) {
      paths.add(features);
    }
    return paths;
  }
}
