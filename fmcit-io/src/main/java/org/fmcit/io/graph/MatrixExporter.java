package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.EvidenceCells;

/** Writes an adjacency matrix as CSV, with the names in the first row and the first column. */
enum MatrixExporter implements Exporter {
  CAUSAL_LEARN {
    @Override
    int code(Mark atRow, Mark atColumn) {
      return switch (atRow) {
        case TAIL -> -1;
        case ARROW -> 1;
        case CIRCLE -> 2;
      };
    }
  },
  PCALG_CPDAG {
    @Override
    int code(Mark atRow, Mark atColumn) {
      return atColumn == Mark.TAIL ? 1 : 0;
    }

    @Override
    public boolean holds(Edge edge) {
      return edge.isDirected() || edge.toMark() == Mark.TAIL;
    }

    @Override
    public String limit() {
      return "it has no code for a circle or for two arrowheads";
    }
  },
  PCALG_PAG {
    @Override
    int code(Mark atRow, Mark atColumn) {
      return switch (atColumn) {
        case CIRCLE -> 1;
        case ARROW -> 2;
        case TAIL -> 3;
      };
    }
  };

  /** The cell of two adjacent nodes. */
  abstract int code(Mark atRow, Mark atColumn);

  @Override
  public void write(Export export, Writer out) throws IOException {
    Graph graph = export.graph();
    out.write(EvidenceCells.start(graph.names()) + "," + Csv.textRow(graph.names()));
    String[] cells = new String[graph.nodeCount()];
    for (int row = 0; row < cells.length; row++) {
      Arrays.fill(cells, "0");
      for (int column : graph.neighbours(row)) {
        cells[column] = Integer.toString(code(graph.mark(column, row), graph.mark(row, column)));
      }
      out.write(Csv.text(graph.names().get(row)) + "," + String.join(",", cells) + "\n");
    }
  }
}
