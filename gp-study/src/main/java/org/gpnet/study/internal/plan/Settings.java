package org.gpnet.study.internal.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * One point of the grid that an entry of a plan spans.
 *
 * @param place where the entry begins
 * @param entry the entry's position in its section
 * @param values by key, in the plan's order. Those under {@code set} and {@code prior} have keys
 *     such as {@code set.rho}
 */
record Settings(Place place, int entry, Map<String, Value> values) {
  Optional<Value> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  String text(String key, String otherwise) {
    return get(key).map(Value::text).orElse(otherwise);
  }

  /** The values under {@code set} or {@code prior}. */
  List<Value> under(String group) {
    return values.entrySet().stream()
        .filter(each -> each.getKey().startsWith(group + "."))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The target, changed by the key's value if there is one. A refusal names the value's line. */
  <T> T apply(T target, String key, BiFunction<T, Value, T> change) {
    Value value = values.get(key);
    return value == null ? target : value.place().blame(() -> change.apply(target, value));
  }

  Settings with(String key, Value value) {
    Map<String, Value> more = new LinkedHashMap<>(values);
    more.put(key, value);
    return new Settings(place, entry, more);
  }

  Settings without(Collection<String> keys) {
    Map<String, Value> fewer = new LinkedHashMap<>(values);
    fewer.keySet().removeAll(keys);
    return new Settings(place, entry, fewer);
  }

  /** With the other's values for those of these keys that have none here. */
  Settings inheriting(Settings other, List<String> keys) {
    Map<String, Value> more = new LinkedHashMap<>(values);
    keys.forEach(key -> other.get(key).ifPresent(value -> more.putIfAbsent(key, value)));
    return new Settings(place, entry, more);
  }
}
