package org.gpnet.cli.options;

import java.util.List;
import org.gpnet.cli.run.Invocation;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** One dynamics and one family, with their settings: a mixin. */
public final class ModelChoice {
  @Option(
      names = "--dynamics",
      order = 10,
      paramLabel = "NAME",
      description =
          "factor (default), autoregressive, latent-space or ingarch. Join terms with +, also pairs, activity, memory, turnover, seasonal, intercept and positions.")
  String dynamics = "factor";

  @Option(
      names = "--family",
      order = 11,
      paramLabel = "NAME",
      description = "The law of the counts: gp (default), gp-power, poisson or negative-binomial.")
  String family = "gp";

  public @Mixin ModelOptions settings = new ModelOptions();

  /** The model. Unknown names are refused here, before any data are read. */
  public ModelSpec spec(Registry registry) {
    ModelSpec spec = settings.spec(dynamics, family);
    spec.checkNames(registry);
    return spec;
  }

  /** Warns of each setting that the chosen built-in terms have no use for. */
  public void warnOfIdleSettings(CommandSpec command) {
    List<String> parts = List.of(dynamics.split("\\+", -1));
    if (!Invocation.registry(command).isBuiltIn(dynamics)) {
      return;
    }
    boolean lagged = parts.contains("autoregressive") || parts.contains("ingarch");
    boolean latent = parts.contains("latent-space") || parts.contains("positions");
    warn(command, lagged, "autoregressive", "--lags", "--intercept");
    warn(command, latent, "latent-space", "--dimensions");
    warn(command, latent || settings.covariates.features != null, "latent-space", "--distance");
    warn(command, latent, "latent-space", "--searches");
    warn(command, parts.contains("ingarch"), "ingarch", "--feedback");
    warn(
        command,
        parts.contains("seasonal") || parts.contains("memory"),
        dynamics + "+seasonal",
        "--season");
    warn(command, parts.contains("seasonal"), dynamics + "+seasonal", "--harmonics");
  }

  private static void warn(CommandSpec command, boolean used, String user, String... options) {
    for (String option : options) {
      if (!used && command.commandLine().getParseResult().hasMatchedOption(option)) {
        command
            .commandLine()
            .getErr()
            .println("Warning: " + option + " has no effect without --dynamics " + user + ".");
      }
    }
  }
}
