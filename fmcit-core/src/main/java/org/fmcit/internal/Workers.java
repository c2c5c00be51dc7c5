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
import org.jspecify.annotations.Nullable;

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
            size, size, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Helper::new);
    helpers.allowCoreThreadTimeOut(true);
  }

  /** A thread of the pool. */
  private static final class Helper extends Thread {
    private volatile @Nullable Call serving;

    Helper(Runnable work) {
      super(work, "fmcit-worker");
      setDaemon(true);
    }
  }

  /**
   * One loop, as its helpers see it. They watch the caller's interrupt and are never interrupted
   * themselves, which would close any file that they are writing.
   */
  private static final class Call {
    private final Thread caller = Thread.currentThread();
    private final @Nullable Call outer = served();

    /** Waiting clears the thread's own flag. */
    private volatile boolean interruptedWhileWaiting;

    void await(Semaphore finished, int helpers) {
      try {
        finished.acquire(helpers);
      } catch (InterruptedException e) {
        interruptedWhileWaiting = true;
        finished.acquireUninterruptibly(helpers);
        caller.interrupt();
      }
    }
  }

  private static @Nullable Call served() {
    return Thread.currentThread() instanceof Helper helper ? helper.serving : null;
  }

  /** Whether this thread helps, at any depth of loops, one that is interrupted. */
  static boolean isCallerInterrupted() {
    for (Call call = served(); call != null; call = call.outer) {
      if (call.interruptedWhileWaiting || call.caller.isInterrupted()) {
        return true;
      }
    }
    return false;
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
    Call call = new Call();
    Semaphore finished = new Semaphore(0);
    List<Runnable> offers = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      Runnable offer =
          () -> {
            Helper helper = (Helper) Thread.currentThread();
            helper.serving = call;
            loop.run();
            helper.serving = null;
            finished.release();
          };
      offers.add(offer);
      helpers.execute(offer);
    }
    loop.run();
    // An offer that is still queued found no free helper; waiting for it could deadlock.
    offers.removeIf(helpers::remove);
    call.await(finished, offers.size());
  }
}
