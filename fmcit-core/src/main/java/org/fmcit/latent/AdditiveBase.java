package org.fmcit.latent;

import java.util.List;
import java.util.Optional;

/**
 * The additive fit of a target on a set: a ridge plane, and a curve for each condition that needs
 * one. The flow models the standardised residual, so the network only has to learn interactions and
 * changes of shape. A small network would not resolve a mean that varies fast.
 *
 * @param means the fit of each row
 * @param spread the residual's standard deviation
 */
record AdditiveBase(float[] means, float spread) {
  private static final double SMALLEST_SPREAD = 1e-3;

  /** Backfitting (Hastie and Tibshirani 1990), in two sweeps. */
  static AdditiveBase fit(float[] target, List<Integer> set, Scores scores) {
    float[] residuals = target.clone();
    add(residuals, -1, Ridge.fit(target, scores.inputs(set)));
    float[][] curves = new float[set.size()][0];
    int bent = 0;
    for (int sweep = 0; sweep == 0 || (sweep == 1 && bent > 0 && set.size() > 1); sweep++) {
      for (int i = 0; i < curves.length; i++) {
        Optional<Smoother> smoother = scores.condition(set.get(i)).smoother();
        if (smoother.isPresent()) {
          add(residuals, 1, curves[i]);
          curves[i] = smoother.get().fit(residuals);
          add(residuals, -1, curves[i]);
          bent += curves[i].length > 0 ? 1 : 0;
        }
      }
    }
    float[] means = target.clone();
    add(means, -1, residuals);
    double deviation = Math.sqrt(Ridge.dot(residuals, residuals) / target.length);
    return new AdditiveBase(means, (float) Math.max(SMALLEST_SPREAD, deviation));
  }

  private static void add(float[] sums, float sign, float[] terms) {
    for (int row = 0; row < terms.length; row++) {
      sums[row] += sign * terms[row];
    }
  }

  /** The standardised residuals of these values of the target. */
  float[] residuals(float[] values) {
    float[] residuals = new float[values.length];
    for (int row = 0; row < values.length; row++) {
      residuals[row] = (values[row] - means[row]) / spread;
    }
    return residuals;
  }
}
