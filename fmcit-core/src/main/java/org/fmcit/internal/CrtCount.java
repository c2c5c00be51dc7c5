package org.fmcit.internal;

import org.fmcit.TestResult;

/**
 * The count of a conditional randomisation test (Candes, Fan, Janson and Lv 2018): p = (1 + the
 * copies that reach the observed statistic) / (1 + repeats). Add copies in a fixed order until it
 * is settled.
 */
public final class CrtCount {
  /** In place of a level: never stop early. */
  public static final double IN_FULL = Double.NaN;

  private final double observed;
  private final int repeats;
  private final double alpha;
  private int seen;
  private int reached;

  public CrtCount(double observed, int repeats, double alpha) {
    this.observed = observed;
    this.repeats = repeats;
    this.alpha = alpha;
  }

  /** Counts one copy. Copies after the decision are ignored, so batching does not move a bound. */
  public void add(double statistic) {
    if (!isSettled()) {
      seen++;
      // A copy that failed numerically is no evidence of dependence.
      reached += statistic < observed ? 0 : 1;
    }
  }

  /** Whether all copies are in, or the rest cannot change whether p is above alpha. */
  public boolean isSettled() {
    return seen == repeats || (seen > 0 && (lowest() > alpha || highest() <= alpha));
  }

  /** The number of copies counted. */
  public int seen() {
    return seen;
  }

  /** The p-value, or the bound that settled the decision. */
  public TestResult result(int rows) {
    if (seen == repeats) {
      return TestResult.of(observed, lowest(), rows);
    }
    return lowest() > alpha
        ? new TestResult(observed, lowest(), rows, TestResult.Status.LOWER_BOUND)
        : new TestResult(observed, highest(), rows, TestResult.Status.UPPER_BOUND);
  }

  private double lowest() {
    return (1.0 + reached) / (1 + repeats);
  }

  private double highest() {
    return (1.0 + reached + repeats - seen) / (1 + repeats);
  }
}
