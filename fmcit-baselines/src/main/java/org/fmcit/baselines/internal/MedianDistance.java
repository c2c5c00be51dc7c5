package org.fmcit.baselines.internal;

import java.util.Arrays;
import org.fmcit.internal.linalg.Algebra;

/** The median of the positive Euclidean distances between rows, the usual width of a kernel. */
public final class MedianDistance {
  /** A bucket is named by the exponent and the first four bits of the fraction. */
  private static final int BUCKET_SHIFT = 48;

  private MedianDistance() {}

  /** The median over the first {@code rows} rows, or 1 if they are all alike. */
  public static double of(double[][] columns, int rows, Algebra algebra) {
    double[] squares = new double[rows * (rows - 1) / 2];
    for (int row = 1; row < rows; row++) {
      algebra.routines().squaredDistances(columns, row, 0, row, squares, row * (row - 1) / 2);
    }
    // Counting by leading bits finds the few values near the middle, and only those are sorted.
    int[] counts = new int[1 << (Long.SIZE - 1 - BUCKET_SHIFT)];
    int zeros = 0;
    for (double square : squares) {
      counts[bucket(square)]++;
      zeros += square == 0 ? 1 : 0;
    }
    int positive = squares.length - zeros;
    if (positive == 0) {
      return 1;
    }
    int lower = zeros + (positive - 1) / 2;
    int upper = zeros + positive / 2;
    int first = 0;
    int before = 0;
    while (before + counts[first] <= lower) {
      before += counts[first++];
    }
    int last = first;
    int size = counts[first];
    while (before + size <= upper) {
      size += counts[++last];
    }
    double[] middle = new double[size];
    int filled = 0;
    for (double square : squares) {
      // One test of both bounds: each alone would be a coin toss for the branch predictor.
      if (((bucket(square) - first) | (last - bucket(square))) >= 0) {
        middle[filled++] = square;
      }
    }
    Arrays.sort(middle);
    return (Math.sqrt(middle[lower - before]) + Math.sqrt(middle[upper - before])) / 2;
  }

  private static int bucket(double square) {
    return (int) (Double.doubleToRawLongBits(square) >>> BUCKET_SHIFT);
  }
}
