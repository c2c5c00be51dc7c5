package org.fmcit.cli;

import java.util.ServiceLoader;
import org.fmcit.InputException;
import org.fmcit.internal.RunnerProvider;
import org.fmcit.job.JobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says where the trials of a grid and the replicates of a bootstrap run. */
final class SparkOption {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run the trials or bootstrap replicates on Spark, as at spark://HOST:7077.")
  @Nullable String master = submittedMaster();

  /** Whether the option was given, or spark-submit started this command. */
  boolean isChosen() {
    return master != null;
  }

  JobRunner runner() {
    if (master == null) {
      return JobRunner.local();
    }
    for (RunnerProvider provider : ServiceLoader.load(RunnerProvider.class)) {
      if (provider.name().equals("spark")) {
        return provider.create(master);
      }
    }
    throw new InputException(
        "Running on Spark needs the module fmcit-spark on the class path: see docs/spark.md.");
  }

  private static @Nullable String submittedMaster() {
    return Boolean.getBoolean("SPARK_SUBMIT") ? System.getProperty("spark.master") : null;
  }
}
