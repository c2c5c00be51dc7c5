package org.fmcit.bench.internal.speed;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Wall-clock times in seconds, for work that JMH cannot compare with another program's. */
final class Stopwatch {
  private Stopwatch() {}

  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs the work at least once, and until the compiler has had time for it. */
  static void warmUp(Effort effort, Runnable work) {
    double left = effort.pick(0, 3, 10);
    do {
      left -= once(work);
    } while (left > 0);
  }

  static double median(int runs, Runnable work) {
    return medianOf(runs, () -> once(work));
  }

  /** For work that times itself, to leave out its set-up. */
  static double medianOf(int runs, DoubleSupplier seconds) {
    return StatUtils.percentile(DoubleStream.generate(seconds).limit(runs).toArray(), 50);
  }

  static double best(int runs, Runnable work) {
    return DoubleStream.generate(() -> once(work)).limit(runs).min().orElseThrow();
  }
}
