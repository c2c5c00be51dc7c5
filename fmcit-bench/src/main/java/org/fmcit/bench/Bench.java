package org.fmcit.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.Settings;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.config.Selection;
import org.fmcit.bench.internal.report.Outputs;
import org.fmcit.bench.internal.run.Outcome;
import org.fmcit.bench.internal.run.Trial;
import org.fmcit.bench.internal.run.WatchedTrials;
import org.fmcit.bench.internal.store.Recorder;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.internal.Phrases;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;

/**
 * An immutable plan for running a config. Running it again resumes: only trials that are not yet
 * stored are run, and the outputs always cover every stored trial of the config.
 *
 * <p>Its settings are {@code trials} (run at most so many in a cell), {@code minutes} (start no
 * trial after that), {@code trial-threads}, {@code retry-failed}, {@code tables-only} and {@code
 * retime} (instead of new trials, rerun those of the first so many that lack an uncontended time).
 *
 * <pre>{@code
 * String tables = Bench.of(Config.load(file)).with("trials", 10).run(out, Context.withDefaults());
 * }</pre>
 */
public final class Bench {
  private static final String NO_LIMIT = "none";
  private static final int MOST_JOBS = 2_000_000;

  private final ConfigFile config;
  private final Settings settings;
  private final long seed;
  private final Selection selection;
  private final List<String> discarded;
  private final JobRunner runner;

  private Bench(
      ConfigFile config,
      Settings settings,
      long seed,
      Selection selection,
      List<String> discarded,
      JobRunner runner) {
    this.config = config;
    this.settings = settings;
    this.seed = seed;
    this.selection = selection;
    this.discarded = discarded;
    this.runner = runner;
    List.of("trials", "retime", "trial-threads").forEach(this::count);
    List.of("retry-failed", "tables-only").forEach(settings::flag);
    budgetSeconds();
  }

  /** All of a config, in this process. */
  public static Bench of(Config config) {
    ConfigFile file = config.file();
    Settings defaults =
        Settings.none()
            .and("trials", NO_LIMIT)
            .and("minutes", NO_LIMIT)
            .and("trial-threads", file.trialThreads())
            .and("retime", NO_LIMIT)
            .and("retry-failed", false)
            .and("tables-only", false);
    return new Bench(
        file, defaults, file.seed(), Selection.all(file), List.of(), JobRunner.local());
  }

  /** A copy with one setting changed. */
  public Bench with(String setting, Object value) {
    Settings changed = settings.overriddenBy(Settings.none().and(setting, value), "bench");
    return new Bench(config, changed, seed, selection, discarded, runner);
  }

  /** A copy with another seed than the config's. */
  public Bench withSeed(long newSeed) {
    return new Bench(config, settings, newSeed, selection, discarded, runner);
  }

  /** A copy that runs its jobs elsewhere. */
  public Bench withRunner(JobRunner newRunner) {
    return new Bench(config, settings, seed, selection, discarded, newRunner);
  }

  /**
   * A copy that runs only the rows in which {@code name} has one of these values. The name is
   * {@code experiment}, {@code data}, {@code method} or a setting; rows without it stay selected.
   */
  public Bench where(String name, Collection<String> values) {
    return new Bench(config, settings, seed, selection.where(name, values), discarded, runner);
  }

  /** A copy that first deletes the stored trials of these methods in the selected rows. */
  public Bench discarding(Collection<String> methods) {
    return new Bench(config, settings, seed, selection, List.copyOf(methods), runner);
  }

  /**
   * Runs the trials and writes the outputs to the folder named after the config inside {@code out}.
   * The context gives the threads, the backend and the listener; its seed is not used.
   *
   * @return the tables as Markdown
   */
  public String run(Path out, Context context) {
    ProgressListener listener = context.listener();
    config.dataNotes().forEach(listener::note);
    List<Row.Part> stale =
        discarded.isEmpty() ? List.of() : selection.where("method", discarded).parts();
    if (selection.parts().stream().mapToLong(this::trialsToRun).sum() > MOST_JOBS) {
      throw new InputException(
          "That is over " + MOST_JOBS + " trials. Run a part, with --trials or --where.");
    }
    String backend = context.backend().name();
    Outputs outputs = new Outputs(config, out.resolve(config.name()), listener);
    TrialStore store = new TrialStore(out.resolve(".trials"), seed, backend);
    stale.forEach(part -> store.discard(part.cell()));
    if (settings.flag("tables-only") || isRetiming()) {
      checkHasTrials(store, out, stale);
    }
    List<Trial> changed =
        settings.flag("tables-only") ? List.of() : runJobs(jobs(store, context), store, context);
    String tables = outputs.write(store, seed, context.backend());
    if (!changed.isEmpty()) {
      throw new InputException(
          Phrases.count(changed.size(), "rerun trial")
              + " gave other numbers than the stored ones, which were kept. The first is "
              + changed.get(0)
              + ". If the method's code has changed, run it again with --discard.");
    }
    return tables;
  }

