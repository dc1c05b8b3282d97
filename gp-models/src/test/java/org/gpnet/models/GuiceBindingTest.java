package org.gpnet.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.internal.BuiltIns;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.network.BadInputException;
import org.junit.jupiter.api.Test;

class GuiceBindingTest {
  private static final Distance FLAT = (x, y) -> 0;

  private static GpnetModule binding(String name) {
    return new GpnetModule() {
      @Override
      protected void configure() {
        named(Distance.class, name).toInstance(FLAT);
      }
    };
  }

  @Test
  void aModuleAddsItsPartsToTheBuiltInOnes() {
    Registry registry = Registry.of(List.of(new BuiltIns(), binding("flat")));
    assertThat(registry.get(Distance.class, "flat")).isSameAs(FLAT);
    assertThat(registry.get(Distance.class, "euclidean")).isSameAs(StandardDistance.EUCLIDEAN);
    for (Class<?> kind : List.of(Dynamics.class, Family.class, Sampler.class)) {
      assertThat(registry.names(kind)).isNotEmpty().isEqualTo(Registry.load().names(kind));
    }
  }

  @Test
  void twoModulesCannotClaimOneName() {
    assertThatThrownBy(() -> Registry.of(List.of(new BuiltIns(), binding("euclidean"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the distance 'euclidean' is claimed by both");
  }
}
