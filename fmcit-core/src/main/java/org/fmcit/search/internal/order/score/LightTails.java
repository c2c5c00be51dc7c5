package org.fmcit.search.internal.order.score;

import org.apache.commons.math3.special.Gamma;

/**
 * Noise with a density proportional to exp(−|e / a|^p), for p of 4, 8 or 16. The larger p is, the
 * nearer it comes to uniform noise.
 */
final class LightTails {
  private static final int[] POWERS = {4, 8, 16};

  private LightTails() {}

  /** The rise in log-likelihood over normal noise, for residuals with a mean square of 1. */
  static double gain(float[] residuals) {
    double[] sums = new double[POWERS.length];
    for (float residual : residuals) {
      double power = residual * residual;
      for (int i = 0; i < sums.length; i++) {
        power *= power;
        sums[i] += power;
      }
    }
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sums.length; i++) {
      double p = POWERS[i];
      double logScale = Math.log(p * sums[i] / residuals.length) / p;
      best = Math.max(best, -Math.log(2) - logScale - Gamma.logGamma(1 + 1 / p) - 1 / p);
    }
    double normal = -Math.log(2 * Math.PI * Math.E) / 2;
    return residuals.length * (best - normal);
  }
}
