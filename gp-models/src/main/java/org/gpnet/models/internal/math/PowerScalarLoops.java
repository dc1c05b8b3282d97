package org.gpnet.models.internal.math;

/** The loops of {@code gp-power} in plain Java. */
final class PowerScalarLoops implements PowerLoops {
  @Override
  public void excesses(
      double zeta, double kappa, double[] means, double[] logs, double[] excesses, int length) {
    for (int k = 0; k < length; k++) {
      logs[k] = Math.log(1 + means[k]);
      excesses[k] = Math.exp(zeta + kappa * logs[k]);
    }
  }

  @Override
  public void rates(
      double[] counts,
      double[] means,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      int length) {
    for (int k = 0; k < length; k++) {
      inverseRoots[k] = 1 / Math.sqrt(0.25 + excesses[k]);
      rates[k] = means[k] * inverseRoots[k];
      bases[k] = rates[k] + (1 - inverseRoots[k]) * counts[k];
    }
  }

  @Override
  public void scores(
      double[] counts,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      double[] scores,
      double[] slopes,
      int length) {
    for (int k = 0; k < length; k++) {
      double ratio = (counts[k] - 1) / bases[k] - 1;
      double score = 1 + ratio * rates[k];
      double slope =
          (inverseRoots[k] * counts[k] * ratio - score)
              * excesses[k]
              * inverseRoots[k]
              * inverseRoots[k]
              / 2;
      scores[k] = counts[k] < 0 ? 0 : score;
      slopes[k] = counts[k] < 0 ? 0 : slope;
    }
  }

  @Override
  public boolean endsBefore(
      int count, double[] inverseRoots, double[] rates, double[] bases, int length) {
    for (int k = 0; k < length; k++) {
      if (bases[k] <= 0 || rates[k] + (1 - inverseRoots[k]) * count <= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void chain(
      double kappa,
      double[] means,
      double[] logs,
      double[] slopes,
      double[] scores,
      double[] sums,
      int length) {
    for (int k = 0; k < length; k++) {
      scores[k] += kappa * slopes[k] * means[k] / (1 + means[k]);
      sums[0] += slopes[k];
      sums[1] += slopes[k] * logs[k];
    }
  }
}
