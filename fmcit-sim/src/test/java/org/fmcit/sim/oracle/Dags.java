package org.fmcit.sim.oracle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.search.Discovery;

/** True graphs for the oracle. */
final class Dags {
  private Dags() {}

  /** A DAG from arrows between one-letter names, such as "AB BC". */
  static Graph of(String arrows) {
    List<String> names =
        arrows
            .chars()
            .filter(c -> c != ' ')
            .distinct()
            .sorted()
            .mapToObj(Character::toString)
            .toList();
    Graph.Builder dag = Graph.builder(names);
    for (String arrow : arrows.split(" ", -1)) {
      dag.directed(arrow.substring(0, 1), arrow.substring(1));
    }
    return dag.build(GraphKind.DAG);
  }

  /** Arrows run from lower to higher nodes, with a density that varies with the seed. */
  static Graph random(int nodes, long seed) {
    UniformRandomProvider random = new Seed(seed).random();
    double density = random.nextDouble(0.15, 0.5);
    Graph.Builder dag = Graph.builder(IntStream.range(0, nodes).mapToObj(i -> "X" + i).toList());
    for (int to = 0; to < nodes; to++) {
      for (int from = 0; from < to; from++) {
        if (random.nextDouble() < density) {
          dag.directed(from, to);
        }
      }
    }
    return dag.build(GraphKind.DAG);
  }

  /** The nodes and all their ancestors. */
  static BitSet ancestors(Graph dag, int... nodes) {
    BitSet found = new BitSet();
    Arrays.stream(nodes).forEach(found::set);
    Arrays.stream(nodes).forEach(node -> found.or(ancestors(dag, dag.parents(node))));
    return found;
  }

  static Discovery search(String name, Graph dag) {
    DSeparationOracle oracle = DSeparationOracle.of(dag);
    return Discovery.withDefaults().with("search", name).withTest(oracle).withScreen(oracle);
  }
}
