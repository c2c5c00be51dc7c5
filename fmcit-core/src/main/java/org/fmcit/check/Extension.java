package org.fmcit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;

/**
 * Directs the undirected edges of a graph without a cycle or a new collider, by taking away one
 * sink after another (Dor and Tarsi 1992). Where that is impossible it takes the sink that adds the
 * fewest colliders. Ties go by the order of the nodes.
 */
final class Extension {
  private final Graph graph;
  private final BitSet left = new BitSet();
  private final int[][] parents;
  private final List<String> forced = new ArrayList<>();

  /** The graph's arrows must form no cycle. An edge with two arrowheads is left as it is. */
  Extension(Graph graph) {
    this.graph = graph;
    parents = new int[graph.nodeCount()][];
    left.set(0, parents.length);
    while (!left.isEmpty()) {
      int sink = nextSink();
      parents[sink] = remaining(sink).filter(other -> !isHead(sink, other)).toArray();
      left.clear(sink);
    }
  }

  int[] parents(int node) {
    return parents[node].clone();
  }

  /** The nodes at which a collider had to be added. */
  List<String> forcedColliders() {
    return List.copyOf(forced);
  }

  private int nextSink() {
    int best = -1;
    long fewest = Long.MAX_VALUE;
    for (int node = left.nextSetBit(0); node >= 0; node = left.nextSetBit(node + 1)) {
      long added = hasChild(node) ? Long.MAX_VALUE : newColliders(node);
      if (added == 0) {
        return node;
      }
      if (added < fewest) {
        fewest = added;
        best = node;
      }
    }
    forced.add(graph.names().get(best));
    return best;
  }

  private boolean hasChild(int node) {
    return remaining(node).anyMatch(other -> isHead(node, other) && !isHead(other, node));
  }

  private long newColliders(int node) {
    return remaining(node)
        .filter(open -> !isHead(open, node))
        .mapToLong(
            open ->
                remaining(node)
                    .filter(other -> other != open && !graph.isAdjacent(open, other))
                    .count())
        .sum();
  }

  private IntStream remaining(int node) {
    return Arrays.stream(graph.neighbours(node)).filter(left::get);
  }

  private boolean isHead(int from, int at) {
    return graph.mark(from, at) == Mark.ARROW;
  }
}
