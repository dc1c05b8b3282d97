package org.gpnet.theory.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Family;
import org.gpnet.network.BadInputException;

/**
 * Checks an extension on tiny simulated networks, and says which part of it is wrong. Immutable.
 *
 * <pre>{@code
 * Verifier.of(Registry.load()).distance("mine").assertPassed();
 * }</pre>
 *
 * <p>Each random check fails a right part with a chance of about 1e-5, and the same seed gives the
 * same outcome. An unknown name or setting is refused with a {@link BadInputException}.
 */
public final class Verifier {
  /** The trials of each test of invariance, unless their number is set. */
  public static final int DEFAULT_TRIALS = 400;

  private static final String WITH_EFFECTS = "factor+pairs+activity";
  private static final int SEASON = 4;
  private static final int LEAST_TRIALS = 50;
  private static final int MOST_TRIALS = 1_000_000;

  private final Registry registry;
  private final UnaryOperator<ModelSpec> settings;
  private final Networks networks;
  private final int trials;
  private final long seed;

  private Verifier(
      Registry registry,
      UnaryOperator<ModelSpec> settings,
      Networks networks,
      int trials,
      long seed) {
    this.networks = networks;
    this.registry = registry;
    this.settings = settings;
    this.trials = trials;
    this.seed = seed;
  }

  /** For the parts in this registry. {@link Registry#with} adds one that has no module yet. */
  public static Verifier of(Registry registry) {
    return new Verifier(registry, UnaryOperator.identity(), Networks.UNDIRECTED, DEFAULT_TRIALS, 1);
  }

  /** With this change to each model that is tried, such as other dimensions or a narrower prior. */
  public Verifier withSettings(UnaryOperator<ModelSpec> change) {
    return new Verifier(registry, change, networks, trials, seed);
  }

  /** On networks of this kind; undirected ones by default. */
  public Verifier withNetworks(Networks kind) {
    return new Verifier(registry, settings, kind, trials, seed);
  }

  /** With so many trials in each test of invariance. More find smaller errors. */
  public Verifier withTrials(int count) {
    if (count < LEAST_TRIALS || count > MOST_TRIALS) {
      throw new BadInputException(
          "trials must be between %s and %s, not %s".formatted(LEAST_TRIALS, MOST_TRIALS, count));
    }
    return new Verifier(registry, settings, networks, count, seed);
  }

  /** With this seed; 1 by default. */
  public Verifier withSeed(long value) {
    return new Verifier(registry, settings, networks, trials, value);
  }

  /** The distance's value, symmetry and gradient, and then the latent-space model with it. */
  public Verification distance(String name) {
    Distance distance = registry.get(Distance.class, name);
    ModelSpec spec = spec("latent-space", "gp").withDistance(name);
    Checklist list = new Checklist();
    new DistanceChecks(distance, spec.dimensions(), seed).addTo(list);
    model(list, spec, ModelChecks::simulation, true);
    return list.of("distance", name);
  }

  /** Each term's prior, value, gradient and forecast step, and then the whole model. */
  public Verification dynamics(String name) {
    ModelSpec.of(name, "gp").checkNames(registry);
    Checklist list = new Checklist();
    model(list, spec(name, "gp"), ModelChecks::terms, true);
    return list.of("dynamics", name);
  }

  /** The family's prior, probabilities, mean and score, and then the factor model with it. */
  public Verification family(String name) {
    registry.get(Family.class, name);
    Checklist list = new Checklist();
    model(list, spec("factor", name), ModelChecks::family, false);
    return list.of("family", name);
  }

  /**
   * That the sampler keeps the posterior of the paper's three models, and of one with effects of
   * pairs and of nodes in slices, and can be resumed.
   */
  public Verification sampler(String name) {
    Sampler sampler = registry.get(Sampler.class, name);
    Checklist list = new Checklist();
    List<String> models = new ArrayList<>(List.of("factor", "autoregressive", "latent-space"));
    if (registry.isBuiltIn(WITH_EFFECTS)) {
      models.add(WITH_EFFECTS);
    }
    for (String dynamics : models) {
      SamplerChecks checks = new SamplerChecks(sampler, tiny(spec(dynamics, "gp")), seed);
      list.run("invariance (" + dynamics + ")", () -> onAllCores(checks));
      list.run("resumption (" + dynamics + ")", checks::resumption);
    }
    return list.of("sampler", name);
  }

  private void model(
      Checklist list, ModelSpec spec, Consumer<ModelChecks> parts, boolean withIdentifiability) {
    List<Design> designs = new ArrayList<>();
    if (list.isSound() && !spec.priors().isEmpty()) {
      // A misspelt prior is the caller's mistake, and no flaw of the extension.
      tiny(spec);
    }
    if (!list.runIfSound("model", () -> build(spec, designs))) {
      return;
    }
    ModelChecks checks = new ModelChecks(list, designs.get(0), seed);
    parts.accept(checks);
    list.runIfSound("posterior gradient", checks::posteriorGradient);
    Sampler sampler = registry.get(Sampler.class, FitOptions.defaults().sampler());
    list.runIfSound(
        "invariance", () -> onAllCores(new SamplerChecks(sampler, designs.get(0), seed)));
    if (withIdentifiability) {
      list.runIfSound("identifiability", () -> ModelChecks.identifiability(designs.get(1), seed));
    }
  }

  private String build(ModelSpec spec, List<Design> designs) {
    designs.add(tiny(spec));
    // Large enough for the cells to outnumber the unknowns of any likely model.
    designs.add(
        Design.of(
            spec, registry, networks, 10, Math.max(6, spec.lags() + 3) + spec.season().orElse(0)));
    return spec + ", with " + designs.get(0).model().dimension() + " unknowns on a tiny network";
  }

  /** Inside {@link Parallel#withThreads} it keeps to the caller's threads. */
  private String onAllCores(SamplerChecks checks) {
    return ForkJoinTask.inForkJoinPool()
        ? checks.invariance(trials)
        : Parallel.withThreads(FitOptions.defaults().threads(), () -> checks.invariance(trials));
  }

  private Design tiny(ModelSpec spec) {
    return Design.of(spec, registry, networks, 5, 4);
  }

  private ModelSpec spec(String dynamics, String family) {
    ModelSpec spec = settings.apply(ModelSpec.of(dynamics, family));
    // The simulated slices have no calendar that could give the season.
    return spec.season().isEmpty() && List.of(dynamics.split("\\+", -1)).contains("seasonal")
        ? spec.withSeason(SEASON)
        : spec;
  }
}
