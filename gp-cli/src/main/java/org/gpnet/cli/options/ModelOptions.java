package org.gpnet.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gpnet.models.Covariate;
import org.gpnet.models.ModelSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The settings of a model, whatever its dynamics and family: a mixin. */
public final class ModelOptions {
  @Option(
      names = "--lags",
      order = 20,
      paramLabel = "K",
      description = "The lags of the autoregression (default: 2).")
  int lags = 2;

  @Option(names = "--intercept", order = 21, description = "Give the autoregression an intercept.")
  boolean intercept;

  @Option(
      names = "--dimensions",
      order = 22,
      paramLabel = "D",
      description = "The dimensions of the latent space (default: 2).")
  int dimensions = 2;

  @Option(
      names = "--distance",
      order = 23,
      paramLabel = "NAME",
      description =
          "Between positions or features: squared-euclidean (default), euclidean or inner-product.")
  public String distance = "squared-euclidean";

  @Option(
      names = "--prior",
      order = 24,
      paramLabel = "NAME=VALUE",
      description =
          "Set a prior, such as alpha.sd=1; may be repeated. An unknown name lists the model's.")
  List<String> priors = new ArrayList<>();

  @Option(
      names = "--feedback",
      order = 25,
      paramLabel = "Q",
      description = "The earlier levels that ingarch feeds back (default: 1).")
  int feedback = 1;

  @Option(
      names = "--season",
      order = 26,
      paramLabel = "P",
      description = "The slices in a cycle of the seasonal term (default: by the calendar).")
  @Nullable Integer season;

  @Option(
      names = "--harmonics",
      order = 27,
      paramLabel = "K",
      description = "The most waves of the seasonal term (default: 3).")
  int harmonics = 3;

  public @Mixin CovariateOptions covariates = new CovariateOptions();

  /** The model with these settings. */
  public ModelSpec spec(String dynamics, String family) {
    ModelSpec spec = specWithoutPriors(dynamics, family);
    for (Map.Entry<String, Double> prior : Assignments.parse("--prior", priors).entrySet()) {
      spec = spec.withPrior(prior.getKey(), prior.getValue());
    }
    return spec;
  }

  /** The same with the default priors, for a command whose models do not all have the same ones. */
  ModelSpec specWithoutPriors(String dynamics, String family) {
    ModelSpec spec =
        ModelSpec.of(dynamics, family)
            .withLags(lags)
            .withIntercept(intercept)
            .withDimensions(dimensions)
            .withFeedback(feedback)
            .withHarmonics(harmonics)
            .withDistance(distance);
    for (Covariate covariate : covariates.covariates()) {
      spec = spec.withCovariate(covariate);
    }
    return season == null ? spec : spec.withSeason(season);
  }
}
