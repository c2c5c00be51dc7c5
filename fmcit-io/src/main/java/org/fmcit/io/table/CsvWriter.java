package org.fmcit.io.table;

import java.io.IOException;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;

/** Writes a data set as CSV (RFC 4180, with \n line ends) whose numbers read back bit for bit. */
public final class CsvWriter {
  private CsvWriter() {}

  /** Writes a header and the rows. Levels are written by name, and a missing cell as NA. */
  public static void write(DataSet data, Appendable out) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int row = -1; row < data.rowCount(); row++) {
      line.setLength(0);
      for (int index = 0; index < data.columnCount(); index++) {
        Column column = data.column(index);
        line.append(index == 0 ? "" : ",")
            .append(row < 0 ? text(column.name()) : cell(column, row));
      }
      out.append(line.append('\n'));
    }
  }

  private static String cell(Column column, int row) {
    double value = column.get(row);
    if (Double.isNaN(value)) {
      return "NA";
    }
    if (column.type() != ColumnType.NUMERIC) {
      return text(column.levels().get((int) value));
    }
    String digits = Double.toString(value);
    return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
  }

  private static String text(String text) {
    boolean plain = text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
