package org.fmcit.job;

import java.io.Serializable;
import java.util.List;
import org.fmcit.Context;

/** Runs independent seeded jobs, here or elsewhere, and streams their results back. */
public interface JobRunner {
  /** As the threads of a job: its time is not measured, so the runner may share them out. */
  int ANY_THREADS = 0;

  /**
   * Takes results in any order and from several threads. The same one may arrive twice.
   *
   * @param <R> the result of a job
   */
  @FunctionalInterface
  interface Sink<R> {
    /** Stores the result of the job at this position in the list. */
    void accept(int job, R result);

    /** Once this is true, no further job is handed out. The others may finish. */
    default boolean isOutOfTime() {
      return false;
    }
  }

  /**
   * Starts the jobs roughly in order, with the context's seed and backend, and returns when none is
   * running. A job that throws ends the run. On another machine, the backend may have vectors of
   * another width.
   *
   * @param threadsPerJob the threads that each job should have, or all there are if fewer
   */
  <R extends Serializable> void run(
      List<? extends Job<R>> jobs, int threadsPerJob, Context context, Sink<R> sink);

  /** The one runner that uses the context's threads in this process. It serialises nothing. */
  static JobRunner local() {
    return LocalRunner.INSTANCE;
  }
}
