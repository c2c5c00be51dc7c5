package org.fmcit.search.internal.order.data;

/** A column's rows in a few groups, so that a model of the spread is fitted to sums, not rows. */
public final class Bins {
  // An amount is cut into this many equal steps of its normal score, between -REACH and REACH.
  private static final int STEPS = 20;
  private static final double REACH = 2.5;

  private static final double[][] TREND_AND_SQUARE = trendAndSquare();
  private static final double[][] NO_SHAPES = {};

  private final Groups groups;
  private final int[] counts;
  private final double[][] shapes;

  private Bins(Groups groups, double[][] shapes) {
    this.groups = groups;
    this.shapes = shapes;
    counts = new int[groups.count()];
    for (byte group : groups.ofRow()) {
      counts[group]++;
    }
  }

  static Bins ofLevels(Groups levels) {
    return new Bins(levels, NO_SHAPES);
  }

  static Bins ofScores(Levels levels, double[] normalScores) {
    int[] steps = new int[levels.size()];
    for (int k = 0; k < steps.length; k++) {
      int step = (int) ((normalScores[k] + REACH) / (2 * REACH) * STEPS);
      steps[k] = Math.max(0, Math.min(STEPS - 1, step));
    }
    return new Bins(new Groups(levels, steps), TREND_AND_SQUARE);
  }

  /** The trend is tanh(g / 2) of the normal score g, so that no tail sets an extreme spread. */
  private static double[][] trendAndSquare() {
    double[][] shapes = new double[2][STEPS];
    for (int step = 0; step < STEPS; step++) {
      shapes[0][step] = Math.tanh((2 * step + 1 - STEPS) * REACH / STEPS / 2);
      shapes[1][step] = shapes[0][step] * shapes[0][step];
    }
    return shapes;
  }

  /** Each row's bin. The array is shared. */
  public byte[] ofRow() {
    return groups.ofRow();
  }

  /** The rows in each bin. The array is shared. */
  public int[] counts() {
    return counts;
  }

  /** An amount's trend and its square at each bin; none where the bins are levels. */
  public double[][] shapes() {
    return shapes;
  }
}
