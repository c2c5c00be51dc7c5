package org.fmcit.baselines.internal.trees;

import java.util.Arrays;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Ranks;

/**
 * One input of a tree model: its values on the training rows, then on the held-out rows. It is
 * sorted once, however many models use it.
 */
public final class Feature {
  private final double[] values;
  private final Lazy<int[]> descending;

  public Feature(double[] values, int trainingRows) {
    // Adding zero turns -0.0 into 0.0.
    this.values = Arrays.stream(values).map(value -> value + 0.0).toArray();
    this.descending = new Lazy<>(() -> sort(this.values, trainingRows));
  }

  double[] values() {
    return values;
  }

  /** The training rows from the largest value to the smallest. */
  int[] descending() {
    return descending.get();
  }

  private static int[] sort(double[] values, int rows) {
    return Ranks.order(Arrays.stream(values, 0, rows).map(value -> -value).toArray());
  }
}
