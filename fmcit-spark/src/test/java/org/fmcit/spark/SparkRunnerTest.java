package org.fmcit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.junit.jupiter.api.Test;

/** How a run ends early, on a Spark inside this JVM. */
class SparkRunnerTest {
  private static final JobRunner RUNNER = SparkRunner.on("local[1]");
  private static final Context CONTEXT = Context.withDefaults().withSeed(7);

  @Test
  void onceTimeIsUpOnlyTheWaitingJobStillRuns() {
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
