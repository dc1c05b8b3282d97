package org.gpnet.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;

/** What carries over, against sums done by hand. */
class MemoryTest {
  /**
   * The pairs n1–n2, n1–n3 and n2–n3 have 6, 3, 0; then 2, a missing count, 4; then 9, 0, 0. So ỹ
   * is 3 in each slice.
   */
  private static final Network NETWORK =
      Designs.blank(3, 4)
          .add(0, 0, 1, 6)
          .add(0, 0, 2, 3)
          .add(1, 0, 1, 2)
          .add(1, 0, 2, Network.MISSING)
          .add(1, 1, 2, 4)
          .add(2, 0, 1, 9)
          .build();

  private static double[] amounts(String dynamics, int slice, int source, int target) {
    Model model = Model.of(NETWORK, ModelSpec.of(dynamics, "gp"));
    CarryoverTerm memory = (CarryoverTerm) model.terms().get(model.terms().size() - 1);
    double[] amounts = new double[memory.parameters().get(0).size()];
    memory.amounts(model.history(), slice, source, target, amounts);
    return amounts;
  }

  @Test
  void thePastIsDiscountedAndAMissingCellIsSkipped() {
    assertThat(amounts("factor+memory", 3, 0, 1))
        .containsExactly(
            new double[] {3, (9 + 1 + 1.5) / (3 * 1.75), (9 + 1.8 + 4.86) / (3 * 2.71)},
            within(1e-12));
    assertThat(amounts("factor+memory", 3, 0, 2))
        .containsExactly(new double[] {0, 1.5 / (3 * 1.5), 2.7 / (3 * 1.9)}, within(1e-12));
    assertThat(amounts("factor+memory", 2, 0, 2))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
  }

  /** The mean counts of n2 are 3, 3 and 4.5, and those of n3 are 1.5, 4 and 0. */
  @Test
  void turnoverScalesTheLongPastByTheChangesOfTheNodes() {
    double second = (1.5 + 0.02) / ((4.5 + 2.7 + 2.43) / (3 * 2.71) + 0.02);
    double third = 0.02 / ((3.6 + 1.215) / (3 * 2.71) + 0.02);
    assertThat(amounts("factor+memory+turnover", 3, 1, 2)[3])
        .isCloseTo(3.6 / (3 * 2.71) * second * third, within(1e-12));
    assertThatThrownBy(() -> amounts("factor+turnover", 3, 1, 2))
        .hasMessageContaining("add memory");
  }
}
