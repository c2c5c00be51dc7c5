package org.fmcit.io.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.EvidenceCells;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stability;
import org.fmcit.search.TestRecord;

/** The evidence behind a graph as CSV. Rows are streamed, as there can be millions. */
final class EvidenceTables {
  private EvidenceTables() {}

  /** A row for every pair of columns: why it has an edge, or why it has none. */
  static void writePairs(DiscoveryResult result, Writer out) throws IOException {
    List<String> names = result.graph().names();
    List<String> cells = names.stream().map(Csv::text).toList();
    Optional<Stability> stability = result.stability();
    out.write(EvidenceCells.start(names) + "x,y," + EvidenceCells.HEADER + ",stability,gain\n");
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        String x = names.get(a);
        String y = names.get(b);
        String share = stability.isPresent() ? Csv.number(stability.get().adjacency(x, y)) : "";
        String evidence = EvidenceCells.of(result.evidence(x, y));
        out.write(cells.get(a) + "," + cells.get(b) + "," + evidence + "," + share);
        out.write("," + EvidenceCells.of(result.gain(x, y)) + "\n");
      }
    }
  }

  /** A row for every query of the search, without those on subsamples. */
  static void writeTests(DiscoveryResult result, Writer out) throws IOException {
    String start = EvidenceCells.start(result.graph().names());
    out.write(start + "x,y," + EvidenceCells.TEST_HEADER + "\n");
    for (TestRecord test : result.tests()) {
      out.write(
          Csv.text(test.x()) + "," + Csv.text(test.y()) + "," + EvidenceCells.of(test) + "\n");
    }
  }
}
