package org.gpnet.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.network.BadInputException;

/** The dynamics, distances, families and samplers that can be asked for by name. Immutable. */
public final class Registry {
  private final Map<Class<?>, Map<String, Supplier<?>>> parts;

  private Registry(Map<Class<?>, Map<String, Supplier<?>>> parts) {
    this.parts = parts;
  }

  /** The parts of every {@link GpnetModule} on the class path, the built-in ones included. */
  public static Registry load() {
    return load(Registry.class.getClassLoader());
  }

  /** The parts of every {@link GpnetModule} that the class loader can see. */
  public static Registry load(ClassLoader loader) {
    List<GpnetModule> modules = new ArrayList<>();
    for (GpnetModule module : ServiceLoader.load(GpnetModule.class, loader)) {
      modules.add(module);
    }
    // An injector takes as long as a small fit, and gpnet's own modules have nothing to inject.
    ListedModule.Table table = new ListedModule.Table();
    for (GpnetModule module : modules) {
      if (!(module instanceof ListedModule listed)) {
        return of(modules);
      }
      listed.addTo(table);
    }
    return new Registry(table.parts());
  }

  /** The named bindings of these modules and no others. */
  public static Registry of(List<? extends GpnetModule> modules) {
    return new Registry(NamedBindings.of(modules));
  }

  /**
   * The parts on the class path and those of these plug-ins, whose code this runs. Each is a jar,
   * or a folder of classes. One that cannot be used, and a name that is claimed twice, are refused
   * with a {@link BadInputException}. Without plug-ins it is {@link #load()}.
   */
  public static Registry withPlugins(List<Path> jars) {
    return jars.isEmpty() ? load() : of(PluginJar.modules(jars));
  }

  /** This registry and one more part, without Guice. */
  public <T> Registry with(Class<T> kind, String name, T part) {
    Map<String, Supplier<?>> named = new LinkedHashMap<>(parts.getOrDefault(kind, Map.of()));
    Supplier<?> rival = named.put(name, () -> part);
    if (rival != null && !(rival instanceof ListedModule.Yielding)) {
      throw new BadInputException("there already is a " + label(kind) + " named '" + name + "'");
    }
    Map<Class<?>, Map<String, Supplier<?>>> more = new LinkedHashMap<>(parts);
    more.put(kind, named);
    return new Registry(more);
  }

  /** The kinds of part that gpnet asks for by name, such as {@code Distance.class}. */
  public List<Class<?>> kinds() {
    return parts.keySet().stream().filter(kind -> kind.getName().startsWith("org.gpnet.")).toList();
  }

  /** The file name of the plug-in that a part comes from, if it comes from one. */
  public Optional<String> plugin(Class<?> kind, String name) {
    return parts.getOrDefault(kind, Map.of()).get(name) instanceof NamedBindings.Part part
        ? PluginJar.fileName(part.module())
        : Optional.empty();
  }

  /** The names of all parts of a kind, such as {@code Distance.class}. */
  public List<String> names(Class<?> kind) {
    return List.copyOf(parts.getOrDefault(kind, Map.of()).keySet());
  }

  /** The built-in terms that a dynamics can name, alone or joined by {@code +}. */
  public List<String> terms() {
    return Combination.termNames(names(Dynamics.class));
  }

  /** Whether gpnet itself provides every part of a dynamics, so that no plug-in has a say in it. */
  public boolean isBuiltIn(String dynamics) {
    return Combination.isBuiltIn(dynamics, names(Dynamics.class));
  }

  /** The part with this name. An unknown name is refused with a list of the known ones. */
  public <T> T get(Class<T> kind, String name) {
    Supplier<?> part = parts.getOrDefault(kind, Map.of()).get(name);
    if (part == null) {
      throw new BadInputException(
          "unknown %s '%s'; choose from %s"
              .formatted(label(kind), name, String.join(", ", names(kind))));
    }
    return kind.cast(part.get());
  }

  static String label(Class<?> kind) {
    return kind.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
