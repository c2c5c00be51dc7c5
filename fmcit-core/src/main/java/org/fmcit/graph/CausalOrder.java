package org.fmcit.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A depth-first walk over parents that finds a causal order or the cycle that prevents one. */
final class CausalOrder {
  private final int[] order;
  private int[] cycle = {};

  private CausalOrder(int nodes, IntFunction<int[]> parentsOf) {
    int[][] parents = IntStream.range(0, nodes).mapToObj(parentsOf).toArray(int[][]::new);
    order = new int[nodes];
    int[] path = new int[nodes];
    int[] nextParent = new int[nodes];
    int[] depthOf = new int[nodes];
    Arrays.fill(depthOf, -1);
    boolean[] done = new boolean[nodes];
    int placed = 0;
    for (int root = 0; root < nodes; root++) {
      int depth = done[root] ? -1 : 0;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        depthOf[node] = depth;
        if (nextParent[node] == parents[node].length) {
          done[node] = true;
          order[placed++] = node;
          depth--;
          continue;
        }
        int parent = parents[node][nextParent[node]++];
        if (depthOf[parent] < 0) {
          path[++depth] = parent;
        } else if (!done[parent]) {
          int last = depth;
          cycle =
              IntStream.rangeClosed(0, last - depthOf[parent]).map(i -> path[last - i]).toArray();
          return;
        }
      }
    }
  }

  /** The nodes of an acyclic graph, each after its parents. */
  static int[] of(int nodes, IntFunction<int[]> parentsOf) {
    return new CausalOrder(nodes, parentsOf).order;
  }

  /** The nodes of one directed cycle, each before its child; empty if there is none. */
  static int[] cycle(int nodes, IntFunction<int[]> parentsOf) {
    return new CausalOrder(nodes, parentsOf).cycle;
  }
}
