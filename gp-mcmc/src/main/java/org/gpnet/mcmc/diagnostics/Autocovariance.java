package org.gpnet.mcmc.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The autocovariance averaged over chains, with the chain's length as divisor, computed as far as
 * it is asked for. Chains that mix well need a handful of lags; sticky ones get all at once by FFT.
 */
final class Autocovariance {
  private static final int LAGS_PER_PASS = 4;
  private static final int DIRECT_LAGS = 96;

  private final int length;
  private final double[] means;

  /** Each chain less its mean, followed by zeros that let a pass run past its end. */
  private final double[][] centred;

  private double[] productSums = new double[0];
  private int knownLags;

  Autocovariance(int chains, int length) {
    this.length = length;
    means = new double[chains];
    centred = new double[chains][length + LAGS_PER_PASS - 1];
  }

  static Autocovariance ofOneChain(double[] chain) {
    Autocovariance autocovariance = new Autocovariance(1, chain.length);
    autocovariance.load(chain);
    return autocovariance;
  }

  /** Starts afresh on the chains laid end to end at the start of an array. */
  void load(double[] series) {
    productSums = new double[DIRECT_LAGS];
    knownLags = 0;
    for (int chain = 0; chain < centred.length; chain++) {
      means[chain] = Sums.mean(series, chain * length, length);
      System.arraycopy(series, chain * length, centred[chain], 0, length);
      for (int start = 0; start < length; start += Blocks.SIZE) {
        subtract(means[chain], centred[chain], start, Blocks.end(start, length));
      }
    }
  }

  double varianceOfMeans() {
    return Sums.variance(means);
  }

  /** For a lag less than the length. */
  double at(int lag) {
    if (lag >= knownLags && lag >= DIRECT_LAGS) {
      productSums = allProductSums();
      knownLags = length;
    }
    for (; knownLags <= lag; knownLags += LAGS_PER_PASS) {
      for (double[] chain : centred) {
        for (int start = knownLags; start < length; start += Blocks.SIZE) {
          addProducts(chain, knownLags, productSums, start, Blocks.end(start, length));
        }
      }
    }
    return productSums[lag] / length / centred.length;
  }

  private static void subtract(double mean, double[] chain, int from, int to) {
    for (int index = from; index < to; index++) {
      chain[index] -= mean;
    }
  }

  /** Four independent sums cost little more than one, which would wait on its own additions. */
  private static void addProducts(double[] chain, int lag, double[] sums, int from, int to) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int later = from; later < to; later++) {
      double earlier = chain[later - lag];
      sum0 += earlier * chain[later];
      sum1 += earlier * chain[later + 1];
      sum2 += earlier * chain[later + 2];
      sum3 += earlier * chain[later + 3];
    }
    sums[lag] += sum0;
    sums[lag + 1] += sum1;
    sums[lag + 2] += sum2;
    sums[lag + 3] += sum3;
  }

  /** The sums for all lags at once, through the power spectrum of the chains padded with zeros. */
  private double[] allProductSums() {
    int size = 2 * Integer.highestOneBit(2 * length - 1);
    double[] power = new double[size];
    // Two real chains ride in one complex series: their cross terms end up in the imaginary part.
    for (int first = 0; first < centred.length; first += 2) {
      double[] real = Arrays.copyOf(centred[first], size);
      double[] imaginary =
          first + 1 < centred.length ? Arrays.copyOf(centred[first + 1], size) : new double[size];
      transform(real, imaginary);
      for (int index = 0; index < size; index++) {
        power[index] += (real[index] * real[index] + imaginary[index] * imaginary[index]) / size;
      }
    }
    transform(power, new double[size]);
    return power;
  }

  private static void transform(double[] real, double[] imaginary) {
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
  }
}
