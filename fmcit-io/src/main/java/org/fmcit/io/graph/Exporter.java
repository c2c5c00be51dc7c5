package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import org.fmcit.graph.Edge;

/** Writes one format. It is given only graphs whose names and edges it holds. */
interface Exporter {
  void write(Export export, Writer out) throws IOException;

  default boolean holds(String name) {
    return true;
  }

  default boolean holds(Edge edge) {
    return true;
  }

  /** A clause for the user on what the format cannot hold. */
  default String limit() {
    return "";
  }
}
