package org.fmcit.search.internal.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.search.Conflict;
import org.fmcit.search.Conflict.Cause;
import org.fmcit.search.Direction;
import org.fmcit.search.Direction.Basis;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;

/** A skeleton whose marks are being set, with the conflicts met on the way. */
public final class MarkedGraph {
  private final GraphKind kind;
  private final List<String> names;
  private final int[][] neighbours;

  /** The mark at each neighbour's end. */
  private final Mark[][] marks;

  /** The first conflict on each arrow or triple. */
  private final Map<List<String>, Conflict> conflicts = new LinkedHashMap<>();

  private final Map<Pair, Reason> reasons = new HashMap<>();

  private record Reason(Basis basis, String sentences) {}

  /** Every end starts as a circle in a PAG, and otherwise as a tail. */
  public MarkedGraph(GraphKind kind, List<String> names, int[][] neighbours) {
    this.kind = kind;
    this.names = names;
    this.neighbours = neighbours;
    marks = new Mark[neighbours.length][];
    for (int node = 0; node < marks.length; node++) {
      marks[node] = new Mark[neighbours[node].length];
      Arrays.fill(marks[node], kind == GraphKind.PAG ? Mark.CIRCLE : Mark.TAIL);
    }
  }

  /** The same marks, without their reasons and conflicts, as the start of a DAG. */
  public MarkedGraph copyForDag() {
    MarkedGraph copy = new MarkedGraph(GraphKind.DAG, names, neighbours);
    Arrays.setAll(copy.marks, node -> marks[node].clone());
    return copy;
  }

  public String name(int node) {
    return names.get(node);
  }

  public int nodeCount() {
    return neighbours.length;
  }

  public int[] neighbours(int node) {
    return neighbours[node];
  }

  public boolean isAdjacent(int a, int b) {
    return NodeSets.contains(neighbours[a], b);
  }

  /** The mark at {@code at} on its edge with the neighbour {@code from}. */
  public Mark mark(int from, int at) {
    return marks[from][Arrays.binarySearch(neighbours[from], at)];
  }

  public boolean has(int a, Mark atA, int b, Mark atB) {
    int position = Arrays.binarySearch(neighbours[a], b);
    return position >= 0 && marks[a][position] == atB && mark(b, a) == atA;
  }

  public boolean isUndirected(int a, int b) {
    return has(a, Mark.TAIL, b, Mark.TAIL);
  }

  public List<Pair> undirectedEdges() {
    List<Pair> edges = new ArrayList<>();
    for (int a = 0; a < neighbours.length; a++) {
      for (int b : neighbours[a]) {
        if (a < b && isUndirected(a, b)) {
          edges.add(new Pair(a, b));
        }
      }
    }
    return edges;
  }

  /** Sets a mark for a reason. In a PAG, an edge may have one reason for each end. */
  public void setMark(int from, int at, Mark mark, Basis basis, String sentence) {
    if (mark(from, at) == mark) {
      return;
    }
    marks[from][Arrays.binarySearch(neighbours[from], at)] = mark;
    reasons.merge(
        Pair.of(from, at),
        new Reason(basis, sentence),
        (first, next) ->
            first.sentences().equals(sentence)
                ? first
                : new Reason(first.basis(), first.sentences() + " " + sentence));
  }

  /** Puts both arrowheads of an unshielded collider. */
  public void setCollider(int x, int middle, int z) {
    String sentence =
        String.format(
            Locale.ROOT,
            "%s and %s are not adjacent, and %s is not among the columns that separate them, so both edges point into it.",
            name(x),
            name(z),
            name(middle));
    setMark(x, middle, Mark.ARROW, Basis.COLLIDER, sentence);
    setMark(z, middle, Mark.ARROW, Basis.COLLIDER, sentence);
  }

  /** The reason for each edge whose marks were set. */
  public List<Direction> directions() {
    List<Direction> directions = new ArrayList<>();
    reasons.forEach(
        (pair, reason) -> {
          Edge edge =
              new Edge(
                  name(pair.x()),
                  mark(pair.y(), pair.x()),
                  name(pair.y()),
                  mark(pair.x(), pair.y()));
          directions.add(
              new Direction(
                  edge.from(),
                  edge.to(),
                  reason.basis(),
                  OptionalDouble.empty(),
                  reason.sentences()));
        });
    return directions;
  }

  /** Reports an unshielded triple that is no collider, if both its edges point into the middle. */
  public void reportIfCollider(Triples.Judged triple, Rules rules) {
    int y = triple.y();
    if (mark(triple.x(), y) == Mark.ARROW && mark(triple.z(), y) == Mark.ARROW) {
      boolean known = rules.orients(triple.x(), y) && rules.orients(triple.z(), y);
      Cause cause = known ? Cause.KNOWLEDGE : Cause.OPPOSITE_ARROW;
      report(cause, "The tests show no collider in", List.of("-", "-"), triple.x(), y, triple.z());
    }
  }

  public boolean isDirected(int from, int to) {
    return has(from, Mark.TAIL, to, Mark.ARROW);
  }

  /** Whether directed edges lead back from {@code to} to {@code from}. */
  public boolean wouldCloseCycle(int from, int to) {
    BitSet seen = new BitSet(neighbours.length);
    Deque<Integer> open = new ArrayDeque<>();
    open.push(to);
    while (!open.isEmpty()) {
      int node = open.pop();
      for (int i = 0; i < neighbours[node].length; i++) {
        int child = neighbours[node][i];
        if (marks[node][i] == Mark.ARROW && !seen.get(child) && mark(child, node) == Mark.TAIL) {
          if (child == from) {
            return true;
          }
          seen.set(child);
          open.push(child);
        }
      }
    }
    return false;
  }

  /**
   * Records that a claim about some nodes, whose names are joined by the links, was not followed.
   */
  public void report(Cause cause, String claim, List<String> links, int... nodes) {
    List<String> named = Arrays.stream(nodes).mapToObj(names::get).toList();
    StringBuilder text = new StringBuilder(claim).append(' ').append(named.get(0));
    for (int i = 0; i < links.size(); i++) {
      text.append(' ').append(links.get(i)).append(' ').append(named.get(i + 1));
    }
    text.append(", but ").append(explain(cause));
    conflicts.putIfAbsent(named, new Conflict(named, cause, text.toString()));
  }

  private static String explain(Cause cause) {
    return switch (cause) {
      case OPPOSITE_ARROW -> "other tests disagree.";
      case CYCLE -> "that would close a directed cycle.";
      case KNOWLEDGE -> "the knowledge rules that out.";
    };
  }

  public List<Conflict> conflicts() {
    return List.copyOf(conflicts.values());
  }

  /**
   * The finished graph, on the same names in the given order. A DAG leaves out undirected edges.
   */
  public Graph toGraph(List<String> order, int[] positions) {
    Graph.Builder builder = Graph.builder(order);
    for (int a = 0; a < neighbours.length; a++) {
      for (int b : neighbours[a]) {
        if (a < b && !(kind == GraphKind.DAG && isUndirected(a, b))) {
          builder.add(positions[a], mark(b, a), positions[b], mark(a, b));
        }
      }
    }
    try {
      return builder.build(kind);
    } catch (InputException e) {
      throw new IllegalStateException("The search made an invalid graph.", e);
    }
  }
}
