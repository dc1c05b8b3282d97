package org.gpnet.examples.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Positions;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.theory.verify.Verifier;
import org.junit.jupiter.api.Test;

class HyperbolicDistanceTest {
  private static final Distance HYPERBOLIC = new HyperbolicDistance();
  private static final ModelSpec SPEC =
      ModelSpec.of("latent-space", "poisson").withDistance("mine");
  private static final int NODES = 10;

  private record Declaring(List<Motion> motions) implements Distance {
    @Override
    public double between(double[] x, double[] y) {
      return HYPERBOLIC.between(x, y);
    }

    @Override
    public void gradient(double[] x, double[] y, double[] gradient) {
      HYPERBOLIC.gradient(x, y, gradient);
    }

    @Override
    public List<Motion> symmetries(int dimensions) {
      return motions;
    }
  }

  private static Registry with(Distance distance) {
    return Registry.load().with(Distance.class, "mine", distance);
  }

  private static Network network() {
    return SimulationDesign.of(
            SPEC.withPrior("alpha.mean", 4).withPrior("alpha.sd", 0.3), with(HYPERBOLIC))
        .withNodes(NODES)
        .withSlices(2)
        .simulate(1)
        .network();
  }

  private static double[] point(double[] positions, int site) {
    return Arrays.copyOfRange(positions, 2 * site, 2 * site + 2);
  }

  /** A right triangle at the origin has cosh c = cosh a cosh b. */
  @Test
  void itKeepsTheHyperbolicTheoremOfPythagoras() {
    double c = HYPERBOLIC.between(new double[] {Math.sinh(1), 0}, new double[] {0, Math.sinh(2)});
    assertThat(Math.cosh(c)).isCloseTo(Math.cosh(1) * Math.cosh(2), within(1e-12));
  }

  /** Its one random check has a false-alarm rate of 1e-5. */
  @Test
  void itPassesItsChecks() {
    Verifier.of(with(HYPERBOLIC)).withTrials(50).distance("mine").assertPassed();
  }

  @Test
  void aFalseSymmetryIsRefusedBeforeAFit() {
    Registry shifting = with(new Declaring(List.of((x, amount) -> x[0] += amount)));
    Network network = network();
    assertThatThrownBy(() -> Model.of(network, SPEC, shifting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("symmetry 1 that the distance declares is none");
  }

  /** The two fits have the same draws, and differ only in how they align them. */
  @Test
  void theAlignmentKeepsEveryDistanceAndTakesOutTheBoosts() {
    FitOptions options = FitOptions.defaults().withChains(1).withDraws(200).withSearches(2);
    Fit fit = Fit.of(Model.of(network(), SPEC, with(HYPERBOLIC)), options);
    Positions aligned = fit.positions().orElseThrow();
    for (int draw = 0; draw < 200; draw += 20) {
      double[] raw = fit.draw(0, draw).values("x");
      double[] moved = aligned.draw(0, draw);
      for (int site = 0; site < 2 * NODES; site++) {
        for (int other = site / NODES * NODES; other < site; other++) {
          assertThat(HYPERBOLIC.between(point(moved, site), point(moved, other)))
              .isCloseTo(HYPERBOLIC.between(point(raw, site), point(raw, other)), within(1e-8));
        }
      }
    }
    Positions turnedOnly =
        Fit.of(Model.of(network(), SPEC, with(new Declaring(List.of()))), options)
            .positions()
            .orElseThrow();
    assertThat(variance(aligned)).isLessThan(0.7 * variance(turnedOnly));
  }

  private static double variance(Positions positions) {
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      sum += positions.covariance(0, node, 0, 0) + positions.covariance(0, node, 1, 1);
    }
    return sum;
  }
}
