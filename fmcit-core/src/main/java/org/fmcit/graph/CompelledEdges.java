package org.fmcit.graph;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Finds the edges that point the same way in every Markov equivalent DAG (Chickering, "A
 * transformational characterization of equivalent Bayesian network structures", UAI 1995).
 */
final class CompelledEdges {
  private CompelledEdges() {}

  static Graph cpdagOf(Graph dag) {
    int[] order = CausalOrder.of(dag.nodeCount(), dag::parents);
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    int[][] compelled = new int[order.length][];
    Graph.Builder cpdag = Graph.builder(dag.names());
    for (int node : order) {
      int[] parents = dag.parents(node);
      compelled[node] =
          parents.length == 0 ? parents : compelledParents(dag, node, rank, compelled);
      for (int parent : parents) {
        boolean fixed = Arrays.binarySearch(compelled[node], parent) >= 0;
        cpdag.add(parent, Mark.TAIL, node, fixed ? Mark.ARROW : Mark.TAIL);
      }
    }
    return cpdag.build(GraphKind.CPDAG);
  }

  private static int[] compelledParents(Graph dag, int node, int[] rank, int[][] compelled) {
    int[] parents = dag.parents(node);
    int last =
        Arrays.stream(parents).boxed().max(Comparator.comparingInt(p -> rank[p])).orElseThrow();
    boolean all =
        Arrays.stream(compelled[last]).anyMatch(w -> !dag.isAdjacent(w, node))
            || Arrays.stream(parents).anyMatch(z -> z != last && !dag.isAdjacent(z, last));
    return all ? parents : compelled[last];
  }
}
