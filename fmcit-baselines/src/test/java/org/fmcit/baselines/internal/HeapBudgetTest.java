package org.fmcit.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
  @Test
  void workThatFitsOnlyAloneTakesTurns() {
    HeapBudget half =
        HeapBudget.require(100, Runtime.getRuntime().maxMemory() / 1600.0, "The work", "Do less");
    AtomicInteger running = new AtomicInteger();
    List<Integer> seen =
        Context.withDefaults()
            .withThreads(4)
            .map(
                "work",
                IntStream.range(0, 2000).boxed().toList(),
                i ->
                    half.spend(
                        () -> {
                          running.incrementAndGet();
                          Thread.yield();
                          return running.getAndDecrement();
                        }));
    assertThat(seen).containsOnly(1);
  }
}
