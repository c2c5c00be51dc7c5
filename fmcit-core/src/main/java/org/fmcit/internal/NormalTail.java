package org.fmcit.internal;

/**
 * The two-sided normal tail in one exponential and one short polynomial, good to twelve digits.
 *
 * <p>The smooth factor f(x) = exp(x²) erfc(x) solves f' = 2xf − 2/√π, which gives its Taylor series
 * about any point. The table is filled from right to left, the direction in which errors die out.
 */
final class NormalTail {
  private static final int NODES_PER_UNIT = 8;
  private static final int TERMS = 10;
  private static final int TERMS_BETWEEN_NODES = 40;
  private static final int LAST_NODE = 30 * NODES_PER_UNIT;
  private static final double UNDERFLOW = 27.3;
  private static final double[] SERIES = tabulate();

  private NormalTail() {}

  /** The chance that a standard normal is further from zero than z. */
  static double twoSided(double z) {
    double x = Math.abs(z) * Math.sqrt(0.5);
    if (x == 0 || x > UNDERFLOW) {
      return x == 0 ? 1 : 0;
    }
    int node = (int) (x * NODES_PER_UNIT + 0.5);
    double factor = evaluate(SERIES, node * TERMS, TERMS, x - (double) node / NODES_PER_UNIT);
    return Math.min(1, factor * Math.exp(-0.5 * z * z));
  }

  private static double[] tabulate() {
    double[] table = new double[(LAST_NODE + 1) * TERMS];
    double[] series = new double[TERMS_BETWEEN_NODES];
    double value = NODES_PER_UNIT / (LAST_NODE * Math.sqrt(Math.PI));
    for (int node = LAST_NODE; node >= 0; node--) {
      double x = (double) node / NODES_PER_UNIT;
      series[0] = value;
      series[1] = 2 * x * value - 2 / Math.sqrt(Math.PI);
      for (int k = 2; k < series.length; k++) {
        series[k] = 2 * (x * series[k - 1] + series[k - 2]) / k;
      }
      System.arraycopy(series, 0, table, node * TERMS, TERMS);
      value = evaluate(series, 0, series.length, -1.0 / NODES_PER_UNIT);
    }
    return table;
  }

  private static double evaluate(double[] coefficients, int from, int terms, double step) {
    double sum = 0;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum * step + coefficients[from + k];
    }
    return sum;
  }
}
