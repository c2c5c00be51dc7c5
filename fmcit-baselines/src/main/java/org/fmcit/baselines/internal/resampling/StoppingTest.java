package org.fmcit.baselines.internal.resampling;

import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.CrtCount;

/** A fitted test whose full answer is a decision that never stops early. */
@FunctionalInterface
public interface StoppingTest extends FittedTest {
  @Override
  TestResult decide(Query query, double alpha);

  @Override
  default TestResult test(Query query) {
    return decide(query, CrtCount.IN_FULL);
  }
}
