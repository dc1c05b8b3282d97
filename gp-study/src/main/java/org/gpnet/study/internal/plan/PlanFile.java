package org.gpnet.study.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.support.text.Words;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** A plan as it is written, with its keys checked and its lists spread into grids. */
final class PlanFile {
  private static final int LARGEST_GRID = 10_000;
  private static final List<String> TOP_KEYS =
      List.of("name", "seed", "replications", "designs", "data", "models", "samplers");

  /** Their flags may be repeated, so a list is one value and not a side of the grid. */
  private static final Set<String> LISTS = Set.of("files", "covariates", "missing");

  /** The name, the seed and the replications. */
  final Settings top;

  private final Yaml yaml;
  private final Map<Section, List<Settings>> sections = new EnumMap<>(Section.class);

  PlanFile(Path file) {
    this.yaml = new Yaml(file);
    Node root = yaml.root();
    Map<String, Node> nodes = known(root, TOP_KEYS, "a plan", "replications: 100");
    for (Section section : Section.values()) {
      Node node = nodes.remove(section.title);
      sections.put(section, node == null ? List.of() : entries(section, node));
    }
    Map<String, Value> values = new LinkedHashMap<>();
    nodes.forEach((key, node) -> values.put(key, yaml.value(key, node)));
    this.top = new Settings(yaml.place(root), 0, values);
    if (section(Section.DESIGNS).isEmpty() && section(Section.DATA).isEmpty()) {
      throw top.place().refusal("a plan needs 'designs' to simulate or 'data' to read");
    }
  }

  String text() {
    return yaml.text;
  }

  List<Settings> section(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The section, or one entry that leaves all to the defaults. */
  List<Settings> sectionOrDefault(Section section) {
    return section(section).isEmpty()
        ? List.of(new Settings(top.place(), 0, Map.of()))
        : section(section);
  }

  private List<Settings> entries(Section section, Node node) {
    List<Settings> all = new ArrayList<>();
    int position = 0;
    for (Node entry : yaml.items(section.title, node)) {
      List<Settings> grid = List.of(new Settings(yaml.place(entry), position++, Map.of()));
      if (entry instanceof ScalarNode) {
        grid = spread(grid, section.mainKey, List.of(yaml.value(section.title, entry)));
      } else {
        String where = "'" + section.title + "'";
        for (Map.Entry<String, Node> pair :
            known(entry, section.keys(), where, section.mainKey + ": ...").entrySet()) {
          grid = spread(grid, pair.getKey(), pair.getValue());
        }
      }
      all.addAll(grid);
    }
    return all;
  }

  private List<Settings> spread(List<Settings> grid, String key, Node node) {
    if (key.equals("set") || key.equals("prior")) {
      String example = key.equals("set") ? "set: {rho: 0.5}" : "prior: {alpha.sd: 1}";
      List<Settings> wider = grid;
      for (Map.Entry<String, NodeTuple> pair : yaml.pairs(node, example).entrySet()) {
        String name = pair.getKey();
        wider = spread(wider, key + "." + name, values(name, pair.getValue().getValueNode()));
      }
      return wider;
    }
    if (LISTS.contains(key)) {
      List<String> files = values(key, node).stream().map(Value::text).toList();
      return spread(grid, key, List.of(new Value(key, files, yaml.place(node))));
    }
    boolean single = key.equals("name") || key.equals("replications");
    return spread(grid, key, single ? List.of(yaml.value(key, node)) : values(key, node));
  }

  private static List<Settings> spread(List<Settings> grid, String key, List<Value> values) {
    if ((long) grid.size() * values.size() > LARGEST_GRID) {
      throw values.get(0).place().refusal("the lists of this entry make over 10,000 combinations");
    }
    return grid.stream()
        .flatMap(point -> values.stream().map(value -> point.with(key, value)))
        .toList();
  }

  private List<Value> values(String key, Node node) {
    return yaml.items(key, node).stream().map(item -> yaml.value(key, item)).toList();
  }

  /** The values by key. A key may be spelled as its flag, or with underscores or capitals. */
  private Map<String, Node> known(Node node, List<String> keys, String where, String example) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (Map.Entry<String, NodeTuple> pair : yaml.pairs(node, example).entrySet()) {
      String plain = Words.plain(pair.getKey());
      Place place = yaml.place(pair.getValue().getKeyNode());
      String key =
          keys.stream()
              .filter(candidate -> Words.plain(candidate).equals(plain))
              .findFirst()
              .orElseThrow(() -> place.refusal(unknown(pair.getKey(), keys, where)));
      if (nodes.put(key, pair.getValue().getValueNode()) != null) {
        throw place.refusal(Words.quote(key) + " is given twice");
      }
    }
    return nodes;
  }

  private static String unknown(String key, List<String> keys, String where) {
    List<String> homes = new ArrayList<>();
    for (Section section : Section.values()) {
      if (section.keys().contains(key)) {
        homes.add("under '" + section.title + "'");
      }
    }
    if (TOP_KEYS.contains(key)) {
      homes.add("at the top of the plan");
    }
    return where
        + " has no key "
        + Words.quote(key)
        + (homes.isEmpty()
            ? "; it takes " + String.join(", ", keys)
            : "; that belongs " + String.join(" or ", homes));
  }
}
