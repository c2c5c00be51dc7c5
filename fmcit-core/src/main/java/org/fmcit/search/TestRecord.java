package org.fmcit.search;

import java.util.List;
import org.fmcit.TestResult;

/**
 * One query that a search asked, with its answer.
 *
 * @param test the name of the test that answered
 * @param alpha the level with which the p-value was compared
 */
public record TestRecord(
    Stage stage,
    String test,
    String x,
    String y,
    List<String> given,
    TestResult result,
    double alpha) {
  public TestRecord {
    given = List.copyOf(given);
  }

  /** Whether the answer counted as independence. */
  public boolean independent() {
    return result.independentAt(alpha);
  }
}
