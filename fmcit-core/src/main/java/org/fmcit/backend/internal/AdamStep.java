package org.fmcit.backend.internal;

import org.fmcit.backend.Optimizer;

/**
 * The coefficients of one AdamW step, with the bias corrections folded in.
 *
 * @param scale the factor on the gradient, below 1 if it is clipped
 * @param shrink the factor on the parameters
 */
public record AdamStep(float scale, float shrink, float rate, float epsilon, float averaging) {
  /**
   * Adding and subtracting this flushes a dying moment to zero before it turns subnormal and slow.
   */
  public static final float FLUSH = 1e-20f;

  /** For the step of this number, counted from 1. */
  public static AdamStep of(Optimizer optimizer, int step, double gradientNorm) {
    double firstCorrection = 1 - Math.pow(Optimizer.BETA1, step);
    double rootOfSecondCorrection = Math.sqrt(1 - Math.pow(Optimizer.BETA2, step));
    float scale =
        gradientNorm > optimizer.clipNorm() ? (float) (optimizer.clipNorm() / gradientNorm) : 1;
    float shrink = 1 - optimizer.rate() * optimizer.decay();
    float rate = (float) (optimizer.rate() * rootOfSecondCorrection / firstCorrection);
    float epsilon = (float) (Optimizer.EPSILON * rootOfSecondCorrection);
    return new AdamStep(scale, shrink, rate, epsilon, optimizer.averaging());
  }
}
