package org.fmcit.internal;

import java.util.concurrent.CancellationException;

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

  /** What to throw for an {@link InterruptedException}. It sets the interrupt again. */
  static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return interrupted();
  }

  private static CancellationException interrupted() {
    return new CancellationException("The work was interrupted.");
  }
}
