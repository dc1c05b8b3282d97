package org.gpnet.models;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.Layout;
import org.gpnet.network.BadInputException;

/** The priors and true values of a {@link SimulationDesign}: the user's, and then the paper's. */
final class DesignValues {
  private static final double FIRST_LEVEL_SD = 5;

  private final Model model;
  private final Set<String> variables = new HashSet<>();
  private final Map<String, Double> given;
  private ModelSpec spec;

  DesignValues(Model model, Map<String, Double> values, UniformRandomProvider random) {
    this.model = model;
    this.spec = model.spec();
    this.given = new HashMap<>(values);
    for (Layout.Block block : model.layout().blocks()) {
      variables.addAll(block.parameter().variables());
    }
    dispersion();
    nodeEffects();
    level(random);
    autoregression();
    positions();
    if (spec.family().equals("negative-binomial")) {
      value("phi", 2);
    }
    beyondThePaper();
    prior("beta.sd", 0.3);
    prior("season.sd", 0.3);
  }

  /** The description, with the spreads of the design as its priors. */
  ModelSpec spec() {
    return spec;
  }

  /** The values that are not drawn. */
  Map<String, Double> given() {
    return given;
  }

  private void dispersion() {
    if (Set.of("rho", "theta", "zeta").stream().filter(given::containsKey).count() > 1) {
      throw new BadInputException("rho, theta and zeta follow from each other; set only one");
    }
    Double rho = variables.contains("rho") ? null : given.remove("rho");
    Double theta = variables.contains("theta") ? null : given.remove("theta");
    if (theta != null) {
      if (!(Math.abs(theta) < 1)) {
        throw new BadInputException("theta must lie between -1 and 1, not " + theta);
      }
      rho = 1 / ((1 - theta) * (1 - theta));
    }
    if (rho != null && variables.contains("zeta") && !variables.contains("kappa")) {
      if (!(rho > 0.25 && rho < 1e12)) {
        throw new BadInputException("rho must lie above 0.25 and below 1e12, not " + rho);
      }
      given.put("zeta", Math.log(rho - 0.25));
    } else if (rho != null && (rho != 1 || variables.contains("kappa"))) {
      throw new BadInputException(
          "the family " + spec.family() + " has no rho or theta to set; use the family gp");
    }
    value("zeta", variables.contains("kappa") ? 1 : 3);
    if (Math.abs(given.getOrDefault("zeta", 0.0)) > 30) {
      throw new BadInputException("zeta must lie between -30 and 30, not " + given.get("zeta"));
    }
  }

  private void nodeEffects() {
    boolean free = model.priorNames().contains("alpha.mean");
    // An autoregression multiplies the level that the effects set.
    prior("alpha.mean", model.firstSlice() > 0 ? 1.2 : 2);
    prior("alpha.sd", Math.sqrt(free ? 0.025 : 0.01));
  }

  private void level(UniformRandomProvider random) {
    value("sigma2_f", 0.01);
    if (!model.priorNames().contains("f.start-mean")) {
      return;
    }
    String firstLevel =
        model.network().slices().stream()
            .map(slice -> "f[" + slice + "]")
            .filter(variables::contains)
            .findFirst()
            .orElse("f[1]");
    if (!spec.priors().containsKey("f.start-mean") && !spec.priors().containsKey("f.start-sd")) {
      given.putIfAbsent(firstLevel, firstLevel(random));
    }
    prior("f.start-sd", FIRST_LEVEL_SD);
    Double first = given.get(firstLevel);
    if (first != null && Double.isFinite(first)) {
      // The later levels are drawn as steps from the first, so it must be drawn where it is given.
      spec = spec.withPrior("f.start-mean", first).withPrior("f.start-sd", 1e-100);
    }
  }

  /**
   * The paper's N(0, 25), cut to means of 1 to 400: a third of its draws give all but no counts.
   */
  private static double firstLevel(UniformRandomProvider random) {
    while (true) {
      double level = FIRST_LEVEL_SD * Streams.gaussian(random);
      if (level > 0 && level < 6) {
        return level;
      }
    }
  }

  private void autoregression() {
    double sum = 0;
    for (int lag = 1; variables.contains("feedback[" + lag + "]"); lag++) {
      value("feedback[" + lag + "]", lag == 1 ? 0.3 : 0);
      value("feedback_start[" + lag + "]", 0);
      sum += given.getOrDefault("feedback[" + lag + "]", 0.0);
    }
    double firstDelta = spec.dynamics().equals("autoregressive") ? 0.7 : 0.4;
    for (int lag = 1; variables.contains("delta[" + lag + "]"); lag++) {
      value("delta[" + lag + "]", lag == 1 ? firstDelta : lag == 2 ? 0.1 : 0);
      sum += given.getOrDefault("delta[" + lag + "]", 0.0);
    }
    // The paper has no intercept. This one holds the level where it starts.
    value("intercept", (1 - sum) * SimulationDesign.FIRST_LOG_MEAN);
  }

  private void beyondThePaper() {
    value("sigma2_pair", 0.25);
    value("reciprocity", 0.6);
    value("sigma2_activity", 0.04);
    value("kappa", 0.3);
    value("novelty", -1);
  }

  private void positions() {
    // An inner product raises the mean, and the paper's steps would take it past a billion.
    // Over the many slices of an autoregression they would leave hardly any counts.
    value(
        "sigma2_x",
        spec.distance().equals("inner-product") || model.firstSlice() > 0 ? 0.05 : 0.25);
    double variance = given.getOrDefault("sigma2_x", 0.25);
    if (variance > 0
        && Double.isFinite(variance)
        && !spec.priors().containsKey("x.start-sd.scale")) {
      // The walks set out from the origin one step before the first slice.
      prior("x.start-sd", spec.priors().getOrDefault("x.step-sd", Math.sqrt(variance)));
    }
  }

  private void prior(String name, double value) {
    if (model.priorNames().contains(name) && !spec.priors().containsKey(name)) {
      spec = spec.withPrior(name, value);
    }
  }

  /** A variable whose prior the user has set is drawn from that prior. */
  private void value(String variable, double value) {
    String prefix = variable.replaceFirst("\\[.*", "") + ".";
    if (variables.contains(variable)
        && model.spec().priors().keySet().stream().noneMatch(name -> name.startsWith(prefix))) {
      given.putIfAbsent(variable, value);
    }
  }
}
