package org.gpnet.models;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gpnet.network.BadInputException;

/**
 * A module that lists its parts in a table. While all modules do, gpnet starts without Guice, which
 * is quicker.
 */
public abstract class ListedModule extends GpnetModule {
  /** A part that gives its name up to any other. */
  record Yielding(Object part) implements Supplier<Object> {
    @Override
    public Object get() {
      return part;
    }
  }

  /** For subclasses, which need a public constructor without arguments. */
  protected ListedModule() {}

  /** Parts by kind and name. */
  public static final class Table {
    private final Map<Class<?>, Map<String, Supplier<?>>> parts = new LinkedHashMap<>();

    Table() {}

    /** Adds a part. */
    public <T> void add(Class<T> kind, String name, T part) {
      addLazily(kind, name, () -> part);
    }

    /** Adds a part that is made, and whose class is loaded, only when it is asked for. */
    public <T> void addLazily(Class<T> kind, String name, Supplier<? extends T> maker) {
      Supplier<?> rival = named(kind).put(name, maker);
      if (rival != null && !(rival instanceof Yielding)) {
        throw new BadInputException(
            "the " + Registry.label(kind) + " '" + name + "' is listed twice");
      }
    }

    /** Adds a part under a name that another module may already use, and then keeps. */
    public <T> void addUnlessTaken(Class<T> kind, String name, T part) {
      named(kind).putIfAbsent(name, new Yielding(part));
    }

    private Map<String, Supplier<?>> named(Class<?> kind) {
      return parts.computeIfAbsent(kind, absent -> new LinkedHashMap<>());
    }

    Map<Class<?>, Map<String, Supplier<?>>> parts() {
      return parts;
    }
  }

  /** Adds the parts of this module. */
  public abstract void addTo(Table table);

  @Override
  protected final void configure() {
    Table table = new Table();
    addTo(table);
    table.parts.forEach((kind, named) -> named.forEach((name, maker) -> bind(kind, name, maker)));
  }

  private <T> void bind(Class<T> kind, String name, Supplier<?> maker) {
    if (!(maker instanceof Yielding)) {
      named(kind, name).toProvider(() -> kind.cast(maker.get()));
    }
  }

  /** Adds the parts that were not bound, under the names that are still free. */
  final void addYielding(Map<Class<?>, Map<String, Supplier<?>>> bound) {
    Table table = new Table();
    addTo(table);
    table.parts.forEach(
        (kind, named) ->
            named.forEach(
                (name, maker) ->
                    bound
                        .computeIfAbsent(kind, absent -> new LinkedHashMap<>())
                        .putIfAbsent(name, maker)));
  }
}
