package org.fmcit.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;

/**
 * A result as plain text for a person: each edge with its strength and evidence, and what stayed in
 * doubt.
 */
public final class EdgeList {
  private static final int MOST_LISTED = 20;

  /** One long cell should not push all the other rows apart. */
  private static final int WIDEST_COLUMN = 60;

  /** The columns that not every result needs. */
  private record Extras(boolean child, boolean direction, boolean doubt) {}

  private EdgeList() {}

  public static String format(DiscoveryResult result) {
    Graph graph = result.graph();
    List<String> lines = new ArrayList<>();
    lines.add(Wording.headline(graph) + ".");
    if (!graph.edges().isEmpty()) {
      lines.add("");
      lines.addAll(aligned(table(result)));
      lines.add("");
      lines.addAll(Wording.STRENGTH_IN_BRIEF);
      if (hasEdgeWithoutChild(result)) {
        lines.add(Wording.CHILD);
      }
      lines.add(Wording.edgeEvidence(result));
      result.stability().ifPresent(stability -> lines.add(Wording.stability(stability)));
      lines.add(Wording.marksInBrief(graph.kind()));
      lines.addAll(Wording.unsureDirections(result));
      if (Results.hasDoubts(result)) {
        lines.add("An arrow with a doubt is not firm. " + Wording.doubts(result));
      }
    }
    List<String> alone =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> graph.neighbours(node).length == 0)
            .mapToObj(graph.names()::get)
            .toList();
    if (!alone.isEmpty()) {
      lines.add("");
      lines.add("Without an edge: " + Phrases.list(alone, MOST_LISTED));
    }
    addList(lines, "Conflicts", result.conflicts());
    addList(lines, "Ambiguous triples", result.ambiguousTriples());
    lines.replaceAll(Text::printable);
    return String.join("\n", lines) + "\n";
  }

  /** A header and then a row for each edge, in the graph's order. */
  static List<List<String>> table(DiscoveryResult result) {
    List<String> header = new ArrayList<>(List.of("Edge", "Strength", "Shape"));
    Extras extras =
        new Extras(hasEdgeWithoutChild(result), showsDirections(result), Results.hasDoubts(result));
    if (extras.child) {
      header.add("Child");
    }
    if (extras.direction) {
      header.add("Direction");
    }
    if (extras.doubt) {
      header.add("Doubt");
    }
    if (Results.isScored(result)) {
      header.add("Gain");
    }
    header.addAll(List.of("p-value", "Rows", "Test"));
    result.stability().ifPresent(stability -> header.addAll(List.of("Stability", "Same marks")));
    header.add("Given");
    List<List<String>> rows = new ArrayList<>();
    rows.add(header);
    for (Edge edge : result.graph().edges()) {
      rows.add(row(edge, result, extras));
    }
    return rows;
  }

  /** Whether, for some edge, neither the marks nor a lean say which end was taken as the child. */
  static boolean hasEdgeWithoutChild(DiscoveryResult result) {
    for (Edge edge : result.graph().edges()) {
      if (edge.fromMark() == edge.toMark() && Results.unsure(result, edge).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean showsDirections(DiscoveryResult result) {
    return (Results.isScored(result) || Results.isForcedDag(result))
        && !result.directions().isEmpty();
  }

  private static List<String> row(Edge edge, DiscoveryResult result, Extras extras) {
    var test = result.evidence(edge.from(), edge.to()).test();
    boolean required = result.knowledge().isRequired(edge.from(), edge.to());
    List<String> row = new ArrayList<>();
    row.add(edge.toString());
    Optional<Strength> strength = result.strength(edge.from(), edge.to());
    row.add(strength.isPresent() ? Text.strength(strength.get().value()) : "");
    row.add(strength.isPresent() ? strength.get().shape().label() : "");
    if (extras.child) {
      row.add(strength.isPresent() ? strength.get().to() : "");
    }
    if (extras.direction) {
      row.add(result.direction(edge.from(), edge.to()).map(d -> Wording.basis(d, edge)).orElse(""));
    }
    if (extras.doubt) {
      row.add(String.join(", ", Results.doubts(result, edge)));
    }
    if (Results.isScored(result)) {
      OptionalDouble gain = result.gain(edge.from(), edge.to());
      row.add(gain.isPresent() ? Text.number(gain.getAsDouble()) : "");
    }
    row.add(test.map(t -> Text.pValue(t.result())).orElse(required ? "required" : "not tested"));
    row.add(test.map(t -> Integer.toString(t.result().rows())).orElse(""));
    row.add(test.map(t -> t.test()).orElse(""));
    if (result.stability().isPresent()) {
      Stability stability = result.stability().get();
      row.add(Text.percent(stability.adjacency(edge.from(), edge.to())));
      row.add(Text.percent(stability.share(edge)));
    }
    row.add(test.map(t -> "{" + String.join(", ", t.given()) + "}").orElse(""));
    return row;
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.min(WIDEST_COLUMN, Math.max(widths[i], Text.cells(row.get(i))));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i));
        line.append(" ".repeat(2 + Math.max(0, widths[i] - Text.cells(row.get(i)))));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static void addList(List<String> lines, String title, List<?> items) {
    if (items.isEmpty()) {
      return;
    }
    lines.add("");
    lines.add(title + " (" + items.size() + "):");
    items.stream().limit(MOST_LISTED).forEach(item -> lines.add("  " + item));
    if (items.size() > MOST_LISTED) {
      lines.add("  and " + (items.size() - MOST_LISTED) + " more; the format json lists them all");
    }
  }
}
