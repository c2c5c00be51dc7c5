package org.fmcit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** How a run ends early, on a Spark inside this JVM. */
class SparkRunnerTest {
  private static final JobRunner RUNNER = SparkRunner.on("local[1]");
  private static final Context CONTEXT = Context.withDefaults().withSeed(7);
  private static final String PARALLELISM = "spark.default.parallelism";

  // Static, since a job reaches its task as a copy.
  private static final CountDownLatch WOKEN = new CountDownLatch(1);
  private static volatile Thread driver;

  @AfterEach
  void clearSettings() {
    System.clearProperty(PARALLELISM);
  }

  @Test
  void onceTimeIsUpOnlyTheWaitingJobStillRunsWhateverTheDefaultParallelism() {
    System.setProperty(PARALLELISM, "200");
    List<Long> seeds = new ArrayList<>();
    Job<Long> job = context -> context.seed().value();
    RUNNER.run(
        Collections.nCopies(50, job),
        1,
        CONTEXT,
        new JobRunner.Sink<Long>() {
          @Override
          public void accept(int position, Long seed) {
            seeds.add(seed);
          }

          @Override
          public boolean isOutOfTime() {
            return seeds.size() >= 2;
          }
        });
    assertThat(seeds).containsExactly(7L, 7L, 7L);
  }

  /** There is one core, so the second attempt starts only if the first has stopped. */
  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void aKilledTaskStopsAndSoDoesTheJobOfAnInterruptedRun() throws InterruptedException {
    driver = Thread.currentThread();
    Job<Boolean> job =
        context ->
            TaskContext.get().attemptNumber() == 0
                ? beKilled(context)
                : interruptTheDriverAndWait();
    assertThatThrownBy(() -> RUNNER.run(List.of(job), 1, CONTEXT, (position, result) -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(WOKEN.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(SparkEnv.get()).as("what a stopped Spark leaves").isNull();
  }

  private static boolean beKilled(Context context) {
    boolean interruptThread = false;
    long task = TaskContext.get().taskAttemptId();
    SparkContext.getOrCreate().killTaskAttempt(task, interruptThread, "a test");
    while (true) {
      context.checkCancelled();
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static boolean interruptTheDriverAndWait() {
    driver.interrupt();
    try {
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      WOKEN.countDown();
    }
    return true;
  }

  @Test
  void aJobThatThrowsEndsTheRunWithItsMessage() {
    for (RuntimeException thrown :
        List.of(new InputException("Unknown test."), new IllegalStateException("A fault."))) {
      Job<Long> job =
          context -> {
            throw thrown;
          };
      assertThatThrownBy(() -> RUNNER.run(List.of(job), 1, CONTEXT, (position, result) -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(thrown.getMessage())
          .hasMessageNotContaining("\n");
    }
  }
}
