package org.fmcit.io.table;

import java.io.IOException;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.io.internal.Csv;

/** Writes a data set as CSV (RFC 4180, with \n line ends) whose numbers read back exactly. */
public final class CsvWriter {
  private CsvWriter() {}

  /**
   * Writes a header and the rows. Levels are written by name, as by {@link Csv#text}, and a missing
   * cell as NA.
   */
  public static void write(DataSet data, Appendable out) throws IOException {
    out.append(Csv.textRow(data.names()));
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < data.rowCount(); row++) {
      line.setLength(0);
      for (Column column : data.columns()) {
        line.append(cell(column, column.get(row))).append(',');
      }
      line.setCharAt(line.length() - 1, '\n');
      out.append(line);
    }
  }

  private static String cell(Column column, double value) {
    if (Double.isNaN(value)) {
      return "NA";
    }
    return column.type() == ColumnType.NUMERIC
        ? Csv.number(value)
        : Csv.text(column.levels().get((int) value));
  }
}
