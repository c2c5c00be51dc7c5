package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Mark;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.EdgeStyle;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Direction;

/** Writes the DOT language of Graphviz. */
final class DotExporter implements Exporter {
  @Override
  public void write(Export export, Writer out) throws IOException {
    out.write("digraph " + Phrases.label(export.graph().kind()) + " {\n");
    out.write("  node [shape=box, style=rounded, fontname=\"Helvetica\"];\n");
    for (String name : export.names()) {
      // Graphviz decodes HTML entities even in a plain label.
      out.write("  " + quote(name) + " [label=" + quote(name.replace("&", "&amp;")) + "];\n");
    }
    for (Edge edge : export.graph().edges()) {
      List<String> attributes = marks(edge);
      export
          .stability()
          .map(stability -> EdgeStyle.width(stability.adjacency(edge.from(), edge.to())))
          .ifPresent(width -> attributes.add("penwidth=" + Text.number(width)));
      export
          .result()
          .flatMap(result -> Results.unsure(result, edge))
          .ifPresent(direction -> attributes.addAll(doubt(edge, direction, export)));
      String list = attributes.isEmpty() ? "" : " [" + String.join(", ", attributes) + "]";
      out.write(
          "  "
              + quote(export.name(edge.from()))
              + " -> "
              + quote(export.name(edge.to()))
              + list
              + ";\n");
    }
    out.write("}\n");
  }

  private static List<String> marks(Edge edge) {
    List<String> attributes = new ArrayList<>();
    if (edge.toMark() == Mark.TAIL) {
      attributes.add("dir=none");
    } else if (!edge.isDirected()) {
      attributes.add("dir=both");
      attributes.add("arrowtail=" + shape(edge.fromMark()));
      attributes.add("arrowhead=" + shape(edge.toMark()));
    }
    return attributes;
  }

  /** A lean is drawn as a plain line. In a DAG, it and an arbitrary arrow are broken and hollow. */
  private static List<String> doubt(Edge edge, Direction direction, Export export) {
    boolean lean = direction.basis() == Direction.Basis.LEAN;
    List<String> attributes = new ArrayList<>(List.of("basis=" + direction.basis().label()));
    if (lean) {
      attributes.add("lean_to=" + quote(export.name(direction.to())));
    }
    direction
        .margin()
        .ifPresent(margin -> attributes.add("lean_margin=" + quote(Text.number(margin))));
    if (edge.isDirected()) {
      attributes.addAll(List.of("style=" + (lean ? "dashed" : "dotted"), "arrowhead=empty"));
    }
    return attributes;
  }

  private static String shape(Mark mark) {
    return switch (mark) {
      case TAIL -> "none";
      case CIRCLE -> "odot";
      case ARROW -> "normal";
    };
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  @Override
  public boolean holds(String name) {
    return name.codePoints().allMatch(c -> Text.isPrintable(c) || c == '\n' || c == '\t');
  }

  @Override
  public String limit() {
    return "it allows no control characters";
  }
}
