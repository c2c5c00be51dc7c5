package org.fmcit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Parallel loops in which the caller takes part. Unlike a fork-join pool, a waiting thread never
 * picks up unrelated work, so a loop may run while its caller holds a lock on a cached value.
 */
public final class Workers {
  private final int threads;
  private final ThreadPoolExecutor helpers;

  public Workers(int threads) {
    this.threads = threads;
    int size = Math.max(1, threads - 1);
    helpers =
        new ThreadPoolExecutor(
            size, size, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::daemon);
    helpers.allowCoreThreadTimeOut(true);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "fmcit-worker");
    thread.setDaemon(true);
    return thread;
  }

  public int threads() {
    return threads;
  }

  /** Runs the body for each index and returns when all have ended. */
  public void forEach(int count, IntConsumer body) {
    if (threads == 1 || count < 2) {
      for (int index = 0; index < count; index++) {
        body.accept(index);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              body.accept(i);
            }
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    runWithHelpers(loop, Math.min(threads, count) - 1);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
  }

  private void runWithHelpers(Runnable loop, int wanted) {
    Semaphore finished = new Semaphore(0);
    List<Runnable> offers = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      Runnable offer =
          () -> {
            loop.run();
            finished.release();
          };
      offers.add(offer);
      helpers.execute(offer);
    }
    loop.run();
    // An offer that is still queued found no free helper; waiting for it could deadlock.
    offers.removeIf(helpers::remove);
    finished.acquireUninterruptibly(offers.size());
  }
}
