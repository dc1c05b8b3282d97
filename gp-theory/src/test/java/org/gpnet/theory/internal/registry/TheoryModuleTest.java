package org.gpnet.theory.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.gpnet.fit.Sampler;
import org.gpnet.models.GpnetModule;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.theory.check.TheoryCheck;
import org.junit.jupiter.api.Test;

class TheoryModuleTest {
  @Test
  void theTableAndTheInjectorGiveTheSameParts() {
    Registry listed = Registry.load();
    Registry injected =
        Registry.of(
            ServiceLoader.load(GpnetModule.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    for (Class<?> kind :
        List.of(Dynamics.class, Distance.class, Family.class, Sampler.class, TheoryCheck.class)) {
      assertThat(injected.names(kind)).isNotEmpty().isEqualTo(listed.names(kind));
      for (String name : listed.names(kind)) {
        assertThat((Object) injected.get(kind, name)).hasSameClassAs(listed.get(kind, name));
      }
    }
  }

  @Test
  void loadingTheRegistryLoadsNoCheckNoInjectorAndNoNd4j() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      fresh.loadClass(Registry.class.getName()).getMethod("load").invoke(null);
    }
    assertThat(loaded)
        .contains(TheoryModule.class.getName())
        .noneMatch(name -> name.matches(".*(\\.checks\\.|nd4j|bytedeco|inject\\.Guice).*"));
  }
}
