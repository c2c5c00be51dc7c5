package org.fmcit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Query;
import org.fmcit.TestResult;

/**
 * Plans for each edge the sets of its neighbours that came closest to separating it in the screen.
 */
final class RankedGuidance {
  /** The screen ranks at most this many sets for an edge and a level. */
  private static final int MOST_RANKED = 1000;

  private final Options options;
  private final Examiner screen;
  private final int[][] neighbours;

  private RankedGuidance(Options options, Examiner screen, int[][] neighbours) {
    this.options = options;
    this.screen = screen;
    this.neighbours = neighbours;
  }

  static List<EdgePlan> plan(
      List<Pair> edges, int[][] neighbours, Options options, Examiner screen, Rounds rounds) {
    RankedGuidance guidance = new RankedGuidance(options, screen, neighbours);
    EdgePlan[] plans = new EdgePlan[edges.size()];
    rounds.run(
        Stage.GUIDANCE.label(),
        edges.size(),
        item -> {
          int[] candidates = guidance.candidates(edges.get(item));
          int depth = Math.min(options.refinementDepth(), candidates.length);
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
    int most = Math.max(MOST_RANKED, options.budget());
    boolean allFit =
        candidates.length <= options.poolSize()
            && NodeSets.subsetCount(candidates.length, Math.min(depth, candidates.length / 2))
                <= most;
    int[] pool = allFit || depth == 0 ? candidates : mostAssociated(edge, candidates, block);
    List<List<Query>> levels = new ArrayList<>();
    for (int level = 0; level <= depth; level++) {
      Iterable<Query> subsets =
          Queries.subsets(edge.x(), edge.y(), NodeSets.startWithin(pool, level, most), level);
      levels.add(Ranking.best(Queries.first(subsets, most), options.budget(), screen, block));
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
        .limit(options.poolSize())
        .mapToInt(i -> candidates[i])
        .toArray();
  }

  private TestResult association(int a, int b, AnswerBlock block) {
    Query query = Query.of(Math.min(a, b), Math.max(a, b));
    TestResult result = screen.fitted().test(query);
    block.add(query, result);
    boolean undecided = result.status() == TestResult.Status.UNDECIDED;
    return undecided ? TestResult.of(0, 1, result.rows()) : result;
  }
}
