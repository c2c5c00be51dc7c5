package org.fmcit.bench.internal.speed;

/** How long the benchmarks measure. */
enum Effort {
  /** Tiny problems, once: it shows that the tools work, and its figures mean nothing. */
  SMOKE,
  /** A few minutes. The cells of a part share one JVM, and slow ones get a single run. */
  QUICK,
  /** Over an hour. Every cell has forks of its own, warm-up and several runs. */
  PRECISE;

  <T> T pick(T smoke, T quick, T precise) {
    return switch (this) {
      case SMOKE -> smoke;
      case QUICK -> quick;
      case PRECISE -> precise;
    };
  }
}
