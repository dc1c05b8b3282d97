package org.gpnet.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.models.Covariate;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.codec.CovariateCodec;
import org.gpnet.support.codec.NetworkCodec;

/** Reads back what {@link RunJson} wrote of a plan, with its network. */
final class PlanReader {
  private static final Set<String> MODEL_SETTINGS =
      Set.of(
          "dynamics",
          "family",
          "distance",
          "dimensions",
          "lags",
          "intercept",
          "feedback",
          "season",
          "harmonics",
          "covariates",
          "priors",
          "directed",
          "plugins");

  private PlanReader() {}

  static Plan read(Path file, Path state) {
    JsonObject run = JsonObject.read(file);
    if (!run.has("format_version")) {
      throw new BadInputException(file + " is not the record of a fit: it has no format_version");
    }
    Number version = run.number("format_version");
    if (version.doubleValue() > RunJson.FORMAT_VERSION) {
      throw new BadInputException(
          file
              + " has format_version "
              + version
              + ", and this gpnet reads up to "
              + RunJson.FORMAT_VERSION
              + "; use a newer gpnet");
    }
    if (version.doubleValue() != RunJson.FORMAT_VERSION) {
      throw Disk.damaged(file, "there never was a format_version " + version);
    }
    if (!run.has("model")) {
      throw new BadInputException(file + " is not the record of a single fit: it has no model");
    }
    ModelSpec spec = spec(run.object("model"), file);
    if (!run.object("model").isEmpty("covariates")) {
      for (Covariate covariate :
          SealedFile.read(state.resolve(Names.COVARIATES), CovariateCodec::read)) {
        spec = spec.withCovariate(covariate);
      }
    }
    FitOptions options = options(run.object("options")).withSeed(run.number("seed").longValue());
    JsonObject data = run.object("data");
    Network network = SealedFile.read(state.resolve(Names.STORED_NETWORK), NetworkCodec::read);
    int latentStep = run.has("latent_step") ? run.integer("latent_step") : 1;
    if (latentStep < 1) {
      throw Disk.damaged(file, "latent_step is " + latentStep);
    }
    return new Plan(
        new Reading(network, data.texts("notes"), data.texts("warnings")),
        spec,
        options,
        run.texts("command"),
        run.object("versions").text(RunJson.SAMPLERS),
        run.object("model").isEmpty("plugins") ? List.of() : run.object("model").texts("plugins"),
        latentStep);
  }

  private static ModelSpec spec(JsonObject model, Path file) {
    for (String name : model.names()) {
      // To pass over a setting would be to take the draws for those of another model.
      if (!MODEL_SETTINGS.contains(name) && !model.isEmpty(name)) {
        throw new BadInputException(
            file + " has the model setting '" + name + "', which needs a newer gpnet");
      }
    }
    ModelSpec spec =
        ModelSpec.of(model.text("dynamics"), model.text("family"))
            .withDistance(model.text("distance"))
            .withDimensions(model.integer("dimensions"))
            .withLags(model.integer("lags"))
            .withIntercept(model.flag("intercept"));
    spec = model.has("feedback") ? spec.withFeedback(model.integer("feedback")) : spec;
    spec = model.has("season") ? spec.withSeason(model.integer("season")) : spec;
    spec = model.has("harmonics") ? spec.withHarmonics(model.integer("harmonics")) : spec;
    JsonObject priors = model.object("priors");
    for (String name : priors.names()) {
      spec = spec.withPrior(name, priors.number(name).doubleValue());
    }
    return spec;
  }

  private static FitOptions options(JsonObject stored) {
    FitOptions options =
        FitOptions.defaults()
            .withSampler(stored.text("sampler"))
            .withChains(stored.integer("chains"))
            .withThin(stored.integer("thin"));
    options = stored.has("draws") ? options.withDraws(stored.integer("draws")) : options;
    options = stored.has("warmup") ? options.withWarmup(stored.integer("warmup")) : options;
    return stored.has("searches") ? options.withSearches(stored.integer("searches")) : options;
  }
}
