package org.fmcit.internal.residual.model;

import org.fmcit.internal.residual.coding.Target;

/**
 * The negative log-likelihood of a row, up to a constant of the column, by which fits on different
 * scales are compared. The noise is taken to have Laplace's law, so that a few wild rows do not
 * choose the scale.
 */
final class Loss {
  private static final int FEWEST_RUNS = 32;

  private Loss() {}

  /** Of a fit to the response, which is the target on some scale. */
  static double of(Target target, float[] response, float[] residuals) {
    double sum = 0;
    for (float residual : residuals) {
      sum += Math.abs(residual);
    }
    return Math.log(sum + Float.MIN_NORMAL) - entropy(target, response);
  }

  /** The same for residuals that were divided by these spreads. */
  static double of(Target target, float[] response, float[] residuals, float[] spreads) {
    double logs = 0;
    for (float spread : spreads) {
      logs += spread == 1 ? 0 : Math.log(spread);
    }
    return of(target, response, residuals) + logs / spreads.length;
  }

  /**
   * The entropy of the column on a scale, from the widths of runs of neighbouring rows (Vasicek
   * 1976). Between two scales it differs by the mean logarithm of the Jacobian.
   */
  private static double entropy(Target target, float[] response) {
    int[] order = target.rows();
    int rows = order.length;
    int longest = Math.max(2, rows / FEWEST_RUNS);
    // The log of a random width falls short by this on average; normal scores are not random.
    double shortfall = response == target.scores() ? 0 : 0.5;
    double sum = 0;
    for (int from = 0, to; from < rows - 1; from = to) {
      int length = Math.max(2, Math.min(longest, Math.min(from, (rows - from) / 2)));
      to = Math.min(rows - 1, from + length);
      double width = Math.max(1e-12, response[order[to]] - response[order[from]]);
      sum += (to - from) * Math.log(width / (to - from)) + shortfall;
    }
    return sum / (rows - 1);
  }
}
