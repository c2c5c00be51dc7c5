package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.fmcit.search.internal.order.data.Variable;

/** The rows of a category, grouped by the levels of its parents, and their BDeu score. */
final class Cells {
  /** The prior's weight, in rows. */
  static final double PRIOR_ROWS = 1;

  // A larger table has far more cells than any sample has rows.
  private static final int MAX_CELLS = 1 << 20;

  private final int[] outcomes;
  private final int levels;
  private final int[] groupOfRow;
  // The groups that are numbered, and those that there could be: empty ones may go unnumbered.
  private int groups = 1;
  private double combinations = 1;

  Cells(Variable child) {
    outcomes = child.levels();
    levels = child.levelCount();
    groupOfRow = new int[outcomes.length];
  }

  void split(Variable parent) {
    int[] codes = parent.levels();
    int count = parent.levelCount();
    for (int row = 0; row < codes.length; row++) {
      groupOfRow[row] = groupOfRow[row] * count + codes[row];
    }
    groups *= count;
    combinations *= count;
    if (groups > groupOfRow.length / levels / 4) {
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
  double scoreWith(Variable parent) {
    int count = parent.levelCount();
    if ((long) groups * count * levels > MAX_CELLS) {
      return Double.NEGATIVE_INFINITY;
    }
    int[] codes = parent.levels();
    int[] counts = new int[groups * count * levels];
    for (int row = 0; row < outcomes.length; row++) {
      counts[(groupOfRow[row] * count + codes[row]) * levels + outcomes[row]]++;
    }
    return score(counts, combinations * count);
  }

  private double score(int[] counts, double possibleGroups) {
    double ofGroup = PRIOR_ROWS / possibleGroups;
    double ofCell = ofGroup / levels;
    double emptyGroup = Gamma.logGamma(ofGroup);
    double emptyCell = Gamma.logGamma(ofCell);
    double score = 0;
    for (int start = 0; start < counts.length; start += levels) {
      int total = 0;
      for (int cell = start; cell < start + levels; cell++) {
        if (counts[cell] > 0) {
          total += counts[cell];
          score += logGamma(ofCell + counts[cell]) - emptyCell;
        }
      }
      if (total > 0) {
        score -= logGamma(ofGroup + total) - emptyGroup;
      }
    }
    return score;
  }

  /** Stirling's series, good to ten digits for x ≥ 1, at a fifth of the library's cost. */
  private static double logGamma(double x) {
    double shifted = x;
    double product = 1;
    for (; shifted < 10; shifted++) {
      product *= shifted;
    }
    double inverse = 1 / (shifted * shifted);
    double series = (1.0 / 12 - inverse * (1.0 / 360 - inverse / 1260)) / shifted;
    double lead = (shifted - 0.5) * Math.log(shifted) - shifted + Math.log(2 * Math.PI) / 2;
    return lead + series - (product == 1 ? 0 : Math.log(product));
  }
}