  private List<Trial> runJobs(List<Trial> jobs, TrialStore store, Context context) {
    ProgressListener listener = context.listener();
    listener.note(Phrases.count(jobs.size(), "trial") + (isRetiming() ? " to time." : " to run."));
    Recorder recorder = new Recorder(jobs, store, listener, budgetSeconds());
    int threads = count("trial-threads");
    Context used = isRetiming() ? context.withThreads(ownThreads(context)) : context;
    List<? extends Job<Outcome>> work =
        runner == JobRunner.local()
            ? WatchedTrials.of(jobs, ownThreads(context), used.threads())
            : jobs;
    runner.run(work, threads, used, recorder);
    if (recorder.finished() < jobs.size()) {
      listener.note(
          "Time is up after "
              + Phrases.count(recorder.finished(), "trial")
              + ". The same command carries on.");
    }
    if (recorder.contended() > 0) {
      listener.note(
          Phrases.count(recorder.contended(), "trial")
              + (runner == JobRunner.local() ? " ran beside other work" : " ran elsewhere")
              + ", so the tables leave out their times. --retime 3 on an idle machine adds some.");
    }
    return recorder.changed();
  }

  /** In rounds, so that an interrupted run covers all cells evenly. */
  private List<Trial> jobs(TrialStore store, Context context) {
    List<Row.Part> parts = selection.parts();
    int rounds = parts.stream().mapToInt(this::trialsToRun).max().orElse(0);
    List<Trial> jobs = new ArrayList<>();
    int stored = 0;
    for (int trial = 0; trial < rounds; trial++) {
      for (Row.Part part : parts) {
        if (trial < trialsToRun(part)) {
          Optional<Outcome> before = store.trial(part.cell(), trial);
          stored += before.isPresent() ? 1 : 0;
          if (isWanted(before, context)) {
            jobs.add(new Trial(part.cell(), seed, trial));
          }
        }
      }
    }
    if (stored > 0) {
      context.listener().note("Found " + Phrases.count(stored, "stored trial") + ".");
    }
    if (!settings.text("trials").equals(NO_LIMIT) && count("trials") > rounds && !isRetiming()) {
      context.listener().note("The config states at most " + rounds + " trials; edit it for more.");
    }
    return jobs;
  }

  private boolean isWanted(Optional<Outcome> before, Context context) {
    if (!isRetiming()) {
      return before.isEmpty() || (before.get().failed() && settings.flag("retry-failed"));
    }
    return before
        .filter(outcome -> !outcome.failed())
        .map(Outcome::timing)
        .filter(timing -> !timing.uncontended() || timing.threads() != ownThreads(context))
        .isPresent();
  }

  /** Writing empty tables over good ones helps nobody. */
  private void checkHasTrials(TrialStore store, Path out, List<Row.Part> stale) {
    if (stale.isEmpty()
        && Selection.all(config).parts().stream()
            .allMatch(part -> store.trials(part.cell(), part.trials()).isEmpty())) {
      throw new InputException(
          out + " holds no trial of this config with this seed and backend. Run it first.");
    }
  }

  private int trialsToRun(Row.Part part) {
    return Math.min(part.trials(), Math.min(count("trials"), count("retime")));
  }

  private int ownThreads(Context context) {
    return Math.min(count("trial-threads"), context.threads());
  }

  private boolean isRetiming() {
    return !settings.text("retime").equals(NO_LIMIT);
  }

  private int count(String setting) {
    return settings.text(setting).equals(NO_LIMIT)
        ? Integer.MAX_VALUE
        : settings.integer(setting, 1, Integer.MAX_VALUE);
  }

  private double budgetSeconds() {
    return settings.text("minutes").equals(NO_LIMIT)
        ? Double.POSITIVE_INFINITY
        : 60 * settings.number("minutes", 0, 1e7);
  }
}
