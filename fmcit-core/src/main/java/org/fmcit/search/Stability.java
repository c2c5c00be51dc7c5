package org.fmcit.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;

/** How often each edge and direction turned up in searches on subsamples. */
public final class Stability {
  private final int replicates;
  private final Map<Edge, Double> shares = new LinkedHashMap<>();
  private final Map<Edge, Integer> adjacencies = new HashMap<>();

  private Stability(List<Graph> graphs) {
    replicates = graphs.size();
    Map<Edge, Integer> counts = new HashMap<>();
    for (Graph graph : graphs) {
      for (Edge edge : graph.edges()) {
        counts.merge(edge, 1, Integer::sum);
        adjacencies.merge(Edge.undirected(edge.from(), edge.to()), 1, Integer::sum);
      }
    }
    Comparator<Map.Entry<Edge, Integer>> byCount = Map.Entry.comparingByValue();
    counts.entrySet().stream()
        .sorted(byCount.reversed().thenComparing(entry -> entry.getKey().toString()))
        .forEach(entry -> shares.put(entry.getKey(), entry.getValue() / (double) replicates));
  }

  /**
   * Merges the graphs of replicates, in any order.
   *
   * @throws InputException if there are none
   */
  public static Stability of(List<Graph> replicates) {
    if (replicates.isEmpty()) {
      throw new InputException("Stability needs the graph of at least one replicate.");
    }
    return new Stability(replicates);
  }

  public int replicates() {
    return replicates;
  }

  /** The share of replicates in which the two are adjacent, with any marks. */
  public double adjacency(String a, String b) {
    return adjacencies.getOrDefault(Edge.undirected(a, b), 0) / (double) replicates;
  }

  /** The share of replicates that have this edge with these marks. */
  public double share(Edge edge) {
    return shares.getOrDefault(edge, 0.0);
  }

  /** Every edge of any replicate with its share, the most frequent first. */
  public Map<Edge, Double> shares() {
    return Collections.unmodifiableMap(shares);
  }

  /** Each form that the edge between two columns took, with its share. */
  public Map<Edge, Double> shares(String a, String b) {
    Map<Edge, Double> forms = new LinkedHashMap<>();
    for (Mark atA : Mark.values()) {
      for (Mark atB : Mark.values()) {
        Edge edge = new Edge(a, atA, b, atB);
        if (shares.containsKey(edge)) {
          forms.put(edge, share(edge));
        }
      }
    }
    return forms;
  }
}
