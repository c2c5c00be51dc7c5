package org.fmcit.basis;

import org.fmcit.internal.residual.coding.CodedColumn;

/**
 * How a column's rows share their values, which says whether inner products can test it.
 *
 * @param factor whether it has few values, or is categorical
 * @param discrete whether it is a factor or has heavy ties
 * @param rarestShare the share of the rows in the rarest value of a factor; otherwise, the share
 *     outside the commonest value
 * @param manyLevels whether it has too many levels for a function each
 */
record Ties(boolean factor, boolean discrete, double rarestShare, boolean manyLevels) {
  private static final int MOST_LEVELS = 40;

  static Ties ofLevels(int[] counts, int rows) {
    int rarest = rows;
    for (int count : counts) {
      rarest = Math.min(rarest, count);
    }
    return new Ties(true, true, rarest / (double) rows, counts.length > MOST_LEVELS);
  }

  /** From mean ranks, which are whole or half numbers. */
  static Ties ofRanks(double[] ranks) {
    int rows = ranks.length;
    int[] counts = new int[2 * rows + 1];
    for (double rank : ranks) {
      counts[(int) (2 * rank)]++;
    }
    int distinct = 0;
    int rarest = rows;
    int commonest = 0;
    double pairs = 0;
    for (int count : counts) {
      if (count > 0) {
        distinct++;
        rarest = Math.min(rarest, count);
        commonest = Math.max(commonest, count);
        pairs += count * (count - 1.0);
      }
    }
    boolean factor = distinct <= CodedColumn.FEW_VALUES;
    boolean heavy = pairs > CodedColumn.HEAVY_TIES * rows * (rows - 1.0);
    return new Ties(
        factor, factor || heavy, (factor ? rarest : rows - commonest) / (double) rows, false);
  }
}
