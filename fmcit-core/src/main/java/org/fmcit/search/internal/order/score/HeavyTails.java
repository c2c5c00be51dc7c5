package org.fmcit.search.internal.order.score;

/**
 * Student's t noise, with a scale of its own on either side of zero (Fernández and Steel, JASA
 * 1998), so that it follows skewed noise too.
 */
final class HeavyTails {
  private static final float DEGREES = 4;

  // The density of that t at zero, as a multiple of the normal's.
  private static final double PEAK = 0.375 * Math.sqrt(2 * Math.PI);

  // The most by which the two scales may differ, and the least variance below zero.
  private static final double MAX_RATIO = 4;
  private static final double MIN_VARIANCE = 1e-3;

  // The precisions, that is the inverse squared scales.
  private float below = 1;
  private float above = 1;

  /**
   * Moves the scales towards these residuals, and sets the weights under which least squares raise
   * the likelihood.
   */
  void weigh(float[] residuals, float[] weights) {
    setWeights(residuals, weights);
    double squares = 0;
    double signed = 0;
    for (int row = 0; row < residuals.length; row++) {
      float weighted = weights[row] * residuals[row];
      squares += weighted * residuals[row];
      signed += weighted * Math.abs(residuals[row]);
    }
    double left = (squares - signed) / 2 / below;
    double right = (squares + signed) / 2 / above;
    double ratio =
        Math.max(1 / MAX_RATIO, Math.min(MAX_RATIO, Math.cbrt((right + 1) / (left + 1))));
    double variance = (left + right / (ratio * ratio)) / residuals.length;
    below = (float) (1 / Math.max(variance, MIN_VARIANCE));
    above = (float) (below / (ratio * ratio));
    setWeights(residuals, weights);
  }

  private void setWeights(float[] residuals, float[] weights) {
    for (int row = 0; row < residuals.length; row++) {
      float e = residuals[row];
      float precision = precision(e);
      weights[row] = precision * (DEGREES + 1) / (DEGREES + precision * e * e);
    }
  }

  /** The precision on a residual's side. A branch would be mispredicted half of the time. */
  private float precision(float residual) {
    return above + (below - above) * (Float.floatToRawIntBits(residual) >>> (Float.SIZE - 1));
  }

  /** The log-likelihood, less that of as many normal residuals with a mean square of 1. */
  double gain(float[] residuals) {
    double logs = 0;
    double product = 1;
    for (float e : residuals) {
      // One logarithm serves many rows.
      product *= 1 + precision(e) * e * e / DEGREES;
      if (product > Float.MAX_VALUE) {
        logs += Math.log(product);
        product = 1;
      }
    }
    double meanScale = (1 / Math.sqrt(below) + 1 / Math.sqrt(above)) / 2;
    return residuals.length * (Math.log(PEAK / meanScale) + 0.5)
        - (DEGREES + 1) / 2 * (logs + Math.log(product));
  }
}
