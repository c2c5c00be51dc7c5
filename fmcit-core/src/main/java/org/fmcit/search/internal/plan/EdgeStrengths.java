package org.fmcit.search.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fmcit.DataSet;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.strength.Measurer;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Strength;

/** Chooses each edge's child and the columns to hold fixed, and measures the edge. */
final class EdgeStrengths {
  private final DiscoveryResult result;
  private final Graph graph;
  private final Measurer measurer;

  private EdgeStrengths(DiscoveryResult result, DataSet data) {
    this.result = result;
    this.graph = result.graph();
    this.measurer = new Measurer(data);
  }

  /** The strengths by undirected edge. The data's columns are in the order of the graph's nodes. */
  static Map<Edge, Strength> of(DiscoveryResult result, DataSet data) {
    return new EdgeStrengths(result, data).all();
  }

  private Map<Edge, Strength> all() {
    Map<Edge, Strength> strengths = new HashMap<>();
    for (int child = 0; child < graph.nodeCount(); child++) {
      for (int parent : graph.neighbours(child)) {
        Optional<Strength> found = Optional.empty();
        if (side(parent, child) > 0) {
          found = measure(parent, child);
        } else if (side(parent, child) == 0 && measurer.precedes(parent, child)) {
          found = stronger(measure(parent, child), measure(child, parent));
        }
        if (found.isPresent()) {
          strengths.put(Edge.undirected(found.get().from(), found.get().to()), found.get());
        }
      }
    }
    return strengths;
  }

  /** Positive if the marks or a lean point from a to b, negative for the reverse, and else 0. */
  private int side(int a, int b) {
    int byMarks = graph.mark(a, b).compareTo(graph.mark(b, a));
    if (byMarks != 0) {
      return byMarks;
    }
    Optional<Direction> lean = result.direction(graph.names().get(a), graph.names().get(b));
    if (lean.isEmpty() || lean.get().basis() != Direction.Basis.LEAN) {
      return 0;
    }
    return lean.get().to().equals(graph.names().get(b)) ? 1 : -1;
  }

  /**
   * Holds fixed all that points at the child. An edge without a side also holds fixed the common
   * neighbours that may be the child's parents, since the path through them is no part of it.
   */
  private Optional<Strength> measure(int parent, int child) {
    boolean open = side(parent, child) == 0;
    int[] others = graph.neighbours(child);
    int count = 0;
    for (int other : graph.neighbours(child)) {
      int side = side(other, child);
      if (other != parent && (side > 0 || (open && side == 0 && graph.isAdjacent(other, parent)))) {
        others[count++] = other;
      }
    }
    return measurer.measure(parent, child, Arrays.copyOf(others, count));
  }

  private static Optional<Strength> stronger(Optional<Strength> first, Optional<Strength> second) {
    return second.isPresent() && (first.isEmpty() || second.get().value() > first.get().value())
        ? second
        : first;
  }
}
