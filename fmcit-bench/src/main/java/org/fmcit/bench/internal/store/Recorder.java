package org.fmcit.bench.internal.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fmcit.ProgressListener;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Trial;
import org.fmcit.job.JobRunner;

/** Stores the outcomes of one run as they arrive, and reports progress and the time left. */
public final class Recorder implements JobRunner.Sink<Outcome> {
  private static final double SECONDS_BETWEEN_NOTES = 60;

  private final List<Trial> jobs;
  private final Ledger ledger;
  private final ProgressListener listener;
  private final double budgetSeconds;
  private final long start = System.nanoTime();
  private final BitSet done = new BitSet();
  private final List<Trial> changed = new ArrayList<>();
  private double lastNote;
  private int finished;
  private int contended;

  public Recorder(
      List<Trial> jobs, Ledger ledger, ProgressListener listener, double budgetSeconds) {
    this.jobs = jobs;
    this.ledger = ledger;
    this.listener = listener;
    this.budgetSeconds = budgetSeconds;
    listener.progress("trials", 0, jobs.size());
  }

  @Override
  public synchronized void accept(int index, Outcome outcome) {
    if (done.get(index)) {
      return;
    }
    Trial job = jobs.get(index);
    Optional<Outcome> before = ledger.trial(job.cell(), job.trial()).filter(o -> !o.failed());
    if (before.isPresent() && before.get().isContradictedBy(outcome)) {
      changed.add(job);
    } else if (before.isEmpty() || outcome.timing().uncontended()) {
      ledger.add(job.cell(), job.trial(), outcome);
    }
    if (outcome.failed()) {
      listener.note("A trial failed with " + outcome.error());
    } else if (!outcome.timing().uncontended()) {
      contended++;
    }
    done.set(index);
    finished++;
    report();
  }

  @Override
  public boolean isOutOfTime() {
    return elapsed() >= budgetSeconds;
  }

  public synchronized int finished() {
    return finished;
  }

  /** How many of the finished trials ran beside other work. */
  public synchronized int contended() {
    return contended;
  }

  /** The jobs whose numbers differ from those that were stored before; these were kept. */
  public synchronized List<Trial> changed() {
    return List.copyOf(changed);
  }

  private void report() {
    listener.progress("trials", finished, jobs.size());
    if (elapsed() - lastNote >= SECONDS_BETWEEN_NOTES && finished < jobs.size()) {
      lastNote = elapsed();
      // Trials run in rounds, so those to come are a similar mix to those that are done.
      double minutes = elapsed() / finished * (jobs.size() - finished) / 60;
      listener.note(
          String.format(
              Locale.ROOT,
              "%d of %d trials; about %.1f min left.",
              finished,
              jobs.size(),
              minutes));
    }
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
