package org.fmcit.search.internal.ask;

import java.util.Collection;
import org.fmcit.CiTest;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;

/** A fitted test with its level and its role in the search. */
public record Examiner(CiTest test, FittedTest fitted, double alpha, boolean isScreen) {
  public Examiner expecting(Collection<Query> queries) {
    return new Examiner(test, fitted.announce(queries), alpha, isScreen);
  }

  public Examiner at(double level) {
    return new Examiner(test, fitted, level, isScreen);
  }

  public TestResult decide(Query query) {
    return fitted.decide(query, alpha);
  }

  /**
   * Orders answers from the most dependent to the most independent. The statistic breaks ties, as
   * p-values underflow to 0 and pile up at 1. An undecided answer comes first.
   */
  public static int compare(TestResult a, TestResult b) {
    boolean decidedA = a.status() != TestResult.Status.UNDECIDED;
    boolean decidedB = b.status() != TestResult.Status.UNDECIDED;
    if (decidedA != decidedB) {
      return Boolean.compare(decidedA, decidedB);
    }
    return a.pValue() != b.pValue()
        ? Double.compare(a.pValue(), b.pValue())
        : Double.compare(Math.abs(b.statistic()), Math.abs(a.statistic()));
  }
}
