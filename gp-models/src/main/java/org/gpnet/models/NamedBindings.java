package org.gpnet.models;

import com.google.inject.Binding;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.name.Named;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.gpnet.network.BadInputException;

/** Lists the named bindings of Guice modules. Apart, so that Guice loads only when it is needed. */
final class NamedBindings {
  /** Guice would log the stack trace of each failure that is reported here in one line. */
  private static final Logger GUICE_LOG = Logger.getLogger(Guice.class.getName());

  static {
    GUICE_LOG.setLevel(Level.WARNING);
  }

  /** One named binding, and the module that made it. */
  record Part(Injector injector, Key<?> key, GpnetModule module) implements Supplier<Object> {
    @Override
    public Object get() {
      try {
        return injector.getInstance(key);
      } catch (ProvisionException e) {
        throw failure(explain(e.getErrorMessages().iterator().next()), e);
      } catch (LinkageError e) {
        throw failure(PluginJar.explain(e), e);
      }
    }

    private BadInputException failure(String reason, Throwable cause) {
      return new BadInputException(
          "cannot make " + describe(key) + " of " + PluginJar.describe(module) + ": " + reason,
          cause);
    }
  }

  private NamedBindings() {}

  static Map<Class<?>, Map<String, Supplier<?>>> of(List<? extends GpnetModule> modules) {
    Map<Key<?>, GpnetModule> owners = new LinkedHashMap<>();
    List<Element> elements = new ArrayList<>();
    for (GpnetModule module : modules) {
      for (Element element : elements(module)) {
        elements.add(element);
        if (element instanceof Message message) {
          throw unusable(
              List.of(module), explain(message), new CreationException(List.of(message)));
        }
        if (element instanceof Binding<?> binding
            && binding.getKey().getAnnotation() instanceof Named) {
          GpnetModule rival = owners.put(binding.getKey(), module);
          if (rival != null) {
            throw new BadInputException(
                "%s is claimed by both %s and %s"
                    .formatted(
                        describe(binding.getKey()),
                        PluginJar.describe(rival),
                        PluginJar.describe(module)));
          }
        }
      }
    }
    Injector injector = injector(elements, modules);
    Map<Class<?>, Map<String, Supplier<?>>> parts = new LinkedHashMap<>();
    owners.forEach(
        (key, module) ->
            parts
                .computeIfAbsent(key.getTypeLiteral().getRawType(), kind -> new LinkedHashMap<>())
                .put(((Named) key.getAnnotation()).value(), new Part(injector, key, module)));
    for (GpnetModule module : modules) {
      if (module instanceof ListedModule listed) {
        listed.addYielding(parts);
      }
    }
    return parts;
  }

  private static List<Element> elements(GpnetModule module) {
    try {
      return Elements.getElements(module);
    } catch (LinkageError e) {
      throw unusable(List.of(module), PluginJar.explain(e), e);
    }
  }

  private static Injector injector(List<Element> elements, List<? extends GpnetModule> modules) {
    try {
      return Guice.createInjector(Elements.getModule(elements));
    } catch (CreationException e) {
      throw unusable(modules, explain(e.getErrorMessages().iterator().next()), e);
    } catch (RuntimeException | LinkageError e) {
      throw unusable(modules, PluginJar.explain(e.getCause() == null ? e : e.getCause()), e);
    }
  }

  private static BadInputException unusable(
      List<? extends GpnetModule> modules, String reason, Throwable cause) {
    String suspects =
        modules.stream()
            .map(PluginJar::describe)
            .filter(name -> !name.equals("gpnet"))
            .collect(Collectors.joining(" with "));
    return new BadInputException("cannot load " + suspects + ": " + reason, cause);
  }

  private static String explain(Message message) {
    return message.getCause() == null
        ? message.getMessage().strip().replaceAll("\\s+", " ")
        : PluginJar.explain(message.getCause());
  }

  private static String describe(Key<?> key) {
    return "the %s '%s'"
        .formatted(
            Registry.label(key.getTypeLiteral().getRawType()),
            ((Named) key.getAnnotation()).value());
  }
}
