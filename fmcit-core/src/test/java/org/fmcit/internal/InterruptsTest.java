package org.fmcit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.fmcit.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each of these would run for ever if the interrupt were missed. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptsTest {
  private final Context context = Context.withDefaults().withThreads(3);

  @Test
  void helpersOfHelpersStopWhileTheCallerWaits() {
    Thread caller = Thread.currentThread();
    Semaphore started = new Semaphore(0);
    AtomicInteger spinning = new AtomicInteger();
    assertStops(
        () ->
            context.forEach(
                2,
                outer -> {
                  if (Thread.currentThread().equals(caller)) {
                    started.acquireUninterruptibly();
                    return;
                  }
                  context.forEach(
                      2,
                      inner -> {
                        if (spinning.incrementAndGet() == 2) {
                          started.release();
                          caller.interrupt();
                        }
                        spin();
                      });
                }));
    assertThat(context.map("again", List.of(1, 2, 3), i -> -i)).containsExactly(-1, -2, -3);
  }

  @Test
  void aWaitForAnotherThreadsValueEnds() throws InterruptedException {
    Semaphore started = new Semaphore(0);
    Semaphore finish = new Semaphore(0);
    Lazy<Integer> slow =
        new Lazy<>(
            () -> {
              started.release();
              finish.acquireUninterruptibly();
              return 7;
            });
    new Thread(slow::get).start();
    started.acquire();
    Thread.currentThread().interrupt();
    assertStops(slow::get);
    finish.release();
    assertThat(slow.get()).isEqualTo(7);
  }

  private void spin() {
    while (true) {
      context.checkCancelled();
      Thread.yield();
    }
  }

  private static void assertStops(Runnable work) {
    assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).as("the interrupt is kept").isTrue();
  }
}
