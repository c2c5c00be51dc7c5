package org.fmcit.job;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.fmcit.Context;

/** Runs as many jobs at once as the context's threads allow. */
enum LocalRunner implements JobRunner {
  INSTANCE;

  @Override
  public <R extends Serializable> void run(
      List<? extends Job<R>> jobs, int threadsPerJob, Context context, Sink<R> sink) {
    boolean shared = threadsPerJob == ANY_THREADS;
    int threads = shared ? 1 : Math.min(threadsPerJob, context.threads());
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean stopped = new AtomicBoolean();
    context.forEach(
        Math.min(jobs.size(), context.threads() / threads),
        lane -> {
          Context own = shared ? context : context.withThreads(threads);
          try {
            for (int job = next.getAndIncrement();
                job < jobs.size() && !stopped.get() && !sink.isOutOfTime();
                job = next.getAndIncrement()) {
              context.checkCancelled();
              sink.accept(job, jobs.get(job).run(own));
            }
          } catch (RuntimeException | Error e) {
            stopped.set(true);
            throw e;
          }
        });
  }
}
