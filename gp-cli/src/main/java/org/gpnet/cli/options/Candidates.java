package org.gpnet.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Fitter;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Term;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Several models of one network, for a command that sets them against each other: a mixin. */
public final class Candidates {
  @Option(
      names = "--family",
      order = 11,
      split = ",",
      paramLabel = "NAME",
      description =
          "The laws of the counts (default: gp,poisson); also gp-power and negative-binomial.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--try-lags",
      order = 25,
      split = ",",
      paramLabel = "K",
      description = "Try each of these numbers of lags, such as 1,2,3.")
  List<Integer> lags = new ArrayList<>();

  @Option(
      names = "--try-dimensions",
      order = 26,
      split = ",",
      paramLabel = "D",
      description = "Try each of these numbers of dimensions, such as 1,2,3.")
  List<Integer> dimensions = new ArrayList<>();

  public @Mixin ModelOptions settings = new ModelOptions();

  /** A model, or why these data allow none. */
  private record Attempt(ModelSpec spec, @Nullable Model model, String refusal) {
    /** Settings that a dynamics does not use give the same parameters. */
    Object identity() {
      return model == null ? refusal : model.terms().stream().map(Term::parameters).toList();
    }
  }

  /** Whether the user named the families. */
  public boolean hasFamilies() {
    return !families.isEmpty();
  }

  /**
   * Each dynamics with each family. Unknown names and bad settings are refused here, before any
   * data are read.
   */
  public List<ModelSpec> specs(List<String> dynamics, Registry registry) {
    return specs(dynamics, List.of("gp", "poisson"), registry);
  }

  /** The same, with other families for when the user names none. */
  public List<ModelSpec> specs(List<String> dynamics, List<String> usual, Registry registry) {
    List<ModelSpec> specs = new ArrayList<>();
    for (String name : new LinkedHashSet<>(dynamics)) {
      for (String family : new LinkedHashSet<>(hasFamilies() ? families : usual)) {
        settings.spec(name, family).checkNames(registry);
        variants(settings.spec(name, family));
        specs.add(settings.specWithoutPriors(name, family));
      }
    }
    return specs;
  }

  /**
   * The models by name. One that the data do not allow is left out, with a sentence in the list,
   * unless that leaves none.
   */
  public Map<String, Model> models(
      List<ModelSpec> specs,
      Network network,
      Registry registry,
      FitOptions options,
      List<String> leftOut) {
    Map<String, Model> models = new LinkedHashMap<>();
    for (ModelSpec named : specs) {
      Map<Object, Attempt> distinct = new LinkedHashMap<>();
      for (ModelSpec spec : variants(named)) {
        Attempt attempt = attempt(spec, network, registry, options);
        distinct.putIfAbsent(attempt.identity(), attempt);
      }
      for (Attempt attempt : distinct.values()) {
        String label =
            label(attempt.spec(), distinct.values().stream().map(Attempt::spec).toList());
        if (attempt.model() == null) {
          leftOut.add(label + " is left out: " + attempt.refusal() + ".");
        } else {
          models.put(label, attempt.model());
        }
      }
    }
    if (models.isEmpty()) {
      throw new BadInputException(
          "no model can be fitted; " + String.join(" ", leftOut.stream().limit(1).toList()));
    }
    return withPriors(models);
  }

  private List<ModelSpec> variants(ModelSpec spec) {
    List<ModelSpec> variants = new ArrayList<>();
    for (int lag : lags.isEmpty() ? List.of(spec.lags()) : lags) {
      for (int size : dimensions.isEmpty() ? List.of(spec.dimensions()) : dimensions) {
        variants.add(spec.withLags(lag).withDimensions(size));
      }
    }
    return variants;
  }

  private static Attempt attempt(
      ModelSpec spec, Network network, Registry registry, FitOptions options) {
    try {
      Model model = Model.of(network, spec, registry);
      Fitter.of(model, options).check();
      return new Attempt(spec, model, "");
    } catch (BadInputException e) {
      return new Attempt(spec, null, String.valueOf(e.getMessage()));
    }
  }

  private static String label(ModelSpec spec, List<ModelSpec> siblings) {
    String label = spec.toString();
    if (siblings.stream().anyMatch(other -> other.lags() != spec.lags())) {
      label += ", " + spec.lags() + (spec.lags() == 1 ? " lag" : " lags");
    }
    if (siblings.stream().anyMatch(other -> other.dimensions() != spec.dimensions())) {
      label += ", " + spec.dimensions() + (spec.dimensions() == 1 ? " dimension" : " dimensions");
    }
    return label;
  }

  /** Each prior goes to the models that have it. One that none has is a typing error. */
  private Map<String, Model> withPriors(Map<String, Model> models) {
    Set<String> known = new TreeSet<>();
    models.values().forEach(model -> known.addAll(model.priorNames()));
    for (Map.Entry<String, Double> prior :
        Assignments.parse("--prior", settings.priors).entrySet()) {
      if (!known.contains(prior.getKey())) {
        throw new BadInputException(
            "no model has the prior '"
                + prior.getKey()
                + "'; they have "
                + String.join(", ", known));
      }
      models.replaceAll(
          (name, model) ->
              model.priorNames().contains(prior.getKey())
                  ? Model.of(
                      model.network(),
                      model.spec().withPrior(prior.getKey(), prior.getValue()),
                      model.registry())
                  : model);
    }
    return models;
  }
}
