package org.fmcit.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;

/** What fmcit adds to the user's Spark settings. */
final class SparkSettings {
  static final String TASK_CORES = "spark.task.cpus";

  /** The options of bin/fmcit that bear on the numbers or the speed. */
  static final List<String> JAVA_OPTIONS =
      List.of(
          "--add-modules=jdk.incubator.vector",
          "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
          "-Dfile.encoding=UTF-8",
          "--enable-native-access=ALL-UNNAMED");

  private static final String EXECUTOR_CORES = "spark.executor.cores";
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private SparkSettings() {}

  static SparkConf complete(SparkConf given, int threadsPerJob) {
    SparkConf settings = given.clone();
    // A job that asks for more cores than any executor has would wait for ever.
    int cores = Math.max(1, Math.min(threadsPerJob, given.getInt(EXECUTOR_CORES, 1)));
    settings
        .setIfMissing("spark.app.name", "fmcit")
        .setIfMissing(TASK_CORES, Integer.toString(cores))
        .setIfMissing("spark.executorEnv.OMP_NUM_THREADS", settings.get(TASK_CORES))
        // A killed job that is deep in native code stops only with its executor.
        .setIfMissing("spark.task.reaper.enabled", "true")
        .setIfMissing("spark.task.reaper.killTimeout", "120s")
        .setIfMissing("spark.ui.enabled", "false")
        .set("spark.ui.showConsoleProgress", "false")
        // Jobs state their own serial form, which Kryo would ignore.
        .set("spark.serializer", JavaSerializer.class.getName())
        .set(EXECUTOR_OPTIONS, executorOptions(given));
    if (given.get("spark.master").startsWith("local")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    return settings;
  }

  /** The user's own come last, and so win. */
  private static String executorOptions(SparkConf given) {
    String own = given.get(EXECUTOR_OPTIONS, "");
    List<String> options = new ArrayList<>(JAVA_OPTIONS);
    if (!(own + given.get("spark.executor.defaultJavaOptions", ""))
        .matches("(?s).*\\+Use\\w+GC.*")) {
      options.add("-XX:+UseParallelGC");
    }
    if (given.contains(EXECUTOR_CORES)) {
      // Or the collector and the compiler would size their pools by the whole machine.
      options.add("-XX:ActiveProcessorCount=" + given.get(EXECUTOR_CORES));
    }
    options.add(own);
    return String.join(" ", options).strip();
  }
}
