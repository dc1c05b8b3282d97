package org.gpnet.mcmc;

/**
 * Tunes a step size towards an acceptance rate, by stochastic approximation of its logarithm. The
 * gain falls only when the error changes sign (Kesten 1958), so a far start is left quickly.
 */
public final class StepTuner {
  private final double target;
  private final double logLargest;
  private double logStep;
  private double logAverage;
  private int crossings;
  private int updates;
  private boolean wasAbove;

  /** Starts at a step size, which will never exceed {@code largest}. */
  public StepTuner(double start, double largest, double targetAcceptance) {
    this.target = targetAcceptance;
    this.logLargest = Math.log(largest);
    this.logStep = Math.min(Math.log(start), logLargest);
    this.logAverage = logStep;
  }

  /** A tuner with the same aim that starts afresh at this step size. */
  StepTuner from(double start) {
    return new StepTuner(start, Math.exp(logLargest), target);
  }

  /** Learns from the acceptance probability of the last step. */
  public void update(double acceptance) {
    boolean above = acceptance > target;
    crossings += above != wasAbove && updates > 0 ? 1 : 0;
    wasAbove = above;
    logStep += (acceptance - target) / Math.pow(1 + crossings, 0.6);
    logStep = Math.max(-300, Math.min(logStep, logLargest));
    logAverage += (logStep - logAverage) * 3 / (3 + updates++);
  }

  /** The step size to try next. */
  public double current() {
    return Math.exp(logStep);
  }

  /** The step size to keep after warm-up: an average that favours the later ones. */
  public double tuned() {
    return Math.exp(logAverage);
  }
}
