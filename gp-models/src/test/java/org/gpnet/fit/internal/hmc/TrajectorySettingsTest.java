package org.gpnet.fit.internal.hmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gpnet.fit.internal.crossings.Crossing;
import org.gpnet.fit.internal.crossings.ModePair;
import org.junit.jupiter.api.Test;

class TrajectorySettingsTest {
  @Test
  void comeBackWithTheirCrossings() {
    Crossing one =
        new Crossing(new ModePair(new double[] {1, 2}, new double[] {3, 4}, 5), 6, 0.1, 0.2);
    Crossing other =
        new Crossing(new ModePair(new double[] {7, 8}, new double[] {9, 0}, -1), 2, 0.3, 0.4);
    TrajectorySettings settings = new TrajectorySettings(0.25, 1.5, 1e4, 3, List.of(one, other));
    assertThat(TrajectorySettings.restore(settings.save()))
        .usingRecursiveComparison()
        .isEqualTo(settings);
  }

  @Test
  void thoseOfTheFirstReleaseHaveOneSweepForEachDraw() {
    assertThat(TrajectorySettings.restore(new double[] {0.25, 1.5, 1e4}))
        .isEqualTo(new TrajectorySettings(0.25, 1.5, 1e4, 1, List.of()));
  }
}
