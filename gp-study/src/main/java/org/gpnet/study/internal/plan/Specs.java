package org.gpnet.study.internal.plan;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gpnet.io.CovariateReader;
import org.gpnet.models.Covariate;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.Network;

/** Turns the settings of a plan into descriptions of models. It reads each side table once. */
final class Specs {
  /** The built-in terms that have a use for each setting. */
  private static final Map<String, Set<String>> USERS =
      Map.of(
          "lags", Set.of("autoregressive", "ingarch"),
          "intercept", Set.of("autoregressive", "ingarch"),
          "feedback", Set.of("ingarch"),
          "dimensions", Set.of("latent-space", "positions"),
          "distance", Set.of("latent-space", "positions"),
          "season", Set.of("seasonal", "memory"),
          "harmonics", Set.of("seasonal"));

  private final Registry registry;
  private final Consumer<String> notes;
  private final Map<List<Object>, List<Covariate>> tables = new HashMap<>();

  Specs(Registry registry, Consumer<String> notes) {
    this.registry = registry;
    this.notes = notes;
  }

  /** Without what its dynamics has no use for, so that a grid does not fit one model twice. */
  static Settings withoutIdle(Settings settings, Registry registry) {
    List<String> terms = List.of(settings.text("dynamics", "factor").split("\\+", -1));
    if (!registry.isBuiltIn(String.join("+", terms))) {
      return settings;
    }
    boolean features = !settings.text("features", "none").equals("none");
    return settings.without(
        USERS.entrySet().stream()
            .filter(users -> Collections.disjoint(users.getValue(), terms))
            .map(Map.Entry::getKey)
            .filter(key -> !(features && key.equals("distance")))
            .toList());
  }

  /** The model, with the default priors. */
  ModelSpec withoutPriors(Settings settings) {
    ModelSpec spec = ModelSpec.of("factor", "gp");
    spec =
        settings.apply(spec, "dynamics", (own, value) -> checked(ModelSpec.of(value.text(), "gp")));
    spec =
        settings.apply(
            spec, "family", (own, value) -> checked(ModelSpec.of(own.dynamics(), value.text())));
    spec =
        settings.apply(spec, "distance", (own, value) -> checked(own.withDistance(value.text())));
    spec = settings.apply(spec, "lags", (own, value) -> own.withLags(value.integer()));
    spec = settings.apply(spec, "intercept", (own, value) -> own.withIntercept(value.flag()));
    spec = settings.apply(spec, "dimensions", (own, value) -> own.withDimensions(value.integer()));
    spec = settings.apply(spec, "feedback", (own, value) -> own.withFeedback(value.integer()));
    spec = settings.apply(spec, "season", (own, value) -> own.withSeason(value.integer()));
    spec = settings.apply(spec, "harmonics", (own, value) -> own.withHarmonics(value.integer()));
    spec =
        settings.apply(
            spec,
            "covariates",
            (own, value) -> withTables(own, value, CovariateReader::covariates));
    return settings.apply(
        spec, "features", (own, value) -> withTables(own, value, CovariateReader::features));
  }

  /** The model with the priors of the settings, each checked on a network of this shape. */
  ModelSpec withPriors(ModelSpec spec, Settings settings, Network shape) {
    ModelSpec changed = spec;
    for (Value prior : settings.under("prior")) {
      ModelSpec next = changed.withPrior(prior.key(), prior.number());
      prior.place().blame(() -> Model.of(shape, next, registry));
      changed = next;
    }
    return changed;
  }

  private ModelSpec checked(ModelSpec spec) {
    spec.checkNames(registry);
    return spec;
  }

  private ModelSpec withTables(
      ModelSpec spec, Value files, BiFunction<Path, Consumer<String>, List<Covariate>> reader) {
    ModelSpec wider = spec;
    for (Path file : files.text().equals("none") ? List.<Path>of() : files.paths()) {
      for (Covariate covariate :
          tables.computeIfAbsent(List.of(files.key(), file), key -> reader.apply(file, notes))) {
        wider = wider.withCovariate(covariate);
      }
    }
    return wider;
  }
}
