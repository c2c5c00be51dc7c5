package org.fmcit.search.internal.skeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fmcit.Query;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.Ranking;
import org.fmcit.search.internal.ask.Rounds;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Walks;
import org.jspecify.annotations.Nullable;

/**
 * FCI's second pass over the edges (Spirtes, Meek and Richardson 1995). With hidden causes, a pair
 * may be separable only by nodes that are adjacent to neither.
 */
final class PossibleDSep {
  /** A screen ranks at most this many sets for an edge and a size. */
  private static final int MOST_RANKED = 128;

  private final Skeleton skeleton;
  private final int mostConditions;
  private final int budget;
  private final int skeletonDepth;
  private final Optional<AskedQueries> budgeted;
  private final Rounds rounds;
  private final int[][] neighbours;
  private final List<Pair> edges;

  /** For each edge, the nodes that may separate it as seen from x and from y, nearest first. */
  private final int[][] poolsOfX;

  private final int[][] poolsOfY;
  private final AtomicBoolean cutShort = new AtomicBoolean();

  PossibleDSep(SearchState state) {
    skeleton = state.skeleton();
    rounds = state.rounds();
    mostConditions = state.get(PossibleDSepStage.DEPTH);
    budget = state.get(PossibleDSepStage.BUDGET);
    skeletonDepth = state.get(SharedSettings.DEPTH);
    budgeted = state.find(AskedQueries.class);
    neighbours = skeleton.neighbours();
    edges = skeleton.openEdges();
    poolsOfX = new int[edges.size()][];
    poolsOfY = new int[edges.size()][];
  }

  /** Prunes the skeleton. Returns whether the depth or the budget left some sets unasked. */
  boolean run(Examiner main, @Nullable Examiner screen) {
    findPools();
    int largest = 0;
    for (int item = 0; item < edges.size(); item++) {
      largest = Math.max(largest, Math.max(poolsOfX[item].length, poolsOfY[item].length));
    }
    int depth = Math.min(largest, mostConditions);
    Pruner pruner = new Pruner(skeleton, rounds, Stage.POSSIBLE_D_SEP, false);
    if (screen != null && budget != Setting.UNLIMITED) {
      EdgePlan.carryOut(edges, rankedBy(screen, depth), pruner, main);
    } else {
      for (int level = 1; level <= depth; level++) {
        int size = level;
        IntFunction<Iterable<Query>> queries = item -> candidates(item, size, budget);
        pruner.prune(main.expecting(Queries.chain(edges.size(), queries)), level, edges, queries);
      }
    }
    return cutShort.get() || depth < largest;
  }

  private void findPools() {
    int[][] reached = new int[neighbours.length][];
    rounds
        .context()
        .forEach(
            neighbours.length,
            node ->
                reached[node] = Walks.reach(neighbours, node, neighbours[node], this::mayCollide));
    rounds
        .context()
        .forEach(
            edges.size(),
            item -> {
              Pair edge = edges.get(item);
              // Only a node on another path between the two can help to separate them.
              BitSet between = reachedWithout(edge.x(), edge.y());
              between.and(reachedWithout(edge.y(), edge.x()));
              poolsOfX[item] = Arrays.stream(reached[edge.x()]).filter(between::get).toArray();
              poolsOfY[item] = Arrays.stream(reached[edge.y()]).filter(between::get).toArray();
            });
  }

  private boolean mayCollide(int a, int middle, int b) {
    return skeleton.isAdjacent(a, b)
        || skeleton.separatingSet(a, b).map(set -> !NodeSets.contains(set, middle)).orElse(true);
  }

  private BitSet reachedWithout(int start, int avoided) {
    BitSet seen = new BitSet(neighbours.length);
    int[] queue = new int[neighbours.length];
    queue[0] = start;
    seen.set(start);
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbours[queue[head]]) {
        if (next != avoided && !seen.get(next)) {
          seen.set(next);
          queue[tail++] = next;
        }
      }
    }
    return seen;
  }

  /** At most {@code most} sets of a size, of each end's nearest nodes, that were not yet tried. */
  private Iterable<Query> candidates(int item, int size, int most) {
    Pair edge = edges.get(item);
    int[] first = nearest(poolsOfX[item], size, most - most / 2);
    int[] second = nearest(poolsOfY[item], size, most / 2);
    int[] firstAsSet = Arrays.stream(first).sorted().toArray();
    Predicate<int[]> tried = set -> wasAsked(edge, set);
    return Queries.chain(
        Queries.subsets(edge.x(), edge.y(), first, size, tried),
        Queries.subsets(
            edge.x(),
            edge.y(),
            second,
            size,
            tried.or(set -> NodeSets.containsAll(firstAsSet, set))));
  }

  /** PC asks about every subset of an end's neighbours up to its depth, and GPC about a few. */
  private boolean wasAsked(Pair edge, int[] set) {
    if (budgeted.isPresent()) {
      return budgeted.get().queries().contains(Queries.of(edge.x(), edge.y(), set));
    }
    return set.length <= skeletonDepth
        && (NodeSets.containsAll(neighbours[edge.x()], set)
            || NodeSets.containsAll(neighbours[edge.y()], set));
  }

  private int[] nearest(int[] pool, int size, int most) {
    if (budget == Setting.UNLIMITED || NodeSets.subsetCount(pool.length, size) <= most) {
      return pool;
    }
    cutShort.set(true);
    return NodeSets.startWithin(pool, size, most);
  }

  private List<EdgePlan> rankedBy(Examiner screen, int depth) {
    EdgePlan[] plans = new EdgePlan[edges.size()];
    int most = budget == 0 ? 0 : Math.max(MOST_RANKED, budget);
    rounds.run(
        "guidance for " + Stage.POSSIBLE_D_SEP.label(),
        edges.size(),
        item -> {
          AnswerBlock block = new AnswerBlock(Stage.GUIDANCE, screen, depth, 16);
          List<List<Query>> levels = new ArrayList<>(List.of(List.of()));
          for (int size = 1; size <= depth; size++) {
            List<Query> candidates = Queries.first(candidates(item, size, most), most);
            cutShort.compareAndSet(false, candidates.size() > budget);
            levels.add(Ranking.best(candidates, budget, screen, block));
          }
          plans[item] = new EdgePlan(levels);
          return block;
        });
    return Arrays.asList(plans);
  }
}
