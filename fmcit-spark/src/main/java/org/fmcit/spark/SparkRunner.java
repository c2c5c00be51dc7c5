package org.fmcit.spark;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;

/**
 * Runs jobs on Spark executors. Each call of {@link #run} is one Spark application, so the JVM must
 * have no other open. System properties named {@code spark.*} configure it; see docs/spark.md.
 *
 * <pre>{@code
 * Bench.of(config).withRunner(SparkRunner.on("spark://head:7077")).run(out, context);
 * }</pre>
 */
public final class SparkRunner implements JobRunner {
  private static final Pattern MASTER =
      Pattern.compile("local(-cluster)?\\[.+]|local|yarn|\\w+://.+");

  private final String master;

  private SparkRunner(String master) {
    this.master = master;
  }

  /**
   * The runner for a master URL. It connects only once it has jobs.
   *
   * @throws InputException if the text has not the form of a master's URL
   */
  public static SparkRunner on(String master) {
    if (!MASTER.matcher(master).matches()) {
      throw new InputException(
          "'" + master + "' is not a Spark master. Write spark://HOST:7077 or local[4], say.");
    }
    return new SparkRunner(master);
  }

  @Override
  public <R extends Serializable> void run(
      List<? extends Job<R>> jobs, int threadsPerJob, Context context, Sink<R> sink) {
    if (jobs.isEmpty() || sink.isOutOfTime()) {
      return;
    }
    SparkConf settings = SparkSettings.complete(new SparkConf().setMaster(master), threadsPerJob);
    int cores = settings.getInt(SparkSettings.TASK_CORES, 1);
    context.listener().note("Starting Spark at " + master + "; cores for each job: " + cores + ".");
    try (ShippedJars jars = new ShippedJars()) {
      JavaSparkContext spark = start(settings);
      try {
        jars.addTo(spark);
        new Dispatcher<R>(spark, jobs, context).run(sink);
      } finally {
        stop(spark);
      }
    }
  }

  /** On an interrupted thread, Spark would give up stopping half way. */
  private static void stop(JavaSparkContext spark) {
    boolean interrupted = Thread.interrupted();
    try {
      spark.close();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private JavaSparkContext start(SparkConf settings) {
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new InputException(
          "Spark did not start at "
              + master
              + " ("
              + Dispatcher.reason(e)
              + "). Check the address and the spark.* settings.",
          e);
    }
  }
}
