package org.fmcit.search.internal.stage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.search.Conflict;
import org.fmcit.search.Conflict.Cause;
import org.fmcit.search.internal.ask.NodeSets;

/** A skeleton whose marks are being set, with the conflicts met on the way. */
public final class MarkedGraph {
  private final GraphKind kind;
  private final List<String> names;
  private final int[][] neighbours;

  /** The mark at each neighbour's end. */
  private final Mark[][] marks;

  /** The first conflict on each arrow or triple. */
  private final Map<List<String>, Conflict> conflicts = new LinkedHashMap<>();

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

  public void setMark(int from, int at, Mark mark) {
    marks[from][Arrays.binarySearch(neighbours[from], at)] = mark;
  }

  public boolean has(int a, Mark atA, int b, Mark atB) {
    int position = Arrays.binarySearch(neighbours[a], b);
    return position >= 0 && marks[a][position] == atB && mark(b, a) == atA;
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

  /** The finished graph, on the same names in the given order. */
  public Graph toGraph(List<String> order, int[] positions) {
    Graph.Builder builder = Graph.builder(order);
    for (int a = 0; a < neighbours.length; a++) {
      for (int b : neighbours[a]) {
        if (a < b) {
          builder.add(positions[a], mark(b, a), positions[b], mark(a, b));
        }
      }
    }
    return builder.build(kind);
  }
}
