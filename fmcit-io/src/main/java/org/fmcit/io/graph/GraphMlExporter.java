package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Direction;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;

/**
 * Writes GraphML. The marks are attributes and no edge is declared undirected, because NetworkX and
 * igraph do not read mixed graphs.
 */
final class GraphMlExporter implements Exporter {
  private static final String START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="kind" for="graph" attr.name="kind" attr.type="string"/>
        <key id="name" for="node" attr.name="name" attr.type="string"/>
        <key id="label" for="node" attr.name="label" attr.type="string"/>
        <key id="edge" for="edge" attr.name="edge" attr.type="string"/>
        <key id="source_mark" for="edge" attr.name="source_mark" attr.type="string"/>
        <key id="target_mark" for="edge" attr.name="target_mark" attr.type="string"/>
        <key id="stability" for="edge" attr.name="stability" attr.type="double"/>
        <key id="mark_stability" for="edge" attr.name="mark_stability" attr.type="double"/>
        <key id="gain" for="edge" attr.name="gain" attr.type="double"/>
        <key id="basis" for="edge" attr.name="basis" attr.type="string"/>
        <key id="lean_to" for="edge" attr.name="lean_to" attr.type="string"/>
        <key id="margin" for="edge" attr.name="margin" attr.type="double"/>
        <key id="strength" for="edge" attr.name="strength" attr.type="double"/>
        <key id="shape" for="edge" attr.name="shape" attr.type="string"/>
        <key id="strength_to" for="edge" attr.name="strength_to" attr.type="string"/>
        <key id="strength_given" for="edge" attr.name="strength_given" attr.type="string"/>
        <key id="strength_rows" for="edge" attr.name="strength_rows" attr.type="int"/>
        <key id="doubts" for="edge" attr.name="doubts" attr.type="string"/>
        <graph edgedefault="directed">
      """;

  @Override
  public void write(Export export, Writer out) throws IOException {
    Graph graph = export.graph();
    out.write(START + "    " + data("kind", Phrases.label(graph.kind())) + "\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      String name = export.name(graph.names().get(node));
      out.write("    <node id=\"n" + node + "\">");
      out.write(data("name", name) + data("label", name) + "</node>\n");
    }
    for (Edge edge : graph.edges()) {
      out.write("    <edge source=\"n" + graph.indexOf(edge.from()) + "\"");
      out.write(" target=\"n" + graph.indexOf(edge.to()) + "\">" + data("edge", edge.symbol()));
      out.write(data("source_mark", Phrases.label(edge.fromMark())));
      out.write(data("target_mark", Phrases.label(edge.toMark())));
      if (export.stability().isPresent()) {
        Stability stability = export.stability().get();
        out.write(data("stability", Csv.number(stability.adjacency(edge.from(), edge.to()))));
        out.write(data("mark_stability", Csv.number(stability.share(edge))));
      }
      out.write(data("gain", export.gain(edge)));
      out.write(export.direction(edge).map(direction -> data(direction, export)).orElse(""));
      out.write(export.strength(edge).map(strength -> data(strength, export)).orElse(""));
      if (!export.doubts(edge).isEmpty()) {
        out.write(data("doubts", String.join(",", export.doubts(edge))));
      }
      out.write("</edge>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private static String data(Direction direction, Export export) {
    boolean lean = direction.basis() == Direction.Basis.LEAN;
    return data("basis", direction.basis().label())
        + (lean ? data("lean_to", export.name(direction.to())) : "")
        + data("margin", direction.margin());
  }

  private static String data(Strength strength, Export export) {
    return data("strength", Csv.number(strength.value()))
        + data("shape", strength.shape().label())
        + data("strength_to", export.name(strength.to()))
        + data("strength_given", export.given(strength))
        + data("strength_rows", Integer.toString(strength.rows()));
  }

  private static String data(String key, OptionalDouble value) {
    return value.isPresent() ? data(key, Csv.number(value.getAsDouble())) : "";
  }

  private static String data(String key, String value) {
    return "<data key=\"" + key + "\">" + Text.markup(value) + "</data>";
  }

  @Override
  public boolean holds(String name) {
    return name.codePoints().allMatch(c -> Text.isPrintable(c) || "\t\n\r".indexOf(c) >= 0);
  }

  @Override
  public String limit() {
    return "XML allows no control characters";
  }
}
