package org.fmcit.check;

import java.util.Comparator;
import org.fmcit.CiTest;
import org.fmcit.Query;
import org.fmcit.TestResult;

/** A query with what a test said to it. */
record Answer(Query query, TestResult result, CiTest test) {
  /** The strongest dependence first. The statistic ranks p-values that have underflowed to 0. */
  static final Comparator<Answer> STRONGEST_FIRST =
      Comparator.comparingDouble(Answer::pValue)
          .thenComparingDouble(answer -> -Math.abs(answer.result.statistic()));

  boolean isDecided() {
    return result.status() != TestResult.Status.UNDECIDED;
  }

  /** An undecided answer shows no dependence, so it sorts last. */
  double pValue() {
    return isDecided() ? result.pValue() : Double.POSITIVE_INFINITY;
  }

  /** Whether the test drew too few samples to give a smaller p-value. */
  boolean isAtFloor() {
    return pValue() <= test.smallestPValue(query.givenCount()) * (1 + 1e-9);
  }

  boolean hasEnd(int column) {
    return query.x() == column || query.y() == column;
  }
}
