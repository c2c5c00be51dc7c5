package org.fmcit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.fmcit.Query;

/**
 * The order-independent skeleton search of Colombo and Maathuis, "Order-independent
 * constraint-based causal structure learning", JMLR 2014.
 */
final class PcStable {
  /** A search that may stop itself does so before a level that could take more queries. */
  static final int MOST_QUERIES_A_LEVEL = 20_000_000;

  private static final double QUERIES_WORTH_A_NOTE = 1e9;

  private PcStable() {}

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
