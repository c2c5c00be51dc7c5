package org.fmcit.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Turns a thread's interrupt into a cancellation, for loops that have no context to ask. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Leaves the interrupt set.
   *
   * @throws CancellationException if this thread, or one that it works for, is interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted() || Workers.isCallerInterrupted()) {
      throw interrupted();
    }
  }

  /**
   * Waits for permits. A helper is never interrupted itself, so it looks up from time to time.
   *
   * @throws CancellationException as {@link #check} does; no permit is then taken
   */
  public static void acquire(Semaphore semaphore, int permits) {
    try {
      do {
        check();
      } while (!semaphore.tryAcquire(permits, 100, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      throw cancellation();
    }
  }

  /** What to throw for an {@link InterruptedException}. It sets the interrupt again. */
  static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return interrupted();
  }

  private static CancellationException interrupted() {
    return new CancellationException("The work was interrupted.");
  }
}
