package org.fmcit.search.internal.skeleton;

import java.util.List;
import java.util.function.IntFunction;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.Rounds;
import org.fmcit.search.internal.stage.Skeleton;

/**
 * One level of any skeleton search: it tests edges on a frozen graph and then removes together
 * those that were separated.
 *
 * @param findsAllSets whether to go on after an edge's first separating set and keep their union
 */
record Pruner(Skeleton skeleton, Rounds rounds, Stage stage, boolean findsAllSets) {
  private static final int MOST_LOGGED_AN_EDGE = 1_000_000;

  /** Tests every open edge without conditions. A node's row is one piece of work. */
  void pruneMarginally(Examiner examiner) {
    int nodes = skeleton.nodeCount();
    boolean bothWays = examiner.test().isAskedBothWays();
    // Rows shrink, so short and long ones alternate to keep the time estimate even.
    rounds.runKeepingAll(
        label(0),
        nodes,
        item -> testRow(item % 2 == 0 ? item / 2 : nodes - 1 - item / 2, examiner, bothWays),
        (item, block, firstIndex) -> {
          for (int position = 0; position < block.size(); position++) {
            skeleton.accept(block, position, firstIndex);
          }
        });
  }

  private AnswerBlock testRow(int x, Examiner examiner, boolean bothWays) {
    AnswerBlock block = new AnswerBlock(stage, examiner, 0, skeleton.nodeCount() - x - 1);
    for (int y = x + 1; y < skeleton.nodeCount(); y++) {
      if (skeleton.isOpen(x, y) && !ask(Queries.of(x, y), examiner, block) && bothWays) {
        ask(Queries.of(y, x), examiner, block);
      }
    }
    return block;
  }

  /** Asks each of the edges that still stand its queries, which have {@code level} conditions. */
  void prune(
      Examiner examiner,
      int level,
      List<Pair> edges,
      IntFunction<? extends Iterable<Query>> queries) {
    int[][] unions = new int[edges.size()][];
    rounds.run(
        label(level),
        edges.size(),
        item -> {
          AnswerBlock block = new AnswerBlock(stage, examiner, level, 4);
          if (skeleton.isAdjacent(edges.get(item).x(), edges.get(item).y())) {
            unions[item] = separate(queries.apply(item), examiner, block);
          }
          return block;
        },
        (item, block, firstIndex) -> {
          if (block.size() > 0) {
            skeleton.accept(block, block.best(), firstIndex);
            if (unions[item].length > level) {
              skeleton.widenSeparatingSet(edges.get(item), unions[item]);
            }
          }
        });
  }

  /** Returns the nodes of the separating sets that were found. */
  private int[] separate(Iterable<Query> queries, Examiner examiner, AnswerBlock block) {
    int[] union = {};
    for (Query query : queries) {
      if (ask(query, examiner, block)) {
        if (!findsAllSets) {
          return query.given();
        }
        union = NodeSets.union(union, query.given());
      }
      if (block.size() > MOST_LOGGED_AN_EDGE) {
        block.keepBest();
      }
    }
    return union;
  }

  private boolean ask(Query query, Examiner examiner, AnswerBlock block) {
    rounds.context().checkCancelled();
    TestResult result = examiner.decide(query);
    block.add(query, result);
    return result.independentAt(examiner.alpha());
  }

  private String label(int level) {
    return stage.label() + ", level " + level;
  }
}
