package org.fmcit.search.internal.skeleton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;

/**
 * GPC's published guidance: a component for each node and an order of all nodes fill each edge's
 * pool, from which sets are drawn at random.
 */
final class ComponentGuidance {
  private final int[][] neighbours;
  private final int[] component;
  private final List<Integer> order;
  private final int[] rank;

  private ComponentGuidance(int[][] neighbours, int[] component, Comparator<Integer> priority) {
    this.neighbours = neighbours;
    this.component = component;
    order = IntStream.range(0, neighbours.length).boxed().sorted(priority).toList();
    rank = new int[neighbours.length];
    for (int i = 0; i < rank.length; i++) {
      rank[order.get(i)] = i;
    }
  }

  /** One component, and the nodes in their own order. */
  static ComponentGuidance none(int[][] neighbours) {
    return new ComponentGuidance(neighbours, new int[neighbours.length], Comparator.naturalOrder());
  }

  /** Components of the edges in triangles; nodes by falling triangle count, then degree. */
  static ComponentGuidance triangles(int[][] neighbours) {
    long[] triangles = new long[neighbours.length];
    for (int a = 0; a < neighbours.length; a++) {
      for (int b : neighbours[a]) {
        triangles[a] += NodeSets.intersection(neighbours[a], neighbours[b]).length;
      }
    }
    return new ComponentGuidance(
        neighbours,
        components(
            neighbours, (a, b) -> NodeSets.intersection(neighbours[a], neighbours[b]).length > 0),
        Comparator.<Integer>comparingLong(node -> -triangles[node])
            .thenComparingInt(node -> -neighbours[node].length));
  }

  /**
   * Components of the edges that at least a share {@code high} of the screens kept; nodes by the
   * falling sum of their edges' shares, of those that reach {@code low}.
   */
  static ComponentGuidance stability(
      int[][] neighbours, List<int[][]> screens, double low, double high) {
    int[][] seen = new int[neighbours.length][0];
    long[] weight = new long[neighbours.length];
    for (int a = 0; a < neighbours.length; a++) {
      for (int[][] screen : screens) {
        seen[a] = NodeSets.union(seen[a], screen[a]);
      }
      for (int b : seen[a]) {
        long kept = timesKept(screens, a, b);
        weight[a] += kept >= low * screens.size() ? kept : 0;
      }
    }
    return new ComponentGuidance(
        neighbours,
        components(seen, (a, b) -> timesKept(screens, a, b) >= high * screens.size()),
        Comparator.comparingLong(node -> -weight[node]));
  }

  private static long timesKept(List<int[][]> screens, int a, int b) {
    return screens.stream().filter(screen -> NodeSets.contains(screen[a], b)).count();
  }

  private static int[] components(int[][] neighbours, BiPredicate<Integer, Integer> joins) {
    int[] component = new int[neighbours.length];
    Arrays.fill(component, -1);
    Deque<Integer> open = new ArrayDeque<>();
    for (int root = 0; root < neighbours.length; root++) {
      if (component[root] < 0) {
        component[root] = root;
        open.add(root);
      }
      while (!open.isEmpty()) {
        int node = open.remove();
        for (int next : neighbours[node]) {
          if (component[next] < 0 && joins.test(node, next)) {
            component[next] = root;
            open.add(next);
          }
        }
      }
    }
    return component;
  }

  /** Neighbours outside the ends' components, then the other neighbours, then any node. */
  int[] pool(Pair edge, int size) {
    Comparator<Integer> insideLast =
        Comparator.comparing(
            node ->
                component[node] == component[edge.x()] || component[node] == component[edge.y()]);
    Stream<Integer> candidates =
        Arrays.stream(NodeSets.union(neighbours[edge.x()], neighbours[edge.y()]))
            .boxed()
            .sorted(insideLast.thenComparingInt(node -> rank[node]));
    return Stream.concat(candidates, order.stream())
        .filter(node -> node != edge.x() && node != edge.y())
        .distinct()
        .limit(size)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** At each level all the subsets of the pool or, if they exceed the budget, distinct draws. */
  EdgePlan plan(Pair edge, Budget budget, Seed seed) {
    int[] pool = pool(edge, budget.poolSize());
    List<List<Query>> levels = new ArrayList<>();
    for (int level = 0; level <= Math.min(budget.depth(), pool.length); level++) {
      levels.add(
          NodeSets.subsetCount(pool.length, level) <= budget.sets()
              ? Queries.first(Queries.subsets(edge.x(), edge.y(), pool, level), budget.sets())
              : draw(edge, pool, level, budget.sets(), seed.derive(level).random()));
    }
    return new EdgePlan(levels);
  }

  private static List<Query> draw(
      Pair edge, int[] pool, int size, int count, UniformRandomProvider random) {
    CombinationSampler sampler = new CombinationSampler(random, pool.length, size);
    Set<Query> drawn = new LinkedHashSet<>();
    while (drawn.size() < count) {
      int[] set = Arrays.stream(sampler.sample()).map(i -> pool[i]).toArray();
      drawn.add(Queries.of(edge.x(), edge.y(), set));
    }
    return List.copyOf(drawn);
  }
}
