package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.data.Groups;

/** The rows of a category, grouped by the levels of its parents, and their qNML score. */
final class Cells {
  // A larger table has several times as many cells as a sample has rows, and cannot pay.
  private static final int MAX_CELLS = 1 << 16;

  // With fewer rows for each cell, most groups are empty, and counting them costs the most.
  private static final int ROWS_PER_CELL = 4;

  private final byte[] outcomes;
  private final int levels;
  private final int[] groupOfRow;
  // The groups that are numbered, and those that there could be: empty ones may go unnumbered.
  private int groups = 1;
  private double combinations = 1;

  Cells(Groups child) {
    outcomes = child.ofRow();
    levels = child.count();
    groupOfRow = new int[outcomes.length];
  }

  void split(Groups parent) {
    byte[] codes = parent.ofRow();
    int count = parent.count();
    for (int row = 0; row < codes.length; row++) {
      groupOfRow[row] = groupOfRow[row] * count + codes[row];
    }
    groups *= count;
    combinations *= count;
    if (groups > groupOfRow.length / levels / ROWS_PER_CELL) {
      dropEmptyGroups();
    }
  }

  private void dropEmptyGroups() {
    int[] numbers = new int[groups];
    Arrays.fill(numbers, -1);
    groups = 0;
    for (int row = 0; row < groupOfRow.length; row++) {
      if (numbers[groupOfRow[row]] < 0) {
        numbers[groupOfRow[row]] = groups++;
      }
      groupOfRow[row] = numbers[groupOfRow[row]];
    }
  }

  double score() {
    int[] counts = new int[groups * levels];
    for (int row = 0; row < outcomes.length; row++) {
      counts[groupOfRow[row] * levels + outcomes[row]]++;
    }
    return score(counts, combinations);
  }

  /** The score with one more parent. */
  double scoreWith(Groups parent) {
    int count = parent.count();
    if ((long) groups * count * levels > MAX_CELLS) {
      return Double.NEGATIVE_INFINITY;
    }
    byte[] codes = parent.ofRow();
    int[] counts = new int[groups * count * levels];
    for (int row = 0; row < outcomes.length; row++) {
      counts[(groupOfRow[row] * count + codes[row]) * levels + outcomes[row]]++;
    }
    return score(counts, combinations * count);
  }

  private double score(int[] counts, double possibleGroups) {
    double logLikelihood = 0;
    for (int start = 0; start < counts.length; start += levels) {
      int total = 0;
      for (int cell = start; cell < start + levels; cell++) {
        total += counts[cell];
        logLikelihood += timesLog(counts[cell]);
      }
      logLikelihood -= timesLog(total);
    }
    return logLikelihood - regret(possibleGroups * levels) + regret(possibleGroups);
  }

  private static double timesLog(int count) {
    return count < 2 ? 0 : count * Math.log(count);
  }

  /**
   * The logarithm of the maximum likelihoods' sum over all samples of a category with so many
   * levels, by the approximation of Szpankowski and Weinberger that Silander et al. use.
   */
  private double regret(double cells) {
    if (cells == 1) {
      return 0;
    }
    double a = cells / outcomes.length;
    double excess = 2 / a / (1 + Math.sqrt(1 + 4 / a));
    double c = 1 + excess;
    return outcomes.length * (Math.log(a) + (a + 2) * Math.log1p(excess) - 1 / c)
        - Math.log(c + 2 / a) / 2;
  }
}
