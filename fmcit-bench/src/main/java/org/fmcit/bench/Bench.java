package org.fmcit.bench;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fmcit.Context;
import org.fmcit.InputException;
import org.fmcit.ProgressListener;
import org.fmcit.bench.internal.config.ConfigFile;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.config.Selection;
import org.fmcit.bench.internal.report.FigurePainter;
import org.fmcit.bench.internal.report.Outputs;
import org.fmcit.bench.internal.report.ResultFolder;
import org.fmcit.bench.internal.store.Ledger;
import org.fmcit.bench.internal.store.TrialStore;
import org.fmcit.io.internal.FolderLock;
import org.fmcit.job.JobRunner;

/**
 * An immutable plan for running a config. Running it again resumes: only trials that are not yet
 * stored are run, and the outputs always cover every stored trial of the config.
 *
 * <p>Its settings, with their defaults:
 *
 * <ul>
 *   <li>{@code trials} (none): run at most so many in a cell;
 *   <li>{@code minutes} (none): start no trial after that;
 *   <li>{@code trial-threads} (the config's, else 1): the threads of each trial;
 *   <li>{@code retry-failed} (false): run the failed trials again;
 *   <li>{@code tables-only} (false): run nothing, and rewrite the outputs;
 *   <li>{@code retime} (none): instead of new trials, rerun those of the first so many that lack an
 *       uncontended time.
 * </ul>
 *
 * <pre>{@code
 * String tables = Bench.of(Config.load(file)).with("trials", 10).run(out, Context.withDefaults());
 * }</pre>
 */
public final class Bench {
  private final ConfigFile config;
  private final RunSettings settings;
  private final long seed;
  private final Selection selection;
  private final List<String> discarded;
  private final JobRunner runner;

  private Bench(
      ConfigFile config,
      RunSettings settings,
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
  }

  /** All of a config, with its seed, in this process. */
  public static Bench of(Config config) {
    ConfigFile file = config.file();
    RunSettings defaults = RunSettings.defaults(file.trialThreads());
    return new Bench(
        file, defaults, file.seed(), Selection.all(file), List.of(), JobRunner.local());
  }

  /**
   * A copy with one of the settings above changed.
   *
   * @throws InputException if the name is unknown or the value is impossible
   */
  public Bench with(String setting, Object value) {
    return new Bench(config, settings.with(setting, value), seed, selection, discarded, runner);
  }

  /** A copy with another seed than the config's. */
  public Bench withSeed(long newSeed) {
    return new Bench(config, settings, newSeed, selection, discarded, runner);
  }

  /** A copy that runs its jobs elsewhere; the default is {@link JobRunner#local}. */
  public Bench withRunner(JobRunner newRunner) {
    return new Bench(config, settings, seed, selection, discarded, newRunner);
  }

  /**
   * A copy that runs only the rows in which {@code name} has one of these values. The name is
   * {@code experiment}, {@code data}, {@code method} or a setting; rows without it stay selected.
   *
   * @throws InputException if the config lacks the name or a value, or if no row is left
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
   * @throws InputException before any work, if another run is using the folder, an output would
   *     replace a file that no run wrote, a newer version wrote the folder, a discarded method is
   *     unknown, or there is no trial to retime or to make tables of; and after writing the
   *     outputs, if every trial failed or a retimed one gave other numbers
   * @throws CancellationException if the listener cancels or the thread is interrupted; the
   *     finished trials stay stored
   */
  public String run(Path out, Context context) {
    ProgressListener listener = context.listener();
    config.dataNotes().forEach(listener::note);
    List<Row.Part> stale =
        discarded.isEmpty() ? List.of() : selection.where("method", discarded).parts();
    BenchRun.checkSize(selection.parts(), settings);
    Path results = out.resolve(config.name());
    FolderLock lock = FolderLock.forRun(results);
    try (lock) {
      ResultFolder folder = new ResultFolder(results, config);
      TrialStore store = new TrialStore(out.resolve(".trials"));
      Ledger ledger =
          new Ledger(store, seed, context.backend().name(), folder.restore(store, listener));
      stale.forEach(part -> ledger.discard(part.cell()));
      if (stale.isEmpty() && (settings.tablesOnly() || settings.isRetiming())) {
        checkHasTrials(ledger, out);
      }
      BenchRun run = new BenchRun(selection.parts(), settings, seed, ledger, context);
      if (!settings.tablesOnly()) {
        run.runTrials(runner);
      }
      String tables =
          new Outputs(config, folder, listener, FigurePainter::png)
              .write(ledger, seed, context.backend());
      run.checkOutcomes();
      return tables;
    }
  }

  /** Writing empty tables over good ones helps nobody. */
  private void checkHasTrials(Ledger ledger, Path out) {
    if (Selection.all(config).parts().stream()
        .allMatch(part -> ledger.shown(part.cell(), part.trials()).trials().isEmpty())) {
      throw new InputException(
          out + " holds no trial of this config with this seed. Run it first.");
    }
  }
}
