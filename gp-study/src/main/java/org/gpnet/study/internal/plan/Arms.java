package org.gpnet.study.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.study.internal.work.Digest;
import org.gpnet.study.internal.work.Recipe;
import org.gpnet.study.internal.work.RecipeCodec;
import org.gpnet.study.internal.work.Source;

/** Crosses the designs and data of a plan with its models and samplers. */
final class Arms {
  private static final int MOST_FITS = 1_000_000;

  /** What a model takes from its design or data, unless it says otherwise. */
  private static final List<String> INHERITED =
      Section.MODELS.keys().stream()
          .filter(key -> !key.equals("name") && !key.equals("prior"))
          .toList();

  private record Labelled<T>(T item, Settings settings, Label label) {}

  private final PlanFile plan;
  private final Registry registry;
  private final Specs specs;
  private final Sources sources;
  private final Code code;
  private final Consumer<String> notes;
  private final List<Arm> arms = new ArrayList<>();

  /** Each prior of the models, and the names that the models it was offered to have. */
  private final Map<Value, SortedSet<String>> priorNames = new LinkedHashMap<>();

  /** Whether any model has a use for each value of the plan. */
  private final Map<Value, Boolean> used = new LinkedHashMap<>();

  private long fits;

  Arms(PlanFile plan, Registry registry, List<Path> plugins, Consumer<String> notes) {
    this.plan = plan;
    this.registry = registry;
    this.specs = new Specs(registry, notes);
    this.sources = new Sources(registry, specs, notes);
    this.notes = notes;
    this.code = new Code(registry, plugins);
  }

  List<Arm> all() {
    long seed =
        plan.top.get("seed").map(value -> value.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L);
    int replications = replications(plan.top, 1);
    List<Labelled<FitOptions>> samplers = samplers();
    for (Labelled<Source> source : sources()) {
      add(source, samplers, seed, replications(source.settings(), replications));
    }
    priorNames.forEach(
        (prior, known) -> {
          if (!known.contains(prior.key())) {
            throw prior
                .place()
                .refusal(
                    "no model here has the prior '%s'; they have %s"
                        .formatted(prior.key(), String.join(", ", known)));
          }
        });
    used.entrySet().stream()
        .filter(value -> !value.getValue())
        .map(value -> value.getKey().place() + ": " + value.getKey().key())
        .distinct()
        .forEach(idle -> notes.accept("Warning: " + idle + " has no effect with these dynamics."));
    return List.copyOf(arms);
  }

  private Settings withoutIdle(Settings settings) {
    Settings fewer = Specs.withoutIdle(settings, registry);
    settings
        .values()
        .forEach((key, value) -> used.merge(value, fewer.get(key).isPresent(), Boolean::logicalOr));
    return fewer;
  }

  private static int replications(Settings settings, int otherwise) {
    return settings
        .get("replications")
        .map(value -> (int) value.whole(1, MOST_FITS))
        .orElse(otherwise);
  }

  private void add(
      Labelled<Source> source, List<Labelled<FitOptions>> samplers, long seed, int replications) {
    Network shape = source.item().network();
    List<Labelled<ModelSpec>> models = models(source);
    fits += (long) replications * models.size() * samplers.size();
    if (fits > MOST_FITS) {
      throw source
          .settings()
          .place()
          .refusal("with this the plan has over 1,000,000 fits; split it");
    }
    // A model with no slice left to it will fail, and must not take the others with it.
    Model yardstick =
        models.stream()
            .map(model -> Model.of(shape, model.item(), registry))
            .max(
                Comparator.comparingInt(
                    model -> model.firstSlice() < shape.sliceCount() ? model.firstSlice() : -1))
            .orElseThrow();
    String data = Digest.of(Long.toString(seed), RecipeCodec.digest(source.item()));
    for (Labelled<ModelSpec> model : models) {
      for (Labelled<FitOptions> sampler : samplers) {
        Recipe recipe = new Recipe(source.item(), model.item(), sampler.item(), yardstick.spec());
        String identity =
            Digest.of(data, RecipeCodec.digest(model.item()), RecipeCodec.digest(sampler.item()));
        String provenance =
            Digest.of(identity, Integer.toString(yardstick.firstSlice()), code.digest(recipe));
        arms.add(
            new Arm(
                arms.size(),
                source.label(),
                model.label(),
                sampler.label(),
                recipe,
                replications,
                data,
                identity,
                provenance));
      }
    }
  }

