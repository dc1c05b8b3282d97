package org.gpnet.models.internal.likelihood;

import java.util.List;
import org.gpnet.distribution.internal.LogProbability;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.families.NegativeBinomialDispersion;
import org.gpnet.models.internal.families.PowerDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.Dispersion;

/** The family's part of the cell loop: from the means of a run of cells to their scores. */
interface CountLoop {
  /** The loop for this family, over these tiles. */
  static CountLoop of(ModelParts model, Tiles window, List<Tiles.Tile> tiles, Loops loops) {
    Dispersion dispersion = model.dispersion();
    if (dispersion instanceof GpDispersion gp) {
      return new GpLoop(gp, loops, 1);
    }
    if (dispersion instanceof PowerDispersion) {
      return new PowerLoop(loops);
    }
    return dispersion instanceof NegativeBinomialDispersion
        ? new NegativeBinomialLoop(tiles, loops)
        : new AnyFamilyLoop(model, window, loops);
  }

  /** The part of the log-likelihood that the loop leaves out since no parameter changes it. */
  static double constant(ModelParts model) {
    double[] sum = {0};
    if (model.dispersion() instanceof GpDispersion
        || model.dispersion() instanceof PowerDispersion
        || model.dispersion() instanceof NegativeBinomialDispersion) {
      model
          .network()
          .forEachEntry(
              (slice, source, target, count) -> {
                if (count > 1 && slice >= model.firstSlice()) {
                  sum[0] -= LogProbability.logFactorial(count);
                }
              });
    }
    return sum[0];
  }

  /** Asks the loop to leave out Σ log λ, which the caller can get cheaply, and tells if it will. */
  default boolean leaveOutLogRates() {
    return false;
  }

  /** Starts an evaluation, and returns what must be added to every log mean. */
  double start(double[][] values);

  /** Whether {@link #run} takes the exponentials of the shifted log means. */
  boolean takesRates();

  /**
   * Writes the derivatives in the log means.
   *
   * @return as {@link Likelihood#evaluate}
   */
  double run(Tiles.Tile tile, double[] means, double[] scores, boolean withValue);

  /** Adds the gradient in the dispersion, for the cells since {@link #start} and their scores. */
  void addGradient(double scoreSum, double[][] gradient);
}
