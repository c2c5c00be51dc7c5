package org.fmcit.io.graph;

import java.io.IOException;
import java.io.Writer;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.EvidenceCells;
import org.fmcit.search.Direction;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;

/** Writes a row for each edge. Marks are words: a spreadsheet would take "-->" for a formula. */
final class EdgeCsvExporter implements Exporter {
  @Override
  public void write(Export export, Writer out) throws IOException {
    out.write(EvidenceCells.start(export.graph().names()) + "from,to,from_mark,to_mark");
    if (export.result().isPresent()) {
      out.write("," + EvidenceCells.HEADER + ",stability,mark_stability,gain,basis,lean_to,margin");
      out.write(",strength,shape,strength_to,strength_given,strength_rows,doubts");
    }
    out.write('\n');
    for (Edge edge : export.graph().edges()) {
      out.write(Csv.text(edge.from()) + "," + Csv.text(edge.to()) + ",");
      out.write(Phrases.label(edge.fromMark()) + "," + Phrases.label(edge.toMark()));
      if (export.result().isPresent()) {
        out.write("," + EvidenceCells.of(export.result().get().evidence(edge.from(), edge.to())));
        out.write("," + export.stability().map(stability -> shares(edge, stability)).orElse(","));
        out.write("," + EvidenceCells.of(export.gain(edge)));
        out.write("," + export.direction(edge).map(EdgeCsvExporter::cells).orElse(",,"));
        out.write("," + export.strength(edge).map(EdgeCsvExporter::cells).orElse(",,,,"));
        out.write("," + Csv.text(String.join(",", export.doubts(edge))));
      }
      out.write('\n');
    }
  }

  private static String cells(Direction direction) {
    String leanTo = direction.basis() == Direction.Basis.LEAN ? Csv.text(direction.to()) : "";
    return direction.basis().label() + "," + leanTo + "," + EvidenceCells.of(direction.margin());
  }

  private static String cells(Strength strength) {
    return String.join(
        ",",
        Csv.number(strength.value()),
        strength.shape().label(),
        Csv.text(strength.to()),
        Csv.text(EvidenceCells.set(strength.given())),
        Integer.toString(strength.rows()));
  }

  private static String shares(Edge edge, Stability stability) {
    return Csv.number(stability.adjacency(edge.from(), edge.to()))
        + ","
        + Csv.number(stability.share(edge));
  }
}
