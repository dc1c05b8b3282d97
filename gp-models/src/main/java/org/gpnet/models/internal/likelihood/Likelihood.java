package org.gpnet.models.internal.likelihood;

import org.jspecify.annotations.Nullable;

/** One thread's evaluator of the log-likelihood and its gradient. */
interface Likelihood {
  /**
   * Adds the gradient in the effects to {@code slopes}, and that in the parameters of the pair
   * terms and of the dispersion to {@code gradient}.
   *
   * @param cellScores if given, a loop over tiles writes the score of each cell to it
   * @return the log-likelihood without {@link CountLoop#constant}, if it is wanted; in any case a
   *     number that is not finite outside the support
   */
  double evaluate(
      Effects effects,
      double[][][] values,
      boolean withValue,
      Effects slopes,
      double[][][] gradient,
      double @Nullable [][] cellScores);
}
