package org.fmcit.io.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;

/** A small table as plain text cells, such as a file of queries. */
public record TextTable(List<String> header, List<Row> rows) {

  /** Trimmed cells, as many as the header has, and their line in the file. */
  public record Row(int line, List<String> cells) {}

  /**
   * The first row is the header, and it alone decides the delimiter. Empty rows and # comments are
   * skipped, and short rows are filled with "".
   */
  public static TextTable read(Path file) {
    byte[] text = TextFiles.utf8(file);
    String source = file.toString();
    int skipped = Splitter.declaredDelimiter(text) == null ? 0 : 1;
    char delimiter = Splitter.BLANKS;
    for (char candidate : new char[] {',', ';', '\t'}) {
      Grid sample = new Splitter(text, candidate, skipped).sample(source, 100, 1 << 14);
      int header = headerRow(sample);
      delimiter = header < sample.rows() && sample.width(header) > 1 ? candidate : delimiter;
    }
    Grid grid = new Splitter(text, delimiter, skipped).all(source);
    int header = headerRow(grid);
    if (header == grid.rows()) {
      throw new InputException(source + " is empty. It needs a header and rows.");
    }
    int width = grid.width(header);
    List<Row> rows = new ArrayList<>();
    for (int row = header + 1; row < grid.rows(); row++) {
      if (isComment(grid, row)) {
        continue;
      }
      if (grid.reach(row) > width) {
        throw grid.error(
            row,
            "this row has "
                + grid.reach(row)
                + " cells, but the header has "
                + width
                + ". Put quotes around a cell that contains the delimiter.");
      }
      refuseUnnamed(grid, header, row);
      rows.add(new Row(grid.line(row), cells(grid, row, width)));
    }
    return new TextTable(cells(grid, header, width), List.copyOf(rows));
  }

  /** Only to the left of all names may a column lack one, as the index of pandas or R does. */
  private static void refuseUnnamed(Grid grid, int header, int row) {
    boolean named = false;
    for (int column = 0; column < grid.reach(row); column++) {
      if (named && grid.isEmpty(header, column) && !grid.isEmpty(row, column)) {
        throw grid.error(
            row,
            "cell "
                + (column + 1)
                + ", "
                + Words.quote(grid.text(row, column))
                + ", stands under a blank header. Put a list into one cell, with commas between its"
                + " items, or give the column a name.");
      }
      named |= !grid.isEmpty(header, column);
    }
  }

  private static int headerRow(Grid grid) {
    int row = 0;
    while (row < grid.rows() && isComment(grid, row)) {
      row++;
    }
    return row;
  }

  /** A name may start with #, so a comment is a row with nothing else in it. */
  private static boolean isComment(Grid grid, int row) {
    String cell = grid.text(row, 0);
    return cell.startsWith("#")
        && (grid.filled(row) == 1 || (cell.startsWith("# ") && !cell.startsWith("# of ")));
  }

  private static List<String> cells(Grid grid, int row, int width) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      cells.add(Words.normal(grid.text(row, column)));
    }
    return List.copyOf(cells);
  }
}
