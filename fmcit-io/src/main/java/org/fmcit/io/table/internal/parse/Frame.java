package org.fmcit.io.table.internal.parse;

import java.util.List;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Grid;

/**
 * The table within a grid.
 *
 * @param names the name of each column, or "" where the header has none
 * @param rows the rows of the grid that hold data
 * @param types what the file says about its columns, by name
 */
public record Frame(Grid grid, List<String> names, int[] rows, Map<String, StoredType> types) {

  /** A table whose file says nothing about its columns. */
  public Frame(Grid grid, List<String> names, int[] rows) {
    this(grid, names, rows, Map.of());
  }

  public StoredType type(String name) {
    return types.getOrDefault(name, StoredType.UNSTATED);
  }

  /** The text of a cell, by its position among the data rows. */
  public String text(int row, int column) {
    return Words.normal(grid.text(rows[row], column));
  }

  /** Refuses a cell. The problem continues a sentence that starts with the cell's text. */
  public InputException error(int row, int column, String name, String problem) {
    return new InputException(
        grid.source()
            + ", "
            + grid.place(rows[row])
            + " (data row "
            + (row + 1)
            + "), column "
            + Words.quote(name)
            + ": "
            + Words.quote(text(row, column))
            + " "
            + problem);
  }
}
