package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.strength.Measurer;
import org.fmcit.io.internal.Json;

/** The random rows that a page embeds for its plots. */
final class PlotSample {
  private static final int MOST_CELLS = 400_000;

  /** A number is stored as one of this many steps between the sample's lowest and highest. */
  private static final int STEPS = 100_000;

  private final DataSet data;
  private final int[] rows;

  /** Each column's distinct values in these rows, ascending. */
  private final double[][] present;

  PlotSample(DataSet data, int mostRows) {
    this.data = data;
    int size = Math.min(Math.min(mostRows, data.rowCount()), MOST_CELLS / data.columnCount());
    this.rows = Arrays.copyOf(Measurer.rowOrder(data), size);
    this.present = new double[data.columnCount()][];
    Arrays.setAll(
        present,
        c ->
            Arrays.stream(rows)
                .mapToDouble(data.column(c)::get)
                .filter(v -> !Double.isNaN(v))
                .distinct()
                .sorted()
                .toArray());
  }

  int size() {
    return rows.length;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("rows", data.rowCount());
    json.writeNumberField("steps", STEPS);
    json.writeArrayFieldStart("sample");
    if (rows.length > 0) {
      for (int column = 0; column < present.length; column++) {
        write(column, json);
      }
    }
    json.writeEndArray();
  }

  /** A missing cell is -1. */
  private void write(int index, JsonGenerator json) throws IOException {
    Column column = data.column(index);
    double[] values = present[index];
    json.writeStartObject();
    if (column.type() == ColumnType.NUMERIC) {
      json.writeNumberField("low", values.length == 0 ? 0 : values[0]);
      json.writeNumberField("high", values.length == 0 ? 0 : values[values.length - 1]);
    } else {
      Json.strings(
          json,
          "levels",
          Arrays.stream(values).mapToObj(code -> column.levels().get((int) code)).toList());
    }
    int[] cells =
        Arrays.stream(rows)
            .map(row -> Double.isNaN(column.get(row)) ? -1 : (int) place(index, column.get(row)))
            .toArray();
    json.writeFieldName("cells");
    json.writeArray(cells, 0, cells.length);
    json.writeEndObject();
  }

  /** The row of the table at this place of the sample. */
  int row(int place) {
    return rows[place];
  }

  /** Whether the column's axis has a place for the value. */
  boolean shows(int column, double value) {
    double[] values = present[column];
    return data.column(column).type() == ColumnType.NUMERIC
        ? values.length > 0 && value >= values[0] && value <= values[values.length - 1]
        : Arrays.binarySearch(values, value) >= 0;
  }

  /** A value in the units of the column's cells: steps, or levels and fractions between them. */
  double place(int column, double value) {
    double[] values = present[column];
    if (values.length < 2 || value <= values[0]) {
      return 0;
    }
    double kept = Math.min(value, values[values.length - 1]);
    if (data.column(column).type() == ColumnType.NUMERIC) {
      return Math.rint(STEPS * share(kept, values[0], values[values.length - 1]));
    }
    int found = Arrays.binarySearch(values, kept);
    int below = -found - 2;
    return found >= 0 ? found : below + share(kept, values[below], values[below + 1]);
  }

  private static double share(double value, double low, double high) {
    // Halved, so that the widest range does not overflow.
    return high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0;
  }
}
