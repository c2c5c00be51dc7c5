package org.fmcit.graph;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fmcit.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph with named nodes and at most one edge a pair. Memory grows with the nodes and
 * edges, not with the pairs. Two graphs are equal if they have the same names and the same edges,
 * whatever their node order and kind.
 */
public final class Graph implements Serializable {
  private static final long serialVersionUID = 1L;

  private final GraphKind kind;
  private final List<String> names;
  private final Map<String, Integer> indices;
  private final int[][] neighbours;

  /** The mark at each neighbour's end. */
  private final Mark[][] marks;

  private final List<Edge> edges;

  private Graph(Builder builder, GraphKind kind) {
    this.kind = kind;
    this.names = builder.names;
    this.indices = builder.indices;
    neighbours = new int[names.size()][];
    marks = new Mark[names.size()][];
    for (int node = 0; node < names.size(); node++) {
      SortedMap<Integer, Mark> ends = builder.ends.get(node);
      neighbours[node] = ends.keySet().stream().mapToInt(Integer::intValue).toArray();
      marks[node] = ends.values().toArray(new Mark[0]);
    }
    List<Edge> all = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b : neighbours[a]) {
        if (a < b) {
          all.add(edgeBetween(a, b));
        }
      }
    }
    edges = List.copyOf(all);
  }

  /**
   * Starts a graph on these nodes, without edges.
   *
   * @throws InputException if two nodes have the same name
   */
  public static Builder builder(List<String> names) {
    return new Builder(names);
  }

  public GraphKind kind() {
    return kind;
  }

  public List<String> names() {
    return names;
  }

  public int nodeCount() {
    return names.size();
  }

  /**
   * The position of a node.
   *
   * @throws InputException if a name is not a node; it suggests the nearest
   */
  public int indexOf(String name) {
    return indexOf(name, indices, names);
  }

  private static int indexOf(String name, Map<String, Integer> indices, List<String> names) {
    Integer index = indices.get(name);
    if (index == null) {
      throw InputException.unknown("node", name, names);
    }
    return index;
  }

  /** Every edge, in the order of the nodes. */
  public List<Edge> edges() {
    return edges;
  }

  /**
   * The edge between two nodes, whichever way it points.
   *
   * @throws InputException if a name is not a node
   */
  public Optional<Edge> edge(String a, String b) {
    int i = Math.min(indexOf(a), indexOf(b));
    int j = Math.max(indexOf(a), indexOf(b));
    return isAdjacent(i, j) ? Optional.of(edgeBetween(i, j)) : Optional.empty();
  }

  public boolean isAdjacent(int a, int b) {
    return Arrays.binarySearch(neighbours[a], b) >= 0;
  }

  /**
   * Whether an edge joins the two.
   *
   * @throws InputException if a name is not a node
   */
  public boolean isAdjacent(String a, String b) {
    return isAdjacent(indexOf(a), indexOf(b));
  }

  /**
   * The mark at {@code at} on its edge with {@code from}.
   *
   * @throws InputException if the two are not adjacent
   */
  public Mark mark(int from, int at) {
    int position = Arrays.binarySearch(neighbours[from], at);
    if (position < 0) {
      throw new InputException(
          "There is no edge between '" + names.get(from) + "' and '" + names.get(at) + "'.");
    }
    return marks[from][position];
  }

  /** Whether the graph has {@code from --> to}. */
  public boolean isDirected(int from, int to) {
    return isAdjacent(from, to) && mark(from, to) == Mark.ARROW && mark(to, from) == Mark.TAIL;
  }

  /** The adjacent nodes in ascending order. */
  public int[] neighbours(int node) {
    return neighbours[node].clone();
  }

  public int[] parents(int node) {
    return Arrays.stream(neighbours[node]).filter(other -> isDirected(other, node)).toArray();
  }

  public int[] children(int node) {
    return Arrays.stream(neighbours[node]).filter(other -> isDirected(node, other)).toArray();
  }

  /** The nodes of one directed cycle in order, or an empty list if there is none. */
  public List<String> directedCycle() {
    return Arrays.stream(CausalOrder.cycle(nodeCount(), this::parents))
        .mapToObj(names::get)
        .toList();
  }

  /**
   * The CPDAG of a DAG's Markov equivalence class. A graph of another kind is returned as it is.
   */
  public Graph toCpdag() {
    return kind == GraphKind.DAG ? CompelledEdges.cpdagOf(this) : this;
  }

  private Edge edgeBetween(int a, int b) {
    return new Edge(names.get(a), mark(b, a), names.get(b), mark(a, b));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && indices.keySet().equals(that.indices.keySet())
        && new HashSet<>(edges).equals(new HashSet<>(that.edges));
  }

  @Override
  public int hashCode() {
    return indices.keySet().hashCode() + edges.stream().mapToInt(Edge::hashCode).sum();
  }

  /** The edges, one a line. */
  @Override
  public String toString() {
    return edges.stream().map(Edge::toString).collect(Collectors.joining("\n"));
  }

  /** Collects edges. A loop, or a second and different edge on a pair, is refused. */
  public static final class Builder {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<SortedMap<Integer, Mark>> ends = new ArrayList<>();

    private Builder(List<String> names) {
      this.names = List.copyOf(names);
      for (String name : names) {
        if (indices.put(name, indices.size()) != null) {
          throw new InputException("Two nodes are named '" + name + "'. Rename one.");
        }
        ends.add(new TreeMap<>());
      }
    }

    /**
     * Adds an edge with a mark at each end.
     *
     * @throws InputException if the ends are the same, or another edge joins them
     */
    public Builder add(int a, Mark atA, int b, Mark atB) {
      if (a == b) {
        throw new InputException("An edge joins '" + names.get(a) + "' to itself. Remove it.");
      }
      Mark known = ends.get(a).get(b);
      if (known != null && (known != atB || ends.get(b).get(a) != atA)) {
        throw new InputException(
            "Two different edges join '"
                + names.get(a)
                + "' and '"
                + names.get(b)
                + "'. Keep one.");
      }
      ends.get(a).put(b, atB);
      ends.get(b).put(a, atA);
      return this;
    }

    /**
     * Adds an edge.
     *
     * @throws InputException if an end is not a node, the ends are the same, or another edge joins
     *     them
     */
    public Builder add(Edge edge) {
      return add(
          indexOf(edge.from(), indices, names),
          edge.fromMark(),
          indexOf(edge.to(), indices, names),
          edge.toMark());
    }

    /**
     * Adds {@code from --> to}.
     *
     * @throws InputException if the ends are the same, or another edge joins them
     */
    public Builder directed(int from, int to) {
      return add(from, Mark.TAIL, to, Mark.ARROW);
    }

    /**
     * Adds {@code from --> to}.
     *
     * @throws InputException as {@link #add(Edge)} does
     */
    public Builder directed(String from, String to) {
      return add(Edge.directed(from, to));
    }

    /**
     * Adds {@code a --- b}.
     *
     * @throws InputException as {@link #add(Edge)} does
     */
    public Builder undirected(String a, String b) {
      return add(Edge.undirected(a, b));
    }

    /**
     * The graph, as one of this kind.
     *
     * @throws InputException if the kind cannot hold one of the edges, or a DAG has a cycle
     */
    public Graph build(GraphKind kind) {
      Graph graph = new Graph(this, kind);
      for (Edge edge : graph.edges) {
        if (!holds(kind, edge)) {
          throw new InputException("A " + kind + " cannot hold the edge " + edge + ".");
        }
      }
      List<String> cycle = kind == GraphKind.DAG ? graph.directedCycle() : List.of();
      if (!cycle.isEmpty()) {
        throw new InputException(
            "A DAG cannot hold the cycle "
                + String.join(" --> ", cycle)
                + " --> "
                + cycle.get(0)
                + ".");
      }
      return graph;
    }

    /** The graph, as the first of DAG, CPDAG and PAG that can hold it. */
    public Graph build() {
      Graph graph = new Graph(this, GraphKind.PAG);
      if (!graph.edges.stream().allMatch(edge -> holds(GraphKind.CPDAG, edge))) {
        return graph;
      }
      boolean dag =
          graph.edges.stream().allMatch(Edge::isDirected) && graph.directedCycle().isEmpty();
      return new Graph(this, dag ? GraphKind.DAG : GraphKind.CPDAG);
    }

    private static boolean holds(GraphKind kind, Edge edge) {
      boolean undirected = edge.toMark() == Mark.TAIL;
      return switch (kind) {
        case DAG -> edge.isDirected();
        case CPDAG -> edge.isDirected() || undirected;
        case SKELETON -> undirected;
        case PAG -> true;
      };
    }
  }
}
