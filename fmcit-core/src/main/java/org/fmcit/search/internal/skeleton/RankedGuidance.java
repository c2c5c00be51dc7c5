package org.fmcit.search.internal.skeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.Ranking;
import org.fmcit.search.internal.ask.Rounds;

/**
 * Plans for each edge the sets of its neighbours that came closest to separating it in the screen.
 */
final class RankedGuidance {
  /** The screen ranks at most this many sets for an edge and a level. */
  private static final int MOST_RANKED = 1000;

  private final Budget budget;
  private final Examiner screen;
  private final int[][] neighbours;

  private RankedGuidance(Budget budget, Examiner screen, int[][] neighbours) {
    this.budget = budget;
    this.screen = screen;
    this.neighbours = neighbours;
  }

  static List<EdgePlan> plan(
      List<Pair> edges, int[][] neighbours, Budget budget, Examiner screen, Rounds rounds) {
    RankedGuidance guidance = new RankedGuidance(budget, screen, neighbours);
    EdgePlan[] plans = new EdgePlan[edges.size()];
    rounds.run(
        Stage.GUIDANCE.label(),
        edges.size(),
        item -> {
          int[] candidates = guidance.candidates(edges.get(item));
          int depth = Math.min(budget.depth(), candidates.length);
          AnswerBlock block = new AnswerBlock(Stage.GUIDANCE, screen, depth, 16);
          plans[item] = guidance.plan(edges.get(item), candidates, depth, block);
          return block;
        });
    return Arrays.asList(plans);
  }

  private int[] candidates(Pair edge) {
    return NodeSets.union(
        NodeSets.without(neighbours[edge.x()], edge.y()),
        NodeSets.without(neighbours[edge.y()], edge.x()));
  }

  private EdgePlan plan(Pair edge, int[] candidates, int depth, AnswerBlock block) {
    int most = Math.max(MOST_RANKED, budget.sets());
    boolean allFit =
        candidates.length <= budget.poolSize()
            && NodeSets.subsetCount(candidates.length, Math.min(depth, candidates.length / 2))
                <= most;
    int[] pool = allFit || depth == 0 ? candidates : mostAssociated(edge, candidates, block);
    List<List<Query>> levels = new ArrayList<>();
    for (int level = 0; level <= depth; level++) {
      Iterable<Query> subsets =
          Queries.subsets(edge.x(), edge.y(), NodeSets.startWithin(pool, level, most), level);
      levels.add(Ranking.best(Queries.first(subsets, most), budget.sets(), screen, block));
    }
    return new EdgePlan(levels);
  }

  /** The pool at a hub. A candidate counts as strong as its weaker link to the two ends. */
  private int[] mostAssociated(Pair edge, int[] candidates, AnswerBlock block) {
    TestResult[] weaker = new TestResult[candidates.length];
    for (int i = 0; i < candidates.length; i++) {
      TestResult withX = association(edge.x(), candidates[i], block);
      TestResult withY = association(edge.y(), candidates[i], block);
      weaker[i] = Examiner.compare(withX, withY) > 0 ? withX : withY;
    }
    return IntStream.range(0, candidates.length)
        .boxed()
        .sorted(Comparator.comparing(i -> weaker[i], Examiner::compare))
        .limit(budget.poolSize())
        .mapToInt(i -> candidates[i])
        .toArray();
  }

  private TestResult association(int a, int b, AnswerBlock block) {
    Query query = Queries.of(Math.min(a, b), Math.max(a, b));
    TestResult result = screen.fitted().test(query);
    block.add(query, result);
    boolean undecided = result.status() == TestResult.Status.UNDECIDED;
    return undecided ? TestResult.of(0, 1, result.rows()) : result;
  }
}
