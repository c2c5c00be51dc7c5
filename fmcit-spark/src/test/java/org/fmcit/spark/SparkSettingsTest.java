package org.fmcit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.spark.SparkConf;
import org.fmcit.InputException;
import org.fmcit.job.JobRunner;
import org.junit.jupiter.api.Test;

class SparkSettingsTest {
  private static final String OPTIONS = "spark.executor.extraJavaOptions";

  private static SparkConf given() {
    return new SparkConf(false).setMaster("local");
  }

  private static String cores(SparkConf given, int threadsPerJob) {
    return SparkSettings.complete(given, threadsPerJob).get(SparkSettings.TASK_CORES);
  }

  @Test
  void aJobAsksForNoMoreCoresThanAnExecutorIsKnownToHave() {
    assertThat(cores(given(), 4)).isEqualTo("1");
    SparkConf eight = given().set("spark.executor.cores", "8");
    assertThat(cores(eight, JobRunner.ANY_THREADS)).isEqualTo("1");
    assertThat(cores(eight, 4)).isEqualTo("4");
    assertThat(cores(eight, Integer.MAX_VALUE)).isEqualTo("8");
    assertThat(cores(eight.set(SparkSettings.TASK_CORES, "2"), 4)).isEqualTo("2");
  }

  @Test
  void executorsGetTheOptionsOfTheScript() throws IOException {
    String script = Files.readString(Driver.ROOT.resolve("fmcit-cli/src/dist/bin/fmcit"));
    String options = SparkSettings.complete(given(), 1).get(OPTIONS);
    assertThat(script.replace("--add-modules ", "--add-modules=")).contains(options.split(" "));
  }

  @Test
  void theUsersCollectorIsTheOnlyOne() {
    assertThat(SparkSettings.complete(given().set(OPTIONS, "-XX:+UseG1GC"), 1).get(OPTIONS))
        .endsWith("-XX:+UseG1GC")
        .doesNotContain("ParallelGC");
  }

  @Test
  void aMistypedMasterIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> SparkRunner.on("locl"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spark://HOST:7077");
  }
}
