package org.fmcit.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.InputException;

/** A small table as plain text cells, such as a file of queries. */
public record TextTable(List<String> header, List<Row> rows) {

  /** Trimmed cells, as many as the header has, and their line in the file. */
  public record Row(int line, List<String> cells) {}

  /** The first row is the header. Empty rows are skipped, and short ones filled with "". */
  public static TextTable read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  static TextTable parse(String text, String source) {
    String[] lines = text.split("\n", -1);
    String delimiter = lines[0].contains("\t") ? "\t" : ",";
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      if (!lines[i].isBlank()) {
        List<String> cells = new ArrayList<>(Arrays.asList(lines[i].split(delimiter, -1)));
        cells.replaceAll(String::strip);
        while (!rows.isEmpty() && cells.size() < rows.get(0).cells().size()) {
          cells.add("");
        }
        rows.add(new Row(i + 1, cells));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(source + " is empty.");
    }
    return new TextTable(rows.get(0).cells(), rows.subList(1, rows.size()));
  }
}
