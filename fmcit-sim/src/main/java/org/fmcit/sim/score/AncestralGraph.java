package org.fmcit.sim.score;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.sim.oracle.DSeparationOracle;

/**
 * The maximal ancestral graph of a DAG's observed nodes (Richardson and Spirtes 2002). Two nodes
 * are adjacent unless their observed ancestors separate them, and a tail marks an ancestor.
 */
final class AncestralGraph {
  private AncestralGraph() {}

  static Graph of(Graph dag, List<String> observed) {
    int[] nodes = observed.stream().mapToInt(dag::indexOf).toArray();
    List<BitSet> ancestors = Arrays.stream(nodes).mapToObj(node -> ancestors(dag, node)).toList();
    BitSet visible = new BitSet();
    Arrays.stream(nodes).forEach(visible::set);
    boolean hidesNone = nodes.length == dag.nodeCount();
    DSeparationOracle oracle = DSeparationOracle.of(dag);
    FittedTest separation = oracle.fitComplete(oracle.data(), Context.withDefaults());
    Graph.Builder mag = Graph.builder(observed);
    for (int a = 0; a < nodes.length; a++) {
      for (int b = 0; b < a; b++) {
        boolean adjacent = dag.isAdjacent(nodes[a], nodes[b]);
        if (!adjacent && !hidesNone) {
          BitSet given = (BitSet) ancestors.get(a).clone();
          given.or(ancestors.get(b));
          given.and(visible);
          given.clear(nodes[a]);
          given.clear(nodes[b]);
          Query query = Query.of(nodes[a], nodes[b], given.stream().toArray());
          adjacent = separation.test(query).pValue() == 0;
        }
        if (adjacent) {
          Mark atA = ancestors.get(b).get(nodes[a]) ? Mark.TAIL : Mark.ARROW;
          Mark atB = ancestors.get(a).get(nodes[b]) ? Mark.TAIL : Mark.ARROW;
          mag.add(a, atA, b, atB);
        }
      }
    }
    return mag.build(GraphKind.PAG);
  }

  private static BitSet ancestors(Graph dag, int node) {
    BitSet found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(node));
    while (!open.isEmpty()) {
      for (int parent : dag.parents(open.pop())) {
        if (!found.get(parent)) {
          found.set(parent);
          open.push(parent);
        }
      }
    }
    return found;
  }
}
