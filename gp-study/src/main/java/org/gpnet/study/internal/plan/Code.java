package org.gpnet.study.internal.plan;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.fit.Sampler;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.study.internal.work.Digest;
import org.gpnet.study.internal.work.Recipe;

/** The code that a fit runs: gpnet by its versions, and plug-ins by their contents. */
public final class Code {
  private final Registry registry;

  /** By file name, which is all that a registry tells. */
  private final Map<String, String> digests = new HashMap<>();

  Code(Registry registry, List<Path> plugins) {
    this.registry = registry;
    for (Path plugin : plugins) {
      String name = String.valueOf(plugin.toAbsolutePath().normalize().getFileName());
      digests.merge(name, Digest.of(out -> writeContents(plugin, out)), String::concat);
    }
  }

  public static String versions() {
    return Stream.of(GeneralizedPoisson.class, Monitor.class, Registry.class, Code.class)
        .map(
            type ->
                Objects.requireNonNullElse(
                    type.getPackage().getImplementationVersion(), "unpackaged"))
        .distinct()
        .collect(Collectors.joining("/"));
  }

  /** A plug-in that the recipe takes nothing from does not count. */
  String digest(Recipe recipe) {
    SortedSet<String> used = new TreeSet<>();
    add(used, Sampler.class, recipe.options().sampler());
    for (ModelSpec spec :
        Stream.of(recipe.model(), recipe.source().design()).filter(Objects::nonNull).toList()) {
      add(used, Dynamics.class, spec.dynamics());
      for (String term : spec.dynamics().split("\\+", -1)) {
        add(used, Dynamics.class, term);
      }
      add(used, Family.class, spec.family());
      add(used, Distance.class, spec.distance());
    }
    return Digest.of(versions(), String.join(" ", used));
  }

  private void add(Set<String> used, Class<?> kind, String name) {
    registry.plugin(kind, name).ifPresent(jar -> used.add(digests.getOrDefault(jar, jar)));
  }

  /** The entries and not the jar's bytes, which change with the time of each build. */
  private static void writeContents(Path plugin, DataOutputStream out) throws IOException {
    if (Files.isDirectory(plugin)) {
      writeTree(plugin, out);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
        writeTree(jar.getPath("/"), out);
      }
    }
  }

  private static void writeTree(Path root, DataOutputStream out) throws IOException {
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        String name = root.relativize(file).toString();
        if (!name.startsWith("META-INF/maven/")) {
          out.writeUTF(name);
          out.writeLong(Files.size(file));
          Files.copy(file, out);
        }
      }
    }
  }
}
