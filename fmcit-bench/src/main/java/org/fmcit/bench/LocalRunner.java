package org.fmcit.bench;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.fmcit.Context;

/** Runs as many jobs at once as the context's threads allow. */
final class LocalRunner implements JobRunner {
  @Override
  public void run(List<Job> jobs, int threadsPerJob, Context context, Sink sink) {
    int threads = Math.min(threadsPerJob, context.threads());
    int lanes = Math.min(jobs.size(), context.threads() / threads);
    boolean enoughCores = lanes * threads <= Runtime.getRuntime().availableProcessors();
    LoadMonitor monitor = new LoadMonitor();
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean stopped = new AtomicBoolean();
    context.forEach(
        lanes,
        lane -> {
          Context own = context.withThreads(threads);
          try {
            for (int job = next.getAndIncrement();
                job < jobs.size() && !stopped.get() && !sink.isOutOfTime();
                job = next.getAndIncrement()) {
              context.checkCancelled();
              LoadMonitor.Watch watch = monitor.watch();
              Outcome outcome = jobs.get(job).run(own);
              sink.accept(job, outcome.watched(lanes, enoughCores && watch.wasUncontended()));
            }
          } catch (RuntimeException | Error e) {
            stopped.set(true);
            throw e;
          }
        });
  }
}
