package org.fmcit.baselines.internal;

import java.util.Arrays;

/** Columns with mean 0 and standard deviation 1 (divisor n − 1). A constant becomes zeros. */
public final class Standardised {
  private Standardised() {}

  /** A standardised copy of each column. */
  public static double[][] of(double[][] columns) {
    return Arrays.stream(columns).map(Standardised::of).toArray(double[][]::new);
  }

  /** A standardised copy. */
  public static double[] of(double[] values) {
    int n = values.length;
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    // Scaling by a power of two keeps the squares in range, and measuring from the first value
    // removes a large offset. Neither costs a digit.
    double unit = Math.scalb(1.0, -Math.getExponent(largest));
    double[] result = new double[n];
    double sum = 0;
    for (int i = 0; i < n; i++) {
      result[i] = values[i] * unit - values[0] * unit;
      sum += result[i];
    }
    double mean = sum / n;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      result[i] -= mean;
      squares += result[i] * result[i];
    }
    double scale = squares > 0 ? Math.sqrt((n - 1) / squares) : 0;
    for (int i = 0; i < n; i++) {
      result[i] *= scale;
    }
    return result;
  }
}
