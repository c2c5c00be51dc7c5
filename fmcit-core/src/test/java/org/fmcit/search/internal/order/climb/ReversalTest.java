package org.fmcit.search.internal.order.climb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.internal.Ranks;
import org.junit.jupiter.api.Test;

class ReversalTest {
  private static final int NODES = 7;

  @Property(tries = 500, seed = "1")
  void reversesExactlyTheEdgesThatTheCpdagLeavesUndirected(@ForAll long seed) {
    Random random = new Random(seed);
    double density = random.nextDouble();
    int[] labels = Ranks.permutation(NODES, new Seed(seed));
    int[][] parents = new int[NODES][];
    Graph.Builder dag = Graph.builder(IntStream.range(0, NODES).mapToObj(i -> "n" + i).toList());
    for (int rank = 0; rank < NODES; rank++) {
      int child = labels[rank];
      parents[child] =
          Arrays.stream(labels, 0, rank).filter(unused -> random.nextDouble() < density).toArray();
      Arrays.stream(parents[child]).forEach(parent -> dag.directed(parent, child));
    }
    Graph cpdag = dag.build(GraphKind.DAG).toCpdag();

    for (int child = 0; child < NODES; child++) {
      for (int parent : parents[child]) {
        // Equivalent DAGs have the same numbers of parents, in some order.
        double loss = Reversal.loss(parents, parent, child, (column, own) -> 1 << own.length);
        assertThat(loss).isEqualTo(cpdag.isDirected(parent, child) ? Double.POSITIVE_INFINITY : 0);
      }
    }
  }

  @Test
  void anEdgeOfAChainTakesThoseAboveItAlong() {
    int[][] chain = {{}, {0}, {1}, {2}};
    // Each arrow that points down the chain is worth as much as its head's number.
    double loss =
        Reversal.loss(chain, 1, 2, (column, own) -> own.length > 0 && own[0] < column ? column : 0);

    assertThat(loss).isEqualTo(1 + 2);
  }
}
