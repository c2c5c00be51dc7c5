package org.fmcit.search.internal.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.fmcit.Query;
import org.fmcit.internal.message.Remedy;
import org.fmcit.search.ColliderRule;
import org.fmcit.search.SearchKind;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.Neighbourhoods;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;

/**
 * The order-independent skeleton search of Colombo and Maathuis, "Order-independent
 * constraint-based causal structure learning", JMLR 2014.
 */
final class PcStable {
  /** A search that may stop itself does so before a level that could take more queries. */
  private static final int MOST_QUERIES_A_LEVEL = 20_000_000;

  private static final double QUERIES_WORTH_A_NOTE = 1e9;

  /** What a pair's first answer takes in the log and the skeleton. */
  static final int BYTES_A_PAIR = 36;

  private PcStable() {}

  /**
   * Prunes the search's skeleton. A depth that the user left at {@code auto} may be cut, with a
   * warning, but not below {@code sureDepth}.
   */
  static void run(
      SearchState state,
      Examiner examiner,
      double marginalAlpha,
      Setting<Integer> depth,
      int sureDepth) {
    Stage stage = examiner.isScreen() ? Stage.SCREEN : Stage.SKELETON;
    Pruner pruner =
        new Pruner(state.skeleton(), state.rounds(), stage, needsAllSets(state.choices()));
    int sure = state.choices().isAuto(depth) ? sureDepth : Setting.UNLIMITED;
    OptionalInt last = run(pruner, examiner, marginalAlpha, state.get(depth), sure);
    if (last.isPresent()) {
      state.change(depth, last.getAsInt());
      state
          .findings()
          .warn(
              "The graph is dense, so "
                  + depth.name()
                  + " was cut to "
                  + last.getAsInt()
                  + ": the next level could take over "
                  + MOST_QUERIES_A_LEVEL / 1_000_000
                  + " million queries. Set it to go on, or lift the limit with "
                  + Remedy.SEARCH_SETTING.of(depth.name(), Setting.NO_LIMIT)
                  + ".");
    }
  }

  /** Whether a later stage reads the union of an edge's separating sets. */
  private static boolean needsAllSets(Choices choices) {
    return choices.get(SharedSettings.COLLIDER_RULE) == ColliderRule.SEPSET
        && (!choices.get(SharedSettings.SKELETON_ONLY)
            || choices.situation().search() == SearchKind.FCI);
  }

  /** Prunes to the depth. Past {@code sureDepth} it may stop itself, and returns its last level. */
  static OptionalInt run(
      Pruner pruner, Examiner examiner, double marginalAlpha, int depth, int sureDepth) {
    pruner.pruneMarginally(examiner.at(marginalAlpha));
    boolean bothWays = examiner.test().isAskedBothWays();
    Neighbourhoods pools = Neighbourhoods.strongestFirst(pruner.skeleton());
    for (int level = 1; level <= depth; level++) {
      Neighbourhoods frozen = pools.within(pruner.skeleton());
      List<Pair> edges = new ArrayList<>();
      double most = 0;
      for (Pair edge : pruner.skeleton().openEdges()) {
        double sets = frozen.mostQueries(edge, level);
        most += sets;
        if (sets > 0) {
          edges.add(edge);
        }
      }
      if (edges.isEmpty()) {
        break;
      }
      if (level > sureDepth && most > MOST_QUERIES_A_LEVEL) {
        return OptionalInt.of(level - 1);
      }
      if (most > QUERIES_WORTH_A_NOTE) {
        pruner.rounds().context().listener().note(denseNote(level, edges.size(), most));
      }
      int size = level;
      IntFunction<Iterable<Query>> queries =
          item ->
              bothWays
                  ? frozen.queriesBothWays(edges.get(item), size)
                  : frozen.queries(edges.get(item), size);
      pruner.prune(examiner.expecting(Queries.chain(edges.size(), queries)), level, edges, queries);
    }
    return OptionalInt.empty();
  }

  private static String denseNote(int level, int edges, double most) {
    return String.format(
        Locale.ROOT,
        "The graph still has %,d edges, so level %d may take up to %,.0f queries. A lower depth or"
            + " alpha would shorten it.",
        edges,
        level,
        most);
  }
}
