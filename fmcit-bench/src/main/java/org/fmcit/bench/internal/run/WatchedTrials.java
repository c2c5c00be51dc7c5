package org.fmcit.bench.internal.run;

import java.util.List;
import org.fmcit.job.Job;

/** Trials that run in this process, where it can be told whether other work competed with them. */
public final class WatchedTrials {
  private WatchedTrials() {}

  public static List<Job<Outcome>> of(List<Trial> trials, int threadsEach, int allThreads) {
    int atOnce = Math.min(trials.size(), allThreads / threadsEach);
    boolean enoughCores = atOnce * threadsEach <= Runtime.getRuntime().availableProcessors();
    LoadMonitor monitor = new LoadMonitor();
    return trials.stream()
        .<Job<Outcome>>map(
            trial ->
                context -> {
                  LoadMonitor.Watch watch = monitor.watch();
                  return trial.run(context).watched(atOnce, enoughCores && watch.wasUncontended());
                })
        .toList();
  }
}
