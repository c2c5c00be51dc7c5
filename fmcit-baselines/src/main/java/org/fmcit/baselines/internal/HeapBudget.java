package org.fmcit.baselines.internal;

import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.fmcit.InputException;

/**
 * The memory that one large computation needs. Work that cannot fit is refused before it starts,
 * and work that fits alone, but not beside that of other threads, waits for its turn.
 */
public final class HeapBudget {
  /** Large arrays live in the old generation, which some collectors cap at two thirds. */
  private static final double HEAP_SHARE = 0.6;

  private static final double MEGABYTE = 1 << 20;
  private static final double LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int CAPACITY =
      (int) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / MEGABYTE);

  /** Static because the heap is: fits that know nothing of each other share it. */
  private static final Semaphore FREE = new Semaphore(CAPACITY, true);

  private final int megabytes;

  private HeapBudget(int megabytes) {
    this.megabytes = megabytes;
  }

  /**
   * The budget for some arrays of doubles.
   *
   * @param work names the work at the start of a sentence
   * @param instead what else to do, as the start of a sentence
   * @throws InputException if they cannot fit
   */
  public static HeapBudget require(int arrays, double length, String work, String instead) {
    double megabytes = arrays * length * Double.BYTES / MEGABYTE;
    if (megabytes <= CAPACITY && length <= LONGEST_ARRAY) {
      return new HeapBudget((int) megabytes);
    }
    String limit =
        length > LONGEST_ARRAY
            ? "in matrices larger than Java allows. " + instead
            : "and may use "
                + size(CAPACITY)
                + ". "
                + instead
                + ", or give Java more memory with -Xmx"
                + (long) Math.ceil(1.15 * megabytes / HEAP_SHARE / 1024)
                + "g";
    throw new InputException(
        work + " needs about " + size(megabytes) + " of memory, " + limit + ".");
  }

  /** Runs the work once its memory is free. The work must not spend another budget. */
  public <T> T spend(Supplier<T> work) {
    if (megabytes == 0) {
      return work.get();
    }
    FREE.acquireUninterruptibly(megabytes);
    try {
      return work.get();
    } finally {
      FREE.release(megabytes);
    }
  }

  private static String size(double megabytes) {
    return megabytes < 1024
        ? Math.round(megabytes) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", megabytes / 1024);
  }
}
