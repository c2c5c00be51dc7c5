package org.fmcit.bench.internal.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether other processes competed with a trial. On Linux it takes this process's time from
 * the machine's busy time. Elsewhere it asks that the trial's thread was hardly ever off its core.
 */
public final class LoadMonitor {
  /** The share of the machine that others may use, as a desktop at rest does. */
  private static final double TOLERATED_SHARE = 0.125;

  private static final double LEAST_RUNNING_SHARE = 0.95;
  private static final long NANOS_PER_TICK = 10_000_000;

  /** The kernel counts in ticks, so a short trial is judged with the moments around it. */
  private static final long SHORTEST_WINDOW = 30 * NANOS_PER_TICK;

  /** A stretch of time that began before a trial did. Ask on the thread that started it. */
  interface Watch {
    boolean wasUncontended();
  }

  /** The clock and the processor time of all other processes, in nanoseconds. */
  public record Reading(long time, long others, int cores) {
    /** Reads the lines of /proc/stat. */
    public static Reading of(long time, List<String> stat, long ownNanos) {
      String[] ticks = stat.get(0).split(" +");
      long busy = 0;
      // User, nice, system, hard and soft interrupts.
      for (int field : new int[] {1, 2, 3, 6, 7}) {
        busy += Long.parseLong(ticks[field]) * NANOS_PER_TICK;
      }
      if (busy < ownNanos / 2) {
        throw new IllegalArgumentException("A sandbox does not keep these counts.");
      }
      int cores = (int) stat.stream().filter(line -> line.startsWith("cpu")).count() - 1;
      return new Reading(time, busy - ownNanos, cores);
    }

    public boolean isQuietSince(Reading before) {
      return others - before.others <= TOLERATED_SHARE * cores * (time - before.time);
    }
  }

  private @Nullable Reading older;
  private @Nullable Reading newer;

  Watch watch() {
    return read().map(start -> watchMachine(earlier(start), start)).orElseGet(() -> watchThread());
  }

  /** A reading from at least a window ago, if there is one. */
  private synchronized Reading earlier(Reading now) {
    if (newer == null || now.time() - newer.time() >= SHORTEST_WINDOW) {
      older = newer;
      newer = now;
    }
    return older == null ? now : older;
  }

  private static Watch watchMachine(Reading earlier, Reading start) {
    return () -> {
      if (age(start) < SHORTEST_WINDOW && age(earlier) >= SHORTEST_WINDOW) {
        boolean quiet = isQuietSince(earlier);
        // A long quiet stretch could hide a busy moment at its end.
        if (!quiet || age(earlier) < 4 * SHORTEST_WINDOW) {
          return quiet;
        }
      }
      while (age(start) < SHORTEST_WINDOW) {
        LockSupport.parkNanos(NANOS_PER_TICK);
      }
      return isQuietSince(start);
    };
  }

  private static boolean isQuietSince(Reading before) {
    return read().filter(now -> now.isQuietSince(before)).isPresent();
  }

  private static long age(Reading reading) {
    return System.nanoTime() - reading.time();
  }

  private static Watch watchThread() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    if (!threads.isCurrentThreadCpuTimeSupported()) {
      return () -> false;
    }
    long start = System.nanoTime();
    long used = threads.getCurrentThreadCpuTime();
    return () ->
        threads.getCurrentThreadCpuTime() - used
            >= LEAST_RUNNING_SHARE * (System.nanoTime() - start);
  }

  private static Optional<Reading> read() {
    if (!(ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system)) {
      return Optional.empty();
    }
    try {
      List<String> stat = Files.readAllLines(Path.of("/proc/stat"));
      return Optional.of(Reading.of(System.nanoTime(), stat, system.getProcessCpuTime()));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }
}
