package org.gpnet.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Family;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/** The description of a model, by the names that the command line uses. Immutable. */
public final class ModelSpec {
  private final String dynamics;
  private final String family;
  private String distance = "squared-euclidean";
  private int dimensions = 2;
  private int lags = 2;
  private boolean intercept;
  private int feedback = 1;
  private OptionalInt season = OptionalInt.empty();
  private int harmonics = 3;
  private List<Covariate> covariates = List.of();
  private final Map<String, Double> priors = new TreeMap<>();

  private ModelSpec(String dynamics, String family) {
    this.dynamics = dynamics;
    this.family = family;
  }

  /**
   * A model with the default settings and priors.
   *
   * @param dynamics {@code factor}, {@code autoregressive}, {@code latent-space}, {@code ingarch}
   *     or a plug-in's; or several joined by {@code +}, also with {@code seasonal}, {@code
   *     intercept}, {@code positions}, {@code pairs}, {@code activity} and {@code memory}
   * @param family {@code gp}, {@code gp-power}, {@code poisson}, {@code negative-binomial} or a
   *     plug-in's
   */
  public static ModelSpec of(String dynamics, String family) {
    return new ModelSpec(dynamics, family);
  }

  /** With this distance between latent positions; {@code squared-euclidean} by default. */
  public ModelSpec withDistance(String name) {
    ModelSpec copy = copy();
    copy.distance = name;
    return copy;
  }

  /** With so many dimensions of the latent space; 2 by default. */
  public ModelSpec withDimensions(int count) {
    ModelSpec copy = copy();
    copy.dimensions = positive(count, "dimensions");
    return copy;
  }

  /** With so many lags of the autoregression; 2 by default. */
  public ModelSpec withLags(int count) {
    ModelSpec copy = copy();
    copy.lags = positive(count, "lags");
    return copy;
  }

  /** With or without an intercept in the autoregression; without by default. */
  public ModelSpec withIntercept(boolean wanted) {
    ModelSpec copy = copy();
    copy.intercept = wanted;
    return copy;
  }

  /** With feedback on so many earlier levels in {@code ingarch}; 1 by default. */
  public ModelSpec withFeedback(int count) {
    ModelSpec copy = copy();
    copy.feedback = positive(count, "feedback");
    return copy;
  }

  /** With so many slices in a cycle of {@code seasonal}; by default as their labels suggest. */
  public ModelSpec withSeason(int slices) {
    if (slices < 2) {
      throw new BadInputException("a season must have 2 slices or more, not " + slices);
    }
    ModelSpec copy = copy();
    copy.season = OptionalInt.of(slices);
    return copy;
  }

  /** With at most so many waves in {@code seasonal}; 3 by default. */
  public ModelSpec withHarmonics(int count) {
    ModelSpec copy = copy();
    copy.harmonics = positive(count, "harmonics");
    return copy;
  }

  /** With one more covariate, whatever the dynamics. */
  public ModelSpec withCovariate(Covariate covariate) {
    for (Covariate other : covariates) {
      if (other.name().equals(covariate.name())) {
        throw covariate.refusal("is given twice");
      }
    }
    List<Covariate> more = new ArrayList<>(covariates);
    more.add(covariate);
    ModelSpec copy = copy();
    copy.covariates = List.copyOf(more);
    return copy;
  }

  /** With one setting of a prior changed, such as {@code alpha.sd}. */
  public ModelSpec withPrior(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException("the prior " + name + " must be a finite number, not " + value);
    }
    ModelSpec copy = copy();
    copy.priors.put(name, value);
    return copy;
  }

  /** The name of the dynamics. */
  public String dynamics() {
    return dynamics;
  }

  /** The name of the family. */
  public String family() {
    return family;
  }

  /** The name of the distance. */
  public String distance() {
    return distance;
  }

  /** The dimensions of the latent space. */
  public int dimensions() {
    return dimensions;
  }

  /** The lags of the autoregression. */
  public int lags() {
    return lags;
  }

  /** Whether the autoregression has an intercept. */
  public boolean hasIntercept() {
    return intercept;
  }

  /** The earlier levels that {@code ingarch} feeds back. */
  public int feedback() {
    return feedback;
  }

  /** The slices in a seasonal cycle, if they were given. */
  public OptionalInt season() {
    return season;
  }

  /** The most waves of the seasonal term. */
  public int harmonics() {
    return harmonics;
  }

  /** The covariates and observed features. */
  public List<Covariate> covariates() {
    return covariates;
  }

  /** Refuses a name that the registry does not have, and dynamics that cannot be joined. */
  public void checkNames(Registry registry) {
    Combination.named(dynamics, registry);
    registry.get(Family.class, family);
    registry.get(Distance.class, distance);
  }

  /** The settings of priors that were changed, by name. */
  public Map<String, Double> priors() {
    return Collections.unmodifiableMap(priors);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelSpec that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return dynamics + " " + family;
  }

  private List<Object> parts() {
    return List.of(
        dynamics,
        family,
        distance,
        dimensions,
        lags,
        intercept,
        feedback,
        season,
        harmonics,
        covariates,
        priors);
  }

  private ModelSpec copy() {
    ModelSpec copy = new ModelSpec(dynamics, family);
    copy.distance = distance;
    copy.dimensions = dimensions;
    copy.lags = lags;
    copy.intercept = intercept;
    copy.feedback = feedback;
    copy.season = season;
    copy.harmonics = harmonics;
    copy.covariates = covariates;
    copy.priors.putAll(priors);
    return copy;
  }

  private static int positive(int count, String name) {
    if (count < 1) {
      throw new BadInputException(name + " must be 1 or more, not " + count);
    }
    return count;
  }
}
