package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.internal.message.Words;
import org.fmcit.io.graph.Sketch.Link;

/** A sketch whose nodes have the names of their columns, and whose edges keep their lines. */
final class Assembly {
  private final Sketch sketch;

  /** For each node of the sketch, its column, or else its own name. */
  final Map<String, String> names = new LinkedHashMap<>();

  /** A latent parent for each {@code <->} that shares its pair with another edge. */
  final List<String> addedCauses = new ArrayList<>();

  private final Map<Edge, Integer> lines = new LinkedHashMap<>();

  Assembly(Sketch sketch, NodeNames columns) {
    this.sketch = sketch;
    // Nodes that are only numbered might pass for columns that are numbered too.
    boolean byLabel = sketch.labels.values().stream().allMatch(l -> columns.find(l).isPresent());
    Map<String, String> nodeOf = new HashMap<>();
    for (Map.Entry<String, Integer> entry : sketch.nodes.entrySet()) {
      String node = entry.getKey();
      Optional<String> labelled =
          Optional.ofNullable(sketch.labels.get(node)).flatMap(columns::find);
      String name =
          labelled
              .filter(unused -> byLabel)
              .or(() -> columns.find(node))
              .or(() -> labelled)
              .orElse(node);
      String twin = nodeOf.put(name, node);
      if (twin != null && (labelled.isPresent() || sketch.labels.containsKey(twin))) {
        throw sketch.error(
            entry.getValue(),
            Words.quotedList(List.of(twin, node))
                + " both stand for "
                + Words.quote(name)
                + ". Keep one.");
      }
      names.put(node, name);
    }
    sketch.links.forEach(this::add);
  }

  private void add(Link link) {
    String left = names.getOrDefault(link.left(), link.left());
    String right = names.getOrDefault(link.right(), link.right());
    if (left.equals(right)) {
      throw sketch.error(
          link.line(), "An edge from " + Words.quote(left) + " to itself is a cycle. Remove it.");
    }
    lines.putIfAbsent(new Edge(left, link.ends().left(), right, link.ends().right()), link.line());
  }

  /** The graph, which may have a cycle of three or more nodes. */
  Graph graph() {
    Map<Set<String>, Edge> byPair = new LinkedHashMap<>();
    List<Edge> hidden = new ArrayList<>();
    for (Edge edge : lines.keySet()) {
      Edge earlier = edge.fromMark() == Mark.ARROW ? null : byPair.put(pair(edge), edge);
      if (earlier != null) {
        throw sketch.error(lineOf(edge), clash(earlier, edge));
      }
    }
    addedCauses.clear();
    for (Edge edge : lines.keySet()) {
      if (edge.fromMark() == Mark.ARROW && byPair.putIfAbsent(pair(edge), edge) != null) {
        String cause = "(" + edge.from() + " <-> " + edge.to() + ")";
        addedCauses.add(cause);
        hidden.addAll(List.of(Edge.directed(cause, edge.from()), Edge.directed(cause, edge.to())));
      }
    }
    List<String> nodes = new ArrayList<>(names.values());
    nodes.addAll(addedCauses);
    Graph.Builder builder = Graph.builder(nodes.stream().distinct().toList());
    byPair.values().forEach(builder::add);
    hidden.forEach(builder::add);
    return builder.build();
  }

  private static Set<String> pair(Edge edge) {
    return Set.of(edge.from(), edge.to());
  }

  private String clash(Edge earlier, Edge edge) {
    String both = "'" + edge + "' and '" + earlier + "' (line " + lineOf(earlier) + ")";
    return earlier.isDirected() && edge.isDirected()
        ? both + " form a cycle. Keep one, or write an undirected edge as 'A -- B'."
        : both + " are two edges on one pair. Keep one.";
  }

  /** Refuses a cycle at the line that closes it. */
  void refuseCycle() {
    Graph.Builder arrows = Graph.builder(names.values().stream().distinct().toList());
    Map<Edge, Integer> arrowLines = new HashMap<>();
    lines.forEach(
        (edge, line) -> {
          if (edge.toMark() == Mark.ARROW && edge.fromMark() != Mark.ARROW) {
            arrows.directed(edge.from(), edge.to());
            arrowLines.put(Edge.directed(edge.from(), edge.to()), line);
          }
        });
    List<String> cycle = new ArrayList<>(arrows.build().directedCycle());
    if (!cycle.isEmpty()) {
      cycle.add(cycle.get(0));
      List<Integer> places = new ArrayList<>();
      for (int i = 1; i < cycle.size(); i++) {
        places.add(arrowLines.getOrDefault(Edge.directed(cycle.get(i - 1), cycle.get(i)), 0));
      }
      throw sketch.error(
          places.stream().max(Integer::compare).orElseThrow(),
          "This closes the cycle "
              + String.join(" -> ", cycle)
              + " (lines "
              + Words.list(places.stream().map(String::valueOf).toList())
              + "). Remove or turn one of its arrows.");
    }
  }

  private int lineOf(Edge edge) {
    return lines.getOrDefault(edge, 0);
  }
}
