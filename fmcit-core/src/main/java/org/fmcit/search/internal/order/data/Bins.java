package org.fmcit.search.internal.order.data;

/** A column's rows in a few groups, so that a model of the spread is fitted to sums, not rows. */
public final class Bins {
  // An amount is cut into this many equal steps of its normal score, between -REACH and REACH.
  private static final int STEPS = 20;
  private static final double REACH = 2.5;

  private final byte[] ofRow;
  private final int[] counts;
  private final double[][] shapes;

  private Bins(Levels levels, int[] ofLevel, int size, double[][] shapes) {
    this.shapes = shapes;
    ofRow = new byte[levels.ofRow.length];
    counts = new int[size];
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = (byte) ofLevel[levels.ofRow[row]];
      counts[ofRow[row]]++;
    }
  }

  static Bins ofLevels(Levels levels) {
    int[] same = new int[levels.size()];
    java.util.Arrays.setAll(same, k -> k);
    return new Bins(levels, same, same.length, new double[0][]);
  }

  static Bins ofScores(Levels levels, double[] normalScores) {
    int[] steps = new int[levels.size()];
    for (int k = 0; k < steps.length; k++) {
      int step = (int) ((normalScores[k] + REACH) / (2 * REACH) * STEPS);
      steps[k] = Math.max(0, Math.min(STEPS - 1, step));
    }
    double[][] shapes = new double[2][STEPS];
    for (int step = 0; step < STEPS; step++) {
      double score = (2 * step + 1 - STEPS) * REACH / STEPS;
      shapes[0][step] = Math.tanh(score / SQUASH);
      shapes[1][step] = shapes[0][step] * shapes[0][step];
    }
    return new Bins(levels, steps, STEPS, shapes);
  }

  static final double SQUASH = 2;

  /** Each row's bin. The array is shared. */
  public byte[] ofRow() {
    return ofRow;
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
