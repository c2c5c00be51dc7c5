package org.fmcit.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.PeerMethod;
import org.fmcit.bench.internal.run.Trial;
import org.fmcit.bench.internal.run.WatchedTrials;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.Recorder;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;

/** One run of the selected cells: which trials they lack, running those, and how that went. */
final class BenchRun {
  private static final int MOST_JOBS = 2_000_000;

  private final RunSettings settings;
  private final long seed;
  private final Ledger ledger;
  private final Context context;
  private final ProgressListener listener;

  /** By the ids of their cells, since two rows may ask for one cell in different words. */
  private final Map<String, Row.Part> parts = new LinkedHashMap<>();

  private final Map<String, Row.Part> started = new LinkedHashMap<>();
  private List<Trial> changed = List.of();

  BenchRun(
      List<Row.Part> selected, RunSettings settings, long seed, Ledger ledger, Context context) {
    this.settings = settings;
    this.seed = seed;
    this.ledger = ledger;
    this.context = context;
    listener = context.listener();
    selected.forEach(part -> parts.merge(ledger.origin(part.cell()).id(), part, Row.Part::longer));
  }

  static void checkSize(List<Row.Part> selected, RunSettings settings) {
    if (selected.stream().mapToLong(part -> settings.trialsToRun(part.trials())).sum()
        > MOST_JOBS) {
      throw new InputException(
          ("That is over " + MOST_JOBS + " trials. Run a part, with ")
              + (Remedy.BENCH_SETTING.of("trials", 100) + " or " + Remedy.BENCH_WHERE + "."));
    }
  }

  void runTrials(JobRunner runner) {
    List<Trial> jobs = jobs();
    boolean here = runner == JobRunner.local();
    listener.note(
        Phrases.count(jobs.size(), "trial") + (settings.isRetiming() ? " to time." : " to run."));
    Recorder recorder = new Recorder(jobs, ledger, listener, settings.budgetSeconds());
    Context used = settings.isRetiming() ? context.withThreads(ownThreads()) : context;
    List<? extends Job<Outcome>> work =
        here ? WatchedTrials.of(jobs, ownThreads(), used.threads()) : jobs;
    runner.run(work, settings.trialThreads(), used, recorder);
    if (recorder.finished() < jobs.size()) {
      listener.note(
          "Time is up after "
              + Phrases.count(recorder.finished(), "trial")
              + ". The same command carries on.");
    }
    if (recorder.contended() > 0) {
      listener.note(
          Phrases.count(recorder.contended(), "trial")
              + (here ? " ran beside other work" : " ran elsewhere")
              + ", so the tables leave out their times. "
              + Remedy.BENCH_SETTING.of("retime", 3)
              + " on an idle machine adds some.");
    }
    changed = recorder.changed();
  }

  /** Refuses to call it a success if old numbers changed or if nothing worked. */
  void checkOutcomes() {
    if (!changed.isEmpty()) {
      throw new InputException(
          Phrases.count(changed.size(), "rerun trial")
              + " gave other numbers than the stored ones, which were kept. The first is "
              + changed.get(0)
              + ". If the method's code has changed, run it again with "
              + Remedy.BENCH_DISCARD
              + ".");
    }
    List<Outcome> outcomes = outcomes(started.isEmpty() ? parts.values() : started.values());
    if (allFailed(outcomes)) {
      throw new InputException(
          ("Every trial failed, the first with "
                  + outcomes.get(0).error().replaceFirst("\\.?$", "."))
              + (" Mend that, then use " + Remedy.BENCH_SETTING.of("retry-failed", true) + "."));
    }
    parts.values().stream()
        .filter(part -> allFailed(outcomes(List.of(part))))
        .map(part -> Texts.pairs(part.cell().method().choices()))
        .map(choices -> choices.isEmpty() ? "the default search" : choices)
        .distinct()
        .forEach(method -> listener.warning("On some data, every trial of " + method + " failed."));
  }

  private List<Outcome> outcomes(Collection<Row.Part> some) {
    return some.stream()
        .flatMap(part -> ledger.trials(part.cell(), part.trials()).values().stream())
        .toList();
  }

  private static boolean allFailed(List<Outcome> outcomes) {
    return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome::failed);
  }

  /** In rounds, so that an interrupted run covers all cells evenly. */
  private List<Trial> jobs() {
    int rounds =
        parts.values().stream()
            .mapToInt(part -> settings.trialsToRun(part.trials()))
            .max()
            .orElse(0);
    List<Trial> jobs = new ArrayList<>();
    int stored = 0;
    int withoutPeer = 0;
    for (int trial = 0; trial < rounds; trial++) {
      for (Map.Entry<String, Row.Part> entry : parts.entrySet()) {
        Row.Part part = entry.getValue();
        if (trial >= settings.trialsToRun(part.trials())) {
          continue;
        }
        Optional<Outcome> before = ledger.trial(part.cell(), trial);
        stored += before.isPresent() ? 1 : 0;
        if (!isWanted(before)) {
          continue;
        }
        if (part.cell().method() instanceof PeerMethod peer && !peer.isInstalled()) {
          withoutPeer++;
        } else {
          jobs.add(new Trial(part.cell(), seed, trial));
          started.put(entry.getKey(), part);
        }
      }
    }
    if (stored > 0) {
      listener.note("Found " + Phrases.count(stored, "stored trial") + ".");
    }
    if (withoutPeer > 0) {
      listener.note(
          ("Leaving out " + Phrases.count(withoutPeer, "trial") + " of Tetrad, which this build")
              + " lacks. In a checkout, 'scripts/benchmark bench' runs them.");
    }
    if (settings.asksForMoreThan(rounds)) {
      listener.note("The config states at most " + rounds + " trials; edit it for more.");
    }
    return jobs;
  }

  private boolean isWanted(Optional<Outcome> before) {
    if (!settings.isRetiming()) {
      return before.isEmpty() || (before.get().failed() && settings.retriesFailed());
    }
    return before
        .filter(outcome -> !outcome.failed())
        .map(Outcome::timing)
        .filter(timing -> !timing.uncontended() || timing.threads() != ownThreads())
        .isPresent();
  }

  private int ownThreads() {
    return Math.min(settings.trialThreads(), context.threads());
  }
}
