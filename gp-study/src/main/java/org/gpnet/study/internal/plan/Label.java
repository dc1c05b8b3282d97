package org.gpnet.study.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.support.text.Words;

/**
 * What the tables call a design, a model or a sampler.
 *
 * @param name its own name or its main value, and the settings that set it apart
 * @param varied its values of the keys that differ within its section
 */
public record Label(String name, Map<String, String> varied) {
  private static final Set<String> UNSHOWN = Set.of("name", "replications");

  /**
   * A label for each of the settings of one section.
   *
   * @param heads how each begins if it has no name
   * @param headKeys the keys that a head already shows
   */
  static List<Label> of(List<Settings> all, List<String> heads, Set<String> headKeys) {
    Map<Object, List<Settings>> kin = new HashMap<>();
    for (int index = 0; index < all.size(); index++) {
      kin.computeIfAbsent(family(all.get(index), heads.get(index)), key -> new ArrayList<>())
          .add(all.get(index));
    }
    Map<Object, Set<String>> telling = new HashMap<>();
    kin.forEach((family, members) -> telling.put(family, differing(members)));
    Set<String> varied = differing(all);
    Set<String> taken = new HashSet<>();
    List<Label> labels = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      Settings own = all.get(index);
      boolean named = own.get("name").isPresent();
      StringBuilder name = new StringBuilder(own.text("name", heads.get(index)));
      for (String key : telling.getOrDefault(family(own, heads.get(index)), Set.of())) {
        if (named || !headKeys.contains(key)) {
          own.get(key)
              .ifPresent(
                  value -> name.append(' ').append(value.key()).append('=').append(value.text()));
        }
      }
      if (!taken.add(name.toString())) {
        throw own.place()
            .refusal(
                "two entries would be called "
                    + Words.quote(name.toString())
                    + "; give each a name of its own");
      }
      Map<String, String> columns = new LinkedHashMap<>();
      varied.forEach(
          key -> own.get(key).ifPresent(value -> columns.put(value.key(), value.text())));
      labels.add(new Label(name.toString(), columns));
    }
    return labels;
  }

  /** Those of one family begin alike, and must be told apart by their settings. */
  private static Object family(Settings settings, String head) {
    return settings.get("name").isPresent() ? settings.entry() : head;
  }

  private static Set<String> differing(List<Settings> all) {
    Set<String> keys = new LinkedHashSet<>();
    all.forEach(each -> keys.addAll(each.values().keySet()));
    keys.removeAll(UNSHOWN);
    keys.removeIf(key -> all.stream().map(each -> each.text(key, "")).distinct().count() == 1);
    return keys;
  }
}
