package org.fmcit.search.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.WarningLog;
import org.fmcit.internal.message.Words;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.ReplicateStore;
import org.fmcit.search.SearchKind;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Findings;
import org.fmcit.search.internal.stage.Inputs;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.SharedSettings;

/** One search of one table, with its subsamples. */
public record SearchRun(Discovery search, Plan plan, DataSet data) {
  public static SearchRun of(Discovery search, DataSet data) {
    return new SearchRun(search, Plan.of(search.settings(), data, search.test()), data);
  }

  /** Searches the table and then its subsamples, and collects the warnings from every depth. */
  public DiscoveryResult run(Context context, ReplicateStore store, JobRunner runner) {
    int replicates = plan.choices().get(Bootstrap.REPLICATES);
    if (replicates > 0) {
      Bootstrap.subsampleRows(this);
    }
    search.knowledge().checkNames(data.names());
    requireMemory(data.columnCount(), plan);
    WarningLog log =
        cellsMatter()
            ? WarningLog.about(data, context.listener())
            : WarningLog.empty(context.listener());
    List<String> ignored = plan.ignored(data, search.test());
    if (!ignored.isEmpty()) {
      log.warning(
          "The search "
              + Phrases.label(plan.choices().situation().search())
              + " has no use for "
              + Words.quotedList(ignored)
              + ". Leave that out, or use "
              + Remedy.SEARCH_SETTING.of(
                  "search",
                  plan.choices().situation().search() == SearchKind.ORDER ? "gpc" : "order")
              + ".");
    }
    Context logged = context.withListener(log);
    FinishedSearch result = through(plan.stages(), data, logged);
    if (replicates > 0) {
      result =
          result.withStability(new Bootstrap(search, data).run(replicates, logged, store, runner));
    }
    return result.after(log.warnings());
  }

  /** Implements {@link Discovery#replicate}. */
  public Graph replicate(Context context, int index) {
    search.knowledge().checkNames(data.names());
    requireMemory(data.columnCount(), plan);
    Seed seed = context.seed().derive("bootstrap").derive(index);
    int[] rows =
        new CombinationSampler(
                seed.derive("rows").random(), data.rowCount(), Bootstrap.subsampleRows(this))
            .sample();
    Arrays.sort(rows);
    List<SearchStage> stages =
        plan.stages().stream().filter(stage -> stage.shapesGraph(plan.choices())).toList();
    return through(stages, data.selectRows(rows), context.withSeed(seed).withoutProgress()).graph();
  }

  private FinishedSearch through(List<SearchStage> stages, DataSet rows, Context context) {
    boolean guarded = plan.choices().get(SharedSettings.SAFEGUARDS) && cellsMatter();
    Inputs inputs =
        new Inputs(
            search.test(),
            search.usesScreen() ? Optional.of(search.screen()) : Optional.empty(),
            search.knowledge(),
            guarded,
            guarded ? data.determinations() : List.of());
    int[] columnOfNode = ContentOrder.columns(rows);
    SearchState state =
        new SearchState(rows.selectColumns(columnOfNode), plan.choices(), inputs, context);
    for (SearchStage stage : stages) {
      context.checkCancelled();
      stage.run(state);
    }
    warnAboutLog(state);
    return FinishedSearch.of(state, rows.names(), columnOfNode);
  }

  /**
   * Scripted tests are run on tables whose columns merely count the rows. Those would all pass for
   * copies of each other.
   */
  private boolean cellsMatter() {
    return search.test().readsValues() && !data.columns().stream().allMatch(SearchRun::countsRows);
  }

  private static boolean countsRows(Column column) {
    return IntStream.range(2, column.size())
        .allMatch(row -> column.get(row) - column.get(row - 1) == column.get(1) - column.get(0));
  }

  private static void requireMemory(int columns, Plan plan) {
    int bytesPerPair =
        plan.stages().stream().mapToInt(stage -> stage.bytesPerPair(plan.choices())).sum();
    double bytes = 0.5 * columns * (columns - 1.0) * bytesPerPair;
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "A search of "
              + columns
              + " columns needs over "
              + (long) Math.ceil(bytes / 1e6)
              + " MB for its evidence, and the heap has "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB. Use fewer columns, or give Java more with -Xmx.");
    }
  }

  private static void warnAboutLog(SearchState state) {
    TestLog log = state.rounds().log();
    Findings findings = state.findings();
    List<Pair> doubtful =
        log.undecidedPairs(Stage.SKELETON).stream()
            .filter(pair -> state.skeleton().isAdjacent(pair.x(), pair.y()))
            .toList();
    if (!doubtful.isEmpty()) {
      findings.warn(
          "Some queries about "
              + Findings.listed(doubtful, state.data().names())
              + " were undecided: they had too few complete rows, or their conditions determine one of the two."
              + " That does not count as independence, so such an edge may stand for lack of evidence. If a column is"
              + " mostly empty or is computed from others, leave it out with "
              + Remedy.DROP
              + ".");
    }
    if (log.dropped() > 0) {
      findings.warn(
          "To save memory, the log leaves out "
              + log.dropped()
              + " queries. The evidence for each pair is complete.");
    }
  }
}
