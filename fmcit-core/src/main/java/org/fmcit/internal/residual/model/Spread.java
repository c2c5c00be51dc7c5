package org.fmcit.internal.residual.model;

import java.util.Optional;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;

/**
 * How the size of a regression's residuals changes with its conditions: a regression of their
 * absolute values with a logarithmic link, by Fisher's scoring (McCullagh and Nelder 1989).
 */
final class Spread {
  private static final int STEPS = 4;

  /** The deviations by which the fit's chi-squared must pass its mean. */
  private static final double DEVIATIONS = 4;

  /** A spread that explains less of the sizes' variance than this does no harm. */
  private static final double LEAST_SHARE = 0.02;

  /** A residual counts as at most this many times its expected size. */
  private static final float LARGEST_RATIO = 5;

  private static final float LARGEST_LOG = 4;

  /** Smaller cells say too little about a spread of their own. */
  private static final int FEWEST_ROWS_PER_MEAN = 8;

  private Spread() {}

  /** Each row's spread relative to the usual one, unless the data show no difference. */
  static Optional<float[]> fit(float[] residuals, ConditionSet set, Algebra algebra) {
    int rows = residuals.length;
    float[] sizes = new float[rows];
    for (int row = 0; row < rows; row++) {
      sizes[row] = Math.abs(residuals[row]);
    }
    float usual = (float) Vectors.mean(sizes);
    Terms terms =
        new Terms(
            rows < FEWEST_ROWS_PER_MEAN * set.meanCount() ? set.withoutMeans() : set, algebra);
    float[] spreads = Vectors.constant(rows, 1);
    float[] logs = new float[rows];
    for (int step = 0; step < STEPS; step++) {
      float[] working = new float[rows];
      for (int row = 0; row < rows; row++) {
        float ratio = sizes[row] / (usual * spreads[row]);
        working[row] = logs[row] + (ratio < LARGEST_RATIO ? ratio : LARGEST_RATIO) - 1;
      }
      logs = terms.plain().fitted(working);
      float[] rest = Vectors.difference(working, logs);
      // The first step is far from the fit of a strong spread, and would mistake that for a curve.
      boolean judged = step == 0 ? !isReal(working, logs, terms) : step == STEPS - 2;
      if (judged && terms.grow(rest, null, Vectors.variance(rest))) {
        logs = terms.plain().fitted(working);
      }
      if (step == 0 && !isReal(working, logs, terms)) {
        return Optional.empty();
      }
      for (int row = 0; row < rows; row++) {
        logs[row] = Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logs[row]));
        spreads[row] = (float) Math.exp(logs[row]);
      }
    }
    return Optional.of(spreads);
  }

  private static boolean isReal(float[] response, float[] fitted, Terms terms) {
    int rows = response.length;
    double degrees = terms.plain().degrees() - 1;
    double statistic = rows * Vectors.variance(fitted) / Vectors.variance(response);
    return degrees > 0
        && statistic > degrees + Math.max(DEVIATIONS * Math.sqrt(2 * degrees), LEAST_SHARE * rows);
  }
}
