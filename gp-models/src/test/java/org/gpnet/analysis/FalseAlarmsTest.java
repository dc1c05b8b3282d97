package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rates of false alarms that docs/findings.md states. At a true rate of 5%, a limit of 6 in 40
 * is passed once in 300.
 */
@Tag("long")
class FalseAlarmsTest {
  private static final int FITS = 40;
  private static final int MOST_ALARMS = 6;

  @ParameterizedTest
  @CsvSource({
    "factor,gp",
    "factor,poisson",
    "autoregressive,gp",
    "latent-space,gp",
    "factor+pairs+activity,gp-power",
    "factor+memory,gp-power"
  })
  void dataFromTheFittedModelRaiseFewAlarms(String dynamics, String family) {
    int criticised = 0;
    int changed = 0;
    Map<Surprise.Kind, Integer> surprised = new EnumMap<>(Surprise.Kind.class);
    for (int seed = 1; seed <= FITS; seed++) {
      Findings findings =
          Findings.of(
              Simulated.fit(Simulated.network(dynamics, family, 20, 8, seed), dynamics, family));
      criticised += findings.criticism().isQuiet() ? 0 : 1;
      changed += findings.changes().list().isEmpty() ? 0 : 1;
      findings.surprises().stream()
          .map(Surprise::kind)
          .distinct()
          .forEach(kind -> surprised.merge(kind, 1, Integer::sum));
    }
    System.out.printf(
        "%s %s: criticised %d, surprised %s, changed %d%n",
        dynamics, family, criticised, surprised, changed);
    assertThat(criticised).isLessThanOrEqualTo(MOST_ALARMS);
    assertThat(surprised.values()).allMatch(alarms -> alarms <= MOST_ALARMS);
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "4"})
  void groupsAreFoundWhereTheyArePlantedAndNowhereElse(int centres) {
    int wrong = 0;
    for (int seed = 1; seed <= FITS; seed++) {
      Groups groups =
          Findings.of(Simulated.fit(Planted.groups(32, centres, seed), "latent-space", "gp"))
              .groups()
              .orElseThrow();
      wrong += Math.max(1, groups.count()) == centres ? 0 : 1;
    }
    System.out.printf("%d centres: the wrong number of groups in %d%n", centres, wrong);
    assertThat(wrong).isLessThanOrEqualTo(MOST_ALARMS);
  }
}
