package org.gpnet.cli.options;

import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.models.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to sample: a mixin of every command that fits. */
public final class SamplingOptions {
  @Option(
      names = "--sampler",
      order = 40,
      paramLabel = "NAME",
      description = "hmc (default); gibbs, the paper's with damped moves; or gibbs-undamped.")
  String sampler = "hmc";

  @Option(
      names = "--chains",
      order = 41,
      paramLabel = "N",
      description = "The number of chains (default: 4).")
  int chains = 4;

  @Option(
      names = "--draws",
      order = 42,
      paramLabel = "N",
      description =
          "The draws to keep of each chain (default: "
              + FitOptions.FIRST_DRAWS
              + ", then more until every bulk ESS is 400 and every R-hat under 1.01, up to "
              + FitOptions.MOST_DRAWS
              + ").")
  @Nullable Integer draws;

  @Option(
      names = "--warmup",
      order = 43,
      paramLabel = "N",
      description = "The warm-up iterations of each chain (default: the sampler chooses).")
  @Nullable Integer warmup;

  @Option(
      names = "--thin",
      order = 44,
      paramLabel = "N",
      description = "The iterations for each kept draw (default: 1).")
  int thin = 1;

  @Option(
      names = "--searches",
      order = 45,
      paramLabel = "N",
      description = "The random starts of the search for latent positions (default: by size).")
  @Nullable Integer searches;

  @Option(
      names = "--seed",
      order = 46,
      paramLabel = "N",
      description = "The seed of the random numbers (default: 1).")
  long seed = 1;

  @Option(
      names = "--threads",
      order = 47,
      paramLabel = "N",
      description = "The threads to use; the draws do not depend on them (default: all cores).")
  @Nullable Integer threads;

  /** The options. Bad ones are refused here, before any data are read. */
  public FitOptions options(Registry registry) {
    registry.get(Sampler.class, sampler);
    FitOptions options =
        FitOptions.defaults().withSampler(sampler).withChains(chains).withThin(thin).withSeed(seed);
    options = draws == null ? options : options.withDraws(draws);
    options = warmup == null ? options : options.withWarmup(warmup);
    options = searches == null ? options : options.withSearches(searches);
    return threads == null ? options : options.withThreads(threads);
  }
}
