package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Mark;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.EdgeStyle;
import org.fmcit.io.internal.Results;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Direction;
import org.fmcit.search.Strength;

/** Writes the DOT language of Graphviz. An arrow that is not firm is broken and hollow. */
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
      Optional<Direction> unsure = export.result().flatMap(result -> Results.unsure(result, edge));
      List<String> doubts = export.doubts(edge);
      boolean firm = unsure.isEmpty() && doubts.isEmpty();
      List<String> attributes = marks(edge, firm);
      export
          .stability()
          .map(stability -> EdgeStyle.width(stability.adjacency(edge.from(), edge.to())))
          .ifPresent(width -> attributes.add("penwidth=" + Text.number(width)));
      unsure.ifPresent(direction -> attributes.addAll(basis(direction, export)));
      if (!firm && edge.toMark() == Mark.ARROW) {
        boolean arbitrary = unsure.isPresent() && unsure.get().basis() == Direction.Basis.ARBITRARY;
        attributes.add("style=" + (arbitrary ? "dotted" : "dashed"));
        if (edge.isDirected()) {
          attributes.add("arrowhead=empty");
        }
      }
      if (!doubts.isEmpty()) {
        attributes.add("color=" + quote(EdgeStyle.DOUBT_INK));
        attributes.add("doubts=" + quote(String.join(",", doubts)));
      }
      export.strength(edge).ifPresent(strength -> attributes.addAll(strength(strength, export)));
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

  private static List<String> marks(Edge edge, boolean firm) {
    List<String> attributes = new ArrayList<>();
    if (edge.toMark() == Mark.TAIL) {
      attributes.add("dir=none");
    } else if (!edge.isDirected()) {
      attributes.add("dir=both");
      attributes.add("arrowtail=" + shape(edge.fromMark(), firm));
      attributes.add("arrowhead=" + shape(edge.toMark(), firm));
    }
    return attributes;
  }

  private static List<String> basis(Direction direction, Export export) {
    boolean lean = direction.basis() == Direction.Basis.LEAN;
    List<String> attributes = new ArrayList<>(List.of("basis=" + direction.basis().label()));
    if (lean) {
      attributes.add("lean_to=" + quote(export.name(direction.to())));
    }
    direction
        .margin()
        .ifPresent(margin -> attributes.add("lean_margin=" + quote(Text.number(margin))));
    return attributes;
  }

  private static List<String> strength(Strength strength, Export export) {
    return List.of(
        "strength=" + quote(Text.number(strength.value())),
        "shape=" + strength.shape().label(),
        "strength_to=" + quote(export.name(strength.to())),
        "strength_given=" + quote(export.given(strength)));
  }

  private static String shape(Mark mark, boolean firm) {
    return switch (mark) {
      case TAIL -> "none";
      case CIRCLE -> "odot";
      case ARROW -> firm ? "normal" : "empty";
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
