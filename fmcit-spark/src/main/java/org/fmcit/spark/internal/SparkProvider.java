package org.fmcit.spark.internal;

import org.fmcit.InputException;
import org.fmcit.internal.RunnerProvider;
import org.fmcit.job.JobRunner;
import org.fmcit.spark.SparkRunner;

/** Offers {@link SparkRunner} to the command line. */
public final class SparkProvider implements RunnerProvider {
  @Override
  public String name() {
    return "spark";
  }

  @Override
  public JobRunner create(String address) {
    if (getClass().getClassLoader().getResource("org/apache/spark/SparkContext.class") == null) {
      throw new InputException(
          "Spark is not on the class path. Start fmcit with spark-submit: see docs/spark.md.");
    }
    return SparkRunner.on(address);
  }
}
