package org.fmcit.baselines.internal;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Seed;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.Tails;

/** The law of Σ λ_k χ²_1 with independent terms and positive weights λ. Without weights, p is 1. */
public final class WeightedChiSquared {
  private WeightedChiSquared() {}

  /** The upper tail of the gamma law with this mean and variance (Satterthwaite and Welch). */
  public static double gammaTail(double statistic, double mean, double variance) {
    return mean > 0 && variance > 0
        ? Tails.gamma(mean / variance * mean, mean / variance * statistic)
        : 1;
  }

  /** The upper tail by two moments. */
  public static double gammaTail(double statistic, double[] weights) {
    return gammaTail(statistic, cumulant(weights, 1), cumulant(weights, 2));
  }

  /** The upper tail by three moments (Hall, Buckley and Eagleson). */
  public static double hbeTail(double statistic, double[] weights) {
    if (weights.length == 0) {
      return 1;
    }
    double total = cumulant(weights, 1);
    double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    double variance = cumulant(shares, 2);
    double degrees = 8 * Math.pow(variance, 3) / Math.pow(cumulant(shares, 3), 2);
    double excess = statistic / total - 1;
    return Tails.chiSquared(degrees, degrees + excess * Math.sqrt(2 * degrees / variance));
  }

  /** The cumulant 2^(r − 1) (r − 1)! Σ λ^r of order r. */
  public static double cumulant(double[] weights, int order) {
    double sum = 0;
    for (double weight : weights) {
      double term = weight;
      for (int r = 1; r < order; r++) {
        term *= 2 * r * weight;
      }
      sum += term;
    }
    return sum;
  }

  /** Independent draws from the law. */
  public static double[] draw(double[] weights, int count, Seed seed) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(seed.random());
    double[] draws = new double[count];
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      for (double weight : weights) {
        double value = normal.sample();
        draws[i] += weight * value * value;
      }
    }
    return draws;
  }

  /** The share of the draws that exceed the statistic; 1 if they are all zero. */
  public static double shareAbove(double statistic, double[] draws) {
    if (Arrays.stream(draws).allMatch(draw -> draw == 0)) {
      return 1;
    }
    return (double) Arrays.stream(draws).filter(draw -> draw > statistic).count() / draws.length;
  }
}
