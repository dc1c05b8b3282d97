package org.gpnet.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Covariate;
import org.gpnet.models.ModelSpec;
import org.jspecify.annotations.Nullable;

/** Writes run.json, and without a fit the plan, which is the same less the outcome. */
final class RunJson {
  static final int FORMAT_VERSION = 1;
  static final JsonFactory JSON = new JsonFactory();

  /** The module whose version says which samplers a release has. */
  static final String SAMPLERS = "gp-models";

  private final JsonGenerator json;

  private RunJson(JsonGenerator json) {
    this.json = json;
  }

  static String release() {
    return version(Fit.class);
  }

  static void write(Plan plan, @Nullable Fit fit, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out).useDefaultPrettyPrinter()) {
      RunJson writer = new RunJson(json);
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      writer.versions();
      writer.texts("command", plan.command());
      writer.data(plan);
      writer.model(plan.spec(), plan.reading().network().isDirected(), plan.plugins());
      writer.options(plan.options());
      json.writeNumberField("seed", plan.options().seed());
      if (plan.latentStep() > 1) {
        json.writeNumberField("latent_step", plan.latentStep());
      }
      if (fit != null) {
        writer.outcome(plan, fit);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void versions() throws IOException {
    json.writeObjectFieldStart("versions");
    json.writeStringField("gp-distribution", version(GeneralizedPoisson.class));
    json.writeStringField("gp-mcmc", version(Monitor.class));
    json.writeStringField(SAMPLERS, release());
    json.writeStringField("gp-io", version(RunJson.class));
    json.writeStringField("java", System.getProperty("java.version"));
    json.writeEndObject();
  }

  private void data(Plan plan) throws IOException {
    json.writeObjectFieldStart("data");
    json.writeNumberField("nodes", plan.reading().network().nodeCount());
    json.writeNumberField("slices", plan.reading().network().sliceCount());
    texts("notes", plan.reading().notes());
    texts("warnings", plan.reading().warnings());
    json.writeEndObject();
  }

  private void model(ModelSpec spec, boolean directed, List<String> plugins) throws IOException {
    json.writeObjectFieldStart("model");
    json.writeStringField("dynamics", spec.dynamics());
    json.writeStringField("family", spec.family());
    json.writeStringField("distance", spec.distance());
    json.writeNumberField("dimensions", spec.dimensions());
    json.writeNumberField("lags", spec.lags());
    json.writeBooleanField("intercept", spec.hasIntercept());
    json.writeNumberField("feedback", spec.feedback());
    optional("season", spec.season());
    json.writeNumberField("harmonics", spec.harmonics());
    json.writeObjectFieldStart("priors");
    for (Map.Entry<String, Double> prior : spec.priors().entrySet()) {
      number(prior.getKey(), prior.getValue());
    }
    json.writeEndObject();
    json.writeBooleanField("directed", directed);
    List<String> covariates = new ArrayList<>();
    for (Covariate covariate : spec.covariates()) {
      covariates.add(covariate.name());
    }
    texts("covariates", covariates);
    texts("plugins", plugins);
    json.writeEndObject();
  }

  private void options(FitOptions options) throws IOException {
    json.writeObjectFieldStart("options");
    json.writeStringField("sampler", options.sampler());
    json.writeNumberField("chains", options.chains());
    optional("draws", options.draws());
    optional("warmup", options.warmup());
    optional("searches", options.searches());
    json.writeNumberField("thin", options.thin());
    json.writeNumberField("threads", options.threads());
    json.writeEndObject();
  }

  private void outcome(Plan plan, Fit fit) throws IOException {
    json.writeNumberField("draws_per_chain", fit.drawsPerChain());
    json.writeNumberField("warmup_per_chain", fit.warmup());
    if (PositionThinning.hasPositions(fit.model())) {
      json.writeNumberField("positions_step", PositionThinning.ofArray(fit, plan.latentStep()));
    }
    number("sampling_seconds", fit.samplingSeconds());
    json.writeNumberField("gradients", fit.gradients());
    json.writeNumberField("divergences", fit.divergences());
    number("dic", fit.dic());
    number("effective_parameters", fit.effectiveParameters());
    json.writeBooleanField("converged", fit.hasConverged());
    texts("verdict", fit.verdict());
    List<String> warnings = new ArrayList<>(fit.warnings());
    warnings.addAll(plan.reading().warnings());
    texts("warnings", warnings);
  }

  private void number(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }

  private void optional(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsInt());
    } else {
      json.writeNullField(name);
    }
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private static String version(Class<?> member) {
    return Objects.requireNonNullElse(member.getPackage().getImplementationVersion(), "unpackaged");
  }
}
