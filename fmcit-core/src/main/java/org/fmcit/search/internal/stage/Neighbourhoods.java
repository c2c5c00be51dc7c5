package org.fmcit.search.internal.stage;

import java.util.Arrays;
import java.util.Comparator;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.TestLog;

/**
 * A snapshot of each node's neighbours, from which conditioning sets are drawn.
 *
 * @param sets the neighbours in ascending order
 * @param ordered the same in the order in which they are tried
 */
public record Neighbourhoods(int[][] sets, int[][] ordered) {
  private static final TestResult REQUIRED = TestResult.of(Double.MAX_VALUE, 0, 0);

  private record Link(int node, TestResult result) {}

  /**
   * Tries a node's most dependent neighbours first. The order changes no edge, but at a hub it
   * finds a separating set at once instead of halfway through.
   */
  public static Neighbourhoods strongestFirst(Skeleton skeleton) {
    int[][] sets = skeleton.neighbours();
    int[][] ordered = new int[sets.length][];
    for (int node = 0; node < sets.length; node++) {
      Link[] links = new Link[sets[node].length];
      for (int i = 0; i < links.length; i++) {
        int other = sets[node][i];
        links[i] =
            new Link(
                other, skeleton.evidence(node, other).map(TestLog.Entry::result).orElse(REQUIRED));
      }
      Arrays.sort(links, Comparator.comparing(Link::result, Examiner::compare));
      ordered[node] = Arrays.stream(links).mapToInt(Link::node).toArray();
    }
    return new Neighbourhoods(sets, ordered);
  }

  /** The neighbours that are left, in the same order. */
  public Neighbourhoods within(Skeleton skeleton) {
    int[][] left = new int[ordered.length][];
    Arrays.setAll(
        left,
        node ->
            Arrays.stream(ordered[node])
                .filter(other -> skeleton.isAdjacent(node, other))
                .toArray());
    return new Neighbourhoods(skeleton.neighbours(), left);
  }

  /** The pair given each subset of a size of either end's other neighbours, each set once. */
  public Iterable<Query> queries(Pair pair, int size) {
    int x = pair.x();
    int y = pair.y();
    return Queries.chain(
        2,
        end ->
            end == 0
                ? Queries.subsets(x, y, pool(x, y), size)
                : Queries.subsets(
                    x, y, pool(y, x), size, set -> NodeSets.containsAll(sets[x], set)));
  }

  /** As {@link #queries}, but each end is X for its own sets, shared or not. */
  public Iterable<Query> queriesBothWays(Pair pair, int size) {
    int x = pair.x();
    int y = pair.y();
    return Queries.chain(
        Queries.subsets(x, y, pool(x, y), size), Queries.subsets(y, x, pool(y, x), size));
  }

  /** A bound on the queries about an edge. */
  public double mostQueries(Pair edge, int size) {
    return NodeSets.subsetCount(sets[edge.x()].length - 1, size)
        + NodeSets.subsetCount(sets[edge.y()].length - 1, size);
  }

  private int[] pool(int node, int other) {
    return NodeSets.without(ordered[node], other);
  }
}
