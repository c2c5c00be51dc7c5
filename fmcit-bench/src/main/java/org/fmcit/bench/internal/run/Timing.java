package org.fmcit.bench.internal.run;

import java.io.Serializable;

/**
 * How long a trial took, and in what company.
 *
 * @param seconds the wall time of fitting and answering, without drawing the data
 * @param threads the threads that the trial had
 * @param atOnce the most trials that ran at the same time, each on threads of its own
 * @param uncontended whether the machine is known to have been free of other work
 */
public record Timing(double seconds, int threads, int atOnce, boolean uncontended)
    implements Serializable {
  static Timing unwatched(double seconds, int threads) {
    return new Timing(seconds, threads, 1, false);
  }
}
