package org.fmcit;

import java.util.Collection;
import java.util.List;

/**
 * A test bound to one data set. It is safe for several threads, and an answer depends neither on
 * the order of calls nor on the threads.
 */
@FunctionalInterface
public interface FittedTest {
  /**
   * Answers a query in full.
   *
   * @throws InputException if the query names a column that the data lack, or that the test cannot
   *     take
   */
  TestResult test(Query query);

  /**
   * Answers only whether p is above alpha. A resampling test may stop early and give a bound, and
   * another may skip a refinement that is far too small to change the answer.
   *
   * @throws InputException as {@link #test} does, or if the test can never reject at this level
   */
  default TestResult decide(Query query, double alpha) {
    return test(query);
  }

  /**
   * Returns a view that expects these queries and may share training between them; this object
   * stays as it is. The view answers other queries too. Its answers may depend on the set
   * announced.
   */
  default FittedTest announce(Collection<Query> queries) {
    return this;
  }

  /** Announces the queries and answers them, in order, on the context's threads. */
  default List<TestResult> testAll(List<Query> queries, Context context) {
    FittedTest prepared = announce(queries);
    return context.map("queries", queries, prepared::test);
  }
}
