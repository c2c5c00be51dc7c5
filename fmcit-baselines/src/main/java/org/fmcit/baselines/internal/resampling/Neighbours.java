package org.fmcit.baselines.internal.resampling;

import java.util.Arrays;

/** Nearest rows by Euclidean distance, found by trying all of them. */
public final class Neighbours {
  private final double[][] columns;

  /** A power of two that keeps the squares of huge or tiny values in range. */
  private final double unit;

  public Neighbours(double[][] columns) {
    this.columns = columns;
    double largest =
        Arrays.stream(columns).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(1);
    this.unit = Math.scalb(1.0, -Math.getExponent(largest));
  }

  /**
   * The {@code count} rows below {@code candidates} that are nearest to a row, nearest first. Ties
   * go to the next rows in cyclic order, so that equal rows do not all share a few neighbours.
   */
  public int[] nearest(int row, int candidates, int count) {
    double[] distances = new double[candidates];
    for (double[] column : columns) {
      double centre = column[row] * unit;
      for (int other = 0; other < candidates; other++) {
        double difference = column[other] * unit - centre;
        distances[other] += difference * difference;
      }
    }
    int[] nearest = new int[count];
    int other = row % candidates;
    for (int seen = 0; seen < candidates; seen++) {
      int place = Math.min(seen, count);
      for (; place > 0 && distances[other] < distances[nearest[place - 1]]; place--) {
        if (place < count) {
          nearest[place] = nearest[place - 1];
        }
      }
      if (place < count) {
        nearest[place] = other;
      }
      other = other + 1 == candidates ? 0 : other + 1;
    }
    return nearest;
  }
}