  private List<Labelled<Source>> sources() {
    Map<Source, Settings> distinct = new LinkedHashMap<>();
    for (Settings written : plan.section(Section.DESIGNS)) {
      Settings design = withoutIdle(written);
      distinct.putIfAbsent(design.place().blame(() -> sources.design(design)), design);
    }
    for (Settings data : plan.section(Section.DATA)) {
      distinct.putIfAbsent(data.place().blame(() -> sources.data(data)), data);
    }
    return labelled(
        distinct,
        (source, settings) ->
            settings.get("files").map(Value::fileNames).orElse(settings.text("dynamics", "factor")),
        Set.of("files", "dynamics"));
  }

  private List<Labelled<ModelSpec>> models(Labelled<Source> source) {
    Network shape = source.item().network();
    Map<ModelSpec, Settings> distinct = new LinkedHashMap<>();
    for (Settings written : plan.sectionOrDefault(Section.MODELS)) {
      Settings merged = withoutIdle(written.inheriting(source.settings(), INHERITED));
      ModelSpec spec = specs.withoutPriors(merged);
      Place place = written.values().isEmpty() ? source.settings().place() : written.place();
      List<String> known = place.blame(() -> modelOn(source, spec)).priorNames();
      List<String> foreign = new ArrayList<>();
      for (Value prior : merged.under("prior")) {
        priorNames.computeIfAbsent(prior, key -> new TreeSet<>()).addAll(known);
        if (!known.contains(prior.key())) {
          foreign.add("prior." + prior.key());
        }
      }
      Settings own = merged.without(foreign);
      distinct.putIfAbsent(specs.withPriors(spec, own, shape), own);
    }
    return labelled(distinct, (spec, settings) -> spec.toString(), Set.of("dynamics", "family"));
  }

  private Model modelOn(Labelled<Source> source, ModelSpec spec) {
    try {
      return Model.of(source.item().network(), spec, registry);
    } catch (BadInputException e) {
      throw new BadInputException(
          spec + " cannot be fitted to " + source.label().name() + ": " + e.getMessage(), e);
    }
  }

  private List<Labelled<FitOptions>> samplers() {
    Map<FitOptions, Settings> distinct = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Settings settings : plan.sectionOrDefault(Section.SAMPLERS)) {
      FitOptions options = settings.apply(FitOptions.defaults(), "sampler", this::withSampler);
      options = settings.apply(options, "chains", (own, value) -> own.withChains(value.integer()));
      options = settings.apply(options, "draws", (own, value) -> own.withDraws(value.integer()));
      options = settings.apply(options, "warmup", (own, value) -> own.withWarmup(value.integer()));
      options = settings.apply(options, "thin", (own, value) -> own.withThin(value.integer()));
      options =
          settings.apply(options, "searches", (own, value) -> own.withSearches(value.integer()));
      if (seen.add(RecipeCodec.digest(options))) {
        distinct.put(options, settings);
      }
    }
    return labelled(distinct, (options, settings) -> options.sampler(), Set.of("sampler"));
  }

  private FitOptions withSampler(FitOptions options, Value name) {
    registry.get(Sampler.class, name.text());
    return options.withSampler(name.text());
  }

  private static <T> List<Labelled<T>> labelled(
      Map<T, Settings> items, BiFunction<T, Settings, String> head, Set<String> headKeys) {
    List<String> heads = new ArrayList<>();
    items.forEach((item, settings) -> heads.add(head.apply(item, settings)));
    List<Label> labels = Label.of(List.copyOf(items.values()), heads, headKeys);
    List<Labelled<T>> all = new ArrayList<>();
    items.forEach(
        (item, settings) -> all.add(new Labelled<>(item, settings, labels.get(all.size()))));
    return all;
  }
}
