package org.fmcit;

/**
 * The answer to a query. The level belongs to the caller: see {@link #independentAt}.
 *
 * @param statistic the test's statistic; never NaN
 * @param pValue within [0, 1]; never NaN
 * @param rows the number of rows that were complete for the query
 * @param status how to read the p-value
 */
public record TestResult(double statistic, double pValue, int rows, Status status) {
  /** How to read a p-value. */
  public enum Status {
    /** The test ran in full. */
    COMPLETE,
    /** Drawing stopped once independence was settled: the full p-value is at least this one. */
    LOWER_BOUND,
    /** Drawing stopped once dependence was settled: the full p-value is at most this one. */
    UPPER_BOUND,
    /**
     * Too few rows, or conditions that leave an end no variation. The statistic and the p-value are
     * zero and mean nothing.
     */
    UNDECIDED
  }

  public TestResult {
    if (!(pValue >= 0 && pValue <= 1) || Double.isNaN(statistic)) {
      throw new IllegalStateException("A test gave statistic " + statistic + " and p " + pValue);
    }
  }

  /**
   * The answer of a test that ran in full.
   *
   * @throws IllegalStateException if the statistic is NaN or p is not within [0, 1], which is a
   *     fault of the test
   */
  public static TestResult of(double statistic, double pValue, int rows) {
    return new TestResult(statistic, pValue, rows, Status.COMPLETE);
  }

  /** The answer where the rows cannot tell. */
  public static TestResult undecided(int rows) {
    return new TestResult(0, 0, rows, Status.UNDECIDED);
  }

  /** Whether p is above alpha. An undecided query never counts as independence. */
  public boolean independentAt(double alpha) {
    return status != Status.UNDECIDED && pValue > alpha;
  }
}
