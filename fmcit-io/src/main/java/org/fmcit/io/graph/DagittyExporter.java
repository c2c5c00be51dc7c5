package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import org.fmcit.graph.Edge;
import org.fmcit.io.internal.Text;

/** Writes the model text of dagitty (Textor et al. 2016). */
final class DagittyExporter implements Exporter {
  @Override
  public void write(Export export, Writer out) throws IOException {
    out.write(
        switch (export.graph().kind()) {
          case DAG -> "dag {\n";
          case CPDAG, SKELETON -> "pdag {\n";
          case PAG -> "pag {\n";
        });
    for (String name : export.names()) {
      out.write(quote(name) + "\n");
    }
    for (Edge edge : export.graph().edges()) {
      out.write(
          quote(export.name(edge.from()))
              + " "
              + symbol(edge)
              + " "
              + quote(export.name(edge.to()))
              + "\n");
    }
    out.write("}\n");
  }

  private static String symbol(Edge edge) {
    return switch (edge.symbol()) {
      case "-->" -> "->";
      case "---" -> "--";
      default -> edge.symbol().replace('o', '@');
    };
  }

  private static String quote(String name) {
    return '"' + name.replace("\"", "\\\"") + '"';
  }

  @Override
  public boolean holds(String name) {
    return !name.isEmpty()
        && !name.equals("graph")
        && !name.equals("node")
        && name.codePoints().allMatch(c -> Text.isPrintable(c) && c != '\\');
  }

  @Override
  public String limit() {
    return "it reserves 'graph' and 'node' and allows no backslash or control character";
  }
}
