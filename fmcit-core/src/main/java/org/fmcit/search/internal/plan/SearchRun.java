package org.fmcit.search.internal.plan;

import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.ContentOrder;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Findings;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;

/** Takes one data set through the stages of a plan. */
public final class SearchRun {
  private SearchRun() {}

  public static DiscoveryResult run(
      Discovery search, Plan plan, DataSet original, Context context) {
    search.knowledge().checkNames(original.names());
    requireMemory(original.columnCount(), plan);
    int[] columnOfNode = ContentOrder.columns(original);
    SearchState state =
        new SearchState(
            original.selectColumns(columnOfNode),
            plan.choices(),
            search.knowledge(),
            search.test(),
            search.usesScreen() ? search.screen() : null,
            context);
    for (SearchStage stage : plan.stages()) {
      context.checkCancelled();
      stage.run(state);
    }
    warnAboutLog(state.rounds().log(), state.findings());
    return FinishedSearch.of(state, search.knowledge(), original.names(), columnOfNode);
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

  private static void warnAboutLog(TestLog log, Findings findings) {
    if (log.undecided() > 0) {
      findings.warn(
          log.undecided()
              + " queries had too few complete rows. They did not count as independence, so an"
              + " edge may stand for lack of data.");
    }
    if (log.dropped() > 0) {
      findings.warn(
          "To save memory, the log leaves out "
              + log.dropped()
              + " queries. The evidence for each pair is complete.");
    }
  }
}
