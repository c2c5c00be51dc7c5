package org.fmcit.io.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fmcit.internal.message.Words;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.EvidenceCells;

/** The names that were written in place of those that a format cannot hold. */
record StandInTable(List<GraphFormat> formats, List<String> columns) {
  static final String FILE = "graph-names.csv";

  private static final String HEADER = "file,name,column";

  /** Whether the file is such a table. A folder of the first release does not vouch for it. */
  static boolean isAt(Path file) {
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      String first = in.readLine();
      return HEADER.equals(first) || (Csv.BYTE_ORDER_MARK + HEADER).equals(first);
    } catch (IOException e) {
      return false;
    }
  }

  /** One for each file with such names. */
  List<String> notes() {
    return formats.stream()
        .flatMap(
            format ->
                format.standIns(columns).entrySet().stream()
                    .limit(1)
                    .map(first -> note(format, first)))
        .toList();
  }

  private static String note(GraphFormat format, Map.Entry<String, String> example) {
    return format.fileName()
        + " cannot hold every name as it is, and has "
        + Words.quote(example.getValue())
        + " for "
        + Words.quote(example.getKey())
        + ". "
        + FILE
        + " maps all such names back.";
  }

  void write(Writer out) throws IOException {
    out.write(EvidenceCells.start(columns) + HEADER + "\n");
    for (GraphFormat format : formats) {
      for (Map.Entry<String, String> name : format.standIns(columns).entrySet()) {
        out.write(Csv.textRow(List.of(format.fileName(), name.getValue(), name.getKey())));
      }
    }
  }
}
