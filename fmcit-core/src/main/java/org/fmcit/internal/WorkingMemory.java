package org.fmcit.internal;

import java.util.Locale;
import java.util.function.Supplier;
import org.fmcit.Context;
import org.fmcit.InputException;

/**
 * What one large computation needs of the {@link HeapBudget}. Work that cannot fit is refused
 * before it starts, and work that fits alone, but not beside that of other threads, waits for its
 * turn.
 */
public final class WorkingMemory {
  private static final double MEGABYTE = 1 << 20;
  private static final double GIGABYTE = 1 << 30;
  private static final double LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Some collectors report less heap than -Xmx gives. */
  private static final double MARGIN = 1.15;

  private final long bytes;

  private WorkingMemory(long bytes) {
    this.bytes = bytes;
  }

  /**
   * The memory for some arrays of doubles.
   *
   * @param work names the work at the start of a sentence
   * @param instead what else to do, as the start of a sentence
   * @throws InputException if they cannot fit
   */
  public static WorkingMemory require(int arrays, double length, String work, String instead) {
    double bytes = arrays * length * Double.BYTES;
    long capacity = HeapBudget.PROCESS.capacity();
    if (bytes <= capacity && length <= LONGEST_ARRAY) {
      return new WorkingMemory((long) bytes);
    }
    String limit =
        length > LONGEST_ARRAY
            ? "in matrices larger than Java allows. " + instead
            : "and may use "
                + size((double) capacity)
                + ". "
                + instead
                + ", or give Java more memory with -Xmx"
                + (long) Math.ceil(MARGIN * bytes / HeapBudget.HEAP_SHARE / GIGABYTE)
                + "g";
    throw new InputException(work + " needs about " + size(bytes) + " of memory, " + limit + ".");
  }

  /** Runs the work once its memory is free. The work must not spend again. */
  public <T> T spend(Context context, Supplier<T> work) {
    return HeapBudget.PROCESS.spend(bytes, context, work);
  }

  private static String size(double bytes) {
    return bytes < GIGABYTE
        ? Math.round(bytes / MEGABYTE) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE);
  }
}
