package org.gpnet.theory.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.theory.verify.FaultyCells.Fault;
import org.gpnet.theory.verify.Verification.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each random check has a false-alarm rate of 1e-5, and all of them together one under 2e-3. */
class CellVerifierTest {
  private static final Registry BUILT_IN = Registry.load();

  private static Verification verify(String kind, Fault fault, Networks networks) {
    Verifier verifier =
        Verifier.of(
                BUILT_IN
                    .with(Distance.class, "mine", FaultyCells.distance(fault))
                    .with(Dynamics.class, "mine", FaultyCells.dynamics(kind, fault))
                    .with(Family.class, "mine", FaultyCells.family(fault)))
            .withNetworks(networks)
            .withTrials(50);
    return switch (kind) {
      case "distance" -> verifier.distance("mine");
      case "law" -> verifier.family("mine");
      default -> verifier.dynamics("mine");
    };
  }

  private static void assertAllPassed(Verification verification) {
    assertThat(verification.checks())
        .as(verification.toString())
        .isNotEmpty()
        .allMatch(check -> check.outcome() == Outcome.PASSED);
  }

  @ParameterizedTest
  @CsvSource({
    "paths, SCALED, structure (path), added as it is",
    "paths, OTHER_PRIOR, structure (path), curvature",
    "paths, ONE_SIDED, term value (path), both orders",
    "dyads, NOT_LASTING, term value (dyad), one value in all slices",
    "echo, NO_GIVEN, term value (echo), given must make the term anew",
    "echo, SEES_ITS_COUNT, term value (echo), only the counts before",
    "carry, SEES_ITS_COUNT, term value (carry), only the counts before",
    "carry, NEVER_ZERO, term value (carry), zero for a pair",
    "law, SEES_ITS_COUNT, family cells, only the counts before",
    "law, MASS, family probabilities, sum to 1.01",
    "distance, UNDECLARED, identifiability, only the prior",
    "distance, FALSE_SYMMETRY, distance motions, symmetry 1 that the distance declares is none"
  })
  void namesTheOnePartThatIsWrong(String kind, Fault fault, String part, String words) {
    Verification verification = verify(kind, fault, Networks.UNDIRECTED);
    assertThat(verification.failures())
        .as(verification.toString())
        .singleElement()
        .satisfies(check -> assertThat(check.part()).isEqualTo(part))
        .satisfies(check -> assertThat(check.detail()).contains(words));
  }

  @ParameterizedTest
  @CsvSource({
    "paths, TWO_MODE",
    "dyads, DIRECTED",
    "echo, DIRECTED",
    "carry, UNDIRECTED",
    "law, TWO_MODE",
    "distance, UNDIRECTED"
  })
  void passesTheSamePartsWithoutAFault(String kind, Networks networks) {
    assertAllPassed(verify(kind, Fault.NONE, networks));
  }

  static Stream<Arguments> termsAndNetworks() {
    return Stream.of(Networks.values())
        .flatMap(
            networks ->
                Stream.of(
                        "factor+pairs+activity+memory",
                        "positions+memory+seasonal",
                        "ingarch+positions+pairs+activity")
                    .map(dynamics -> Arguments.of(dynamics, networks)));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("termsAndNetworks")
  void passesTheBuiltInTerms(String dynamics, Networks networks) {
    assertAllPassed(
        Verifier.of(BUILT_IN).withNetworks(networks).withTrials(100).dynamics(dynamics));
  }
}
