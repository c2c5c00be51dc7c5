package org.fmcit.bench;

import java.io.Serializable;
import java.util.List;
import org.fmcit.Context;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Trial;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;

/** A runner of trials alone, which a test can write as a lambda. */
interface TrialRunner extends JobRunner {
  void runTrials(List<Trial> jobs, int threads, Context context, Sink<Outcome> sink);

  @Override
  @SuppressWarnings("unchecked")
  default <R extends Serializable> void run(
      List<? extends Job<R>> jobs, int threads, Context context, Sink<R> sink) {
    runTrials((List<Trial>) (List<?>) jobs, threads, context, (Sink<Outcome>) sink);
  }
}
