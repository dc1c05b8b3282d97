package org.gpnet.study.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Presence;
import org.gpnet.io.Reading;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.study.internal.work.Source;
import org.gpnet.support.text.OptionText;

/** Turns the designs and the data of a plan into sources. */
final class Sources {
  /** A design may fail for one seed by chance. One that fails for all of these is faulty. */
  private static final int TRIALS = 5;

  private final Registry registry;
  private final Specs specs;
  private final Consumer<String> notes;

  Sources(Registry registry, Specs specs, Consumer<String> notes) {
    this.registry = registry;
    this.specs = specs;
    this.notes = notes;
  }

  Source design(Settings settings) {
    ModelSpec spec = specs.withoutPriors(settings);
    SimulationDesign design = SimulationDesign.of(spec, registry);
    design = settings.apply(design, "nodes", (own, value) -> own.withNodes(value.integer()));
    design = settings.apply(design, "slices", (own, value) -> own.withSlices(value.integer()));
    design = settings.apply(design, "directed", (own, value) -> own.withDirected(value.flag()));
    Reading blank = new Reading(design.blank(), List.of(), List.of());
    Network shape =
        settings
            .apply(blank, "presence", (own, value) -> Presence.fromFile(own, value.path()))
            .network();
    // A fault of the model itself is not to be laid at the line of a prior.
    Model.of(shape, spec, registry);
    ModelSpec withPriors = specs.withPriors(spec, settings, shape);
    List<Value> values = settings.under("set");
    Source source = source(shape, withPriors, values);
    Optional<String> fault = fault(source);
    if (fault.isEmpty()) {
      return source;
    }
    Place place = settings.place();
    for (int count = values.size(); count > 0; count--) {
      if (fault(source(shape, withPriors, values.subList(0, count - 1))).isEmpty()) {
        place = values.get(count - 1).place();
        break;
      }
    }
    throw place.refusal(fault.get());
  }

  private static Source source(Network shape, ModelSpec spec, List<Value> values) {
    SortedMap<String, Double> numbers = new TreeMap<>();
    values.forEach(value -> numbers.put(value.key(), value.number()));
    return new Source(shape, spec, numbers);
  }

  private Optional<String> fault(Source source) {
    String fault = "";
    for (int seed = 0; seed < TRIALS; seed++) {
      try {
        source.draw(seed, registry);
        return Optional.empty();
      } catch (BadInputException e) {
        fault = String.valueOf(e.getMessage());
      }
    }
    return Optional.of(fault);
  }

  Source data(Settings settings) {
    Value files =
        settings.get("files").orElseThrow(() -> settings.place().refusal("data need 'files'"));
    NetworkReader reader = reader(settings);
    Reading reading =
        settings.apply(
            files.place().blame(() -> reader.read(files.paths())),
            "presence",
            (own, value) ->
                value.text().equals("activity")
                    ? Presence.fromActivity(own)
                    : Presence.fromFile(own, value.path(), reader));
    reading.notes().forEach(notes);
    reading.warnings().forEach(warning -> notes.accept("Warning: " + warning));
    return new Source(reading.network(), null, new TreeMap<>());
  }

  private static NetworkReader reader(Settings settings) {
    NetworkReader reader = NetworkReader.create();
    for (String key : settings.values().keySet()) {
      reader = settings.apply(reader, key, Sources::withOption);
    }
    return reader;
  }

  private static NetworkReader withOption(NetworkReader reader, Value value) {
    String key = value.key();
    String text = value.text();
    return switch (key) {
      case "time" -> reader.withTime(text);
      case "source" -> reader.withSource(text);
      case "target" -> reader.withTarget(text);
      case "count" -> reader.withCount(text);
      case "period" -> reader.withPeriod(text);
      case "from" -> reader.withFrom(text);
      case "to" -> reader.withTo(text);
      case "top" -> reader.withTop(value.integer());
      case "groups" -> reader.withGroups(value.path());
      case "sheet" -> reader.withSheet(text);
      case "round" -> reader.withRound(value.flag());
      case "directed" -> reader.withDirected(value.flag());
      case "two-mode" -> reader.withTwoMode(value.flag());
      case "missing" -> reader.withMissing(value.texts());
      case "split-nodes" -> reader.withSplitNodes(text);
      case "pairs" -> reader.withPairs(OptionText.choice(key, text, NetworkReader.Pairs.values()));
      case "date-order" ->
          reader.withDateOrder(OptionText.choice(key, text, NetworkReader.DateOrder.values()));
      case "shape" -> reader.withShape(OptionText.choice(key, text, NetworkReader.Shape.values()));
      case "delimiter" -> reader.withDelimiter(OptionText.character(key, text));
      case "decimal-mark" -> reader.withDecimalMark(OptionText.character(key, text));
      case "encoding" -> reader.withEncoding(OptionText.charset(text));
      default -> reader;
    };
  }
}
