package org.fmcit.backend;

/**
 * AdamW (Kingma and Ba 2015; Loshchilov and Hutter 2019) with bias correction, on all parameters.
 *
 * @param rate the learning rate
 * @param decay each step first multiplies the parameters by {@code 1 - rate * decay}
 * @param clipNorm a gradient longer than this, over all parameters, is scaled down to it
 * @param averaging each step moves the average by this share towards the new parameters
 */
public record Optimizer(float rate, float decay, float clipNorm, float averaging) {
  /** The decay of the first moment. */
  public static final float BETA1 = 0.9f;

  /** The decay of the second moment. */
  public static final float BETA2 = 0.999f;

  /** Added to the root of the corrected second moment. */
  public static final float EPSILON = 1e-8f;

  /** Plain Adam: no decay, no clipping and no averaging. */
  public static Optimizer adam(float rate) {
    return new Optimizer(rate, 0, Float.POSITIVE_INFINITY, 1);
  }
}
