package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingRuleTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a little short: half as many again, 1000, 1250, 10000, 1e9, 1500",
    "far short: twice as many, 1000, 9000, 10000, 1e9, 2000",
    "costly but near its goal, 1000, 1500, 10000, 300, 1500",
    "costly and far from it, 1000, 2500, 10000, 300, 1000",
    "costly and in doubt at the first look, 250, 3500, 10000, 300, 500",
    "costly and hopeless at the first look, 250, 7000, 10000, 3000, 250",
    "cheap enough for the benefit of the doubt, 1000, 70000, 10000, 1e9, 2000",
    "hopeless later, 2000, 7000, 10000, 3000, 2000",
    "no memory for more, 1000, 1500, 1050, 1e9, 1000"
  })
  void goesOn(String when, int draws, double needed, double byMemory, double byWork, int next) {
    assertThat(StoppingRule.nextTarget(draws, needed, byMemory, byWork)).isEqualTo(next);
  }
}
