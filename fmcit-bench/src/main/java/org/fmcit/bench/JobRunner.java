package org.fmcit.bench;

import java.util.List;
import org.fmcit.Context;

/** Runs independent seeded jobs, here or elsewhere, and streams their outcomes back. */
public interface JobRunner {
  /** Takes outcomes in any order and from several threads. The same one may arrive twice. */
  interface Sink {
    /** Stores the outcome of the job at this position in the list. */
    void accept(int job, Outcome outcome);

    /** Once this is true, no further job should start. Those that have started may finish. */
    boolean isOutOfTime();
  }

  /**
   * Starts the jobs roughly in order and returns when none is running.
   *
   * @param threadsPerJob the threads that each job should have, or all there are if fewer
   */
  void run(List<Job> jobs, int threadsPerJob, Context context, Sink sink);

  /** The runner that uses the context's threads in this process. */
  static JobRunner local() {
    return new LocalRunner();
  }
}
