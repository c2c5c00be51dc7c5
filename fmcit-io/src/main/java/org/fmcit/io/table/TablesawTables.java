package org.fmcit.io.table;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.Grid;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.Assembler;
import org.fmcit.io.table.internal.parse.Frame;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Takes data from a Tablesaw table, by the same rules as from a file. Tablesaw is an optional
 * dependency, which only this class needs.
 */
public final class TablesawTables {
  private TablesawTables() {}

  /**
   * The table's columns, without identifiers, dates, free text and constants.
   *
   * @throws InputException if the table has no row or no usable column
   */
  public static DataSet toDataSet(Table table) {
    return read(table, TableReader.withDefaults()).data();
  }

  /**
   * Applies a reader's choice of columns, types, markers and rows. The summary's hash covers the
   * names and the cells.
   *
   * @throws InputException if {@link TableReader#read(java.nio.file.Path)} would refuse the same
   *     cells
   */
  public static LoadedTable read(Table table, TableReader reader) {
    String source = table.name() == null || table.name().isBlank() ? "the table" : table.name();
    List<String> names = table.columnNames().stream().map(Words::name).toList();
    MessageDigest digest = Sha256.newDigest();
    digest.update(String.join("\0", names).getBytes(StandardCharsets.UTF_8));
    Grid grid = new Grid(source, true, 1 << 16);
    List<Column<?>> columns = table.columns();
    for (int row = 0; row < table.rowCount(); row++) {
      for (Column<?> column : columns) {
        String cell = cell(column, row);
        digest.update(('\0' + cell).getBytes(StandardCharsets.UTF_8));
        if (column instanceof NumericColumn) {
          grid.addTyped(cell);
        } else {
          grid.add(cell);
        }
      }
      grid.endRow(row + 1);
    }
    if (grid.rows() == 0) {
      throw new InputException("There are no rows of data in " + source + ".");
    }
    Remarks remarks = new Remarks();
    remarks.format.add("Tablesaw");
    Frame frame = new Frame(grid, names, IntStream.range(0, grid.rows()).toArray());
    return new Assembler(frame, reader.options(), remarks)
        .assemble(source, HexFormat.of().formatHex(digest.digest()), '\t');
  }

  /** Not {@code getString}, which rounds numbers and formats dates for display. */
  private static String cell(Column<?> column, int row) {
    return column.isMissing(row) ? "" : String.valueOf(column.get(row));
  }
}
