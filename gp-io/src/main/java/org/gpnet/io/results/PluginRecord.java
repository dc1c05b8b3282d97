package org.gpnet.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.network.BadInputException;

/** The plug-ins that a fit uses. Their names go into messages; a folder never has code loaded. */
final class PluginRecord {
  /** The built-in names that a plug-in may have too. */
  private static final List<String> SHARED_TERMS = List.of("pairs", "activity", "memory");

  private static final String SHARED_FAMILY = "gp-power";

  private PluginRecord() {}

  /** The file names of the jars that the parts of a fit come from. */
  static List<String> of(Registry registry, ModelSpec spec, FitOptions options) {
    List<String> jars = new ArrayList<>();
    add(jars, registry.plugin(Dynamics.class, spec.dynamics()));
    for (String summand : spec.dynamics().split("\\+", -1)) {
      add(jars, registry.plugin(Dynamics.class, summand));
    }
    add(jars, registry.plugin(Distance.class, spec.distance()));
    add(jars, registry.plugin(Family.class, spec.family()));
    add(jars, registry.plugin(Sampler.class, options.sampler()));
    return List.copyOf(jars);
  }

  /** The model of a plan, or a refusal that names the jars it lacks. */
  static Model model(Plan plan, Registry registry, boolean toSample, Path folder) {
    try {
      if (toSample) {
        registry.get(Sampler.class, plan.options().sampler());
      }
      refuseNamesakes(plan, registry);
      return Model.of(plan.reading().network(), plan.spec(), registry);
    } catch (BadInputException e) {
      List<String> missing = new ArrayList<>(plan.plugins());
      missing.removeAll(of(registry, plan.spec(), plan.options()));
      if (missing.isEmpty()) {
        throw e;
      }
      throw new BadInputException(
          "%s was fitted with a plug-in; run the command with --plugin %s (%s)"
              .formatted(folder, String.join(" --plugin ", missing), e.getMessage()),
          e);
    }
  }

  /**
   * A plug-in may have a name that is also built in. If a jar of the fit is not accounted for, the
   * built-in part must not stand in for it.
   */
  private static void refuseNamesakes(Plan plan, Registry registry) {
    if (of(registry, plan.spec(), plan.options()).size() >= plan.plugins().size()
        || !registry.names(Sampler.class).contains(plan.options().sampler())) {
      return;
    }
    for (String part : plan.spec().dynamics().split("\\+", -1)) {
      if (SHARED_TERMS.contains(part) && registry.terms().contains(part)) {
        throw new BadInputException("its '" + part + "' may not be the built-in one");
      }
    }
    if (plan.spec().family().equals(SHARED_FAMILY)
        && registry.plugin(Family.class, SHARED_FAMILY).isEmpty()) {
      throw new BadInputException("its '" + SHARED_FAMILY + "' may not be the built-in one");
    }
  }

  private static void add(List<String> jars, Optional<String> jar) {
    if (jar.isPresent() && !jars.contains(jar.get())) {
      jars.add(jar.get());
    }
  }
}
