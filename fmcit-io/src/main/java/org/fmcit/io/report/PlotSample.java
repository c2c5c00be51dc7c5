package org.fmcit.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.io.internal.Json;

/** The random rows that a page embeds for its scatter plots. */
final class PlotSample {
  private static final int MOST_CELLS = 400_000;

  /** A number is stored as one of this many steps between the sample's lowest and highest. */
  private static final int STEPS = 100_000;

  private final DataSet data;
  private final int[] rows;

  PlotSample(DataSet data, int mostRows) {
    this.data = data;
    int size = Math.min(Math.min(mostRows, data.rowCount()), MOST_CELLS / data.columnCount());
    int[] order = IntStream.range(0, data.rowCount()).toArray();
    UniformRandomProvider random = new Seed(0).derive("report sample").random();
    for (int i = 0; i < size; i++) {
      int other = i + random.nextInt(order.length - i);
      int row = order[other];
      order[other] = order[i];
      order[i] = row;
    }
    this.rows = Arrays.copyOf(order, size);
  }

  int size() {
    return rows.length;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("rows", data.rowCount());
    json.writeNumberField("steps", STEPS);
    json.writeArrayFieldStart("sample");
    if (rows.length > 0) {
      for (Column column : data.columns()) {
        write(column, json);
      }
    }
    json.writeEndArray();
  }

  /** A missing cell is -1. */
  private void write(Column column, JsonGenerator json) throws IOException {
    double[] values = Arrays.stream(rows).mapToDouble(column::get).toArray();
    double[] present =
        Arrays.stream(values).filter(v -> !Double.isNaN(v)).distinct().sorted().toArray();
    int[] cells = new int[values.length];
    json.writeStartObject();
    if (column.type() == ColumnType.NUMERIC) {
      DoubleSummaryStatistics range = Arrays.stream(present).summaryStatistics();
      double low = present.length == 0 ? 0 : range.getMin();
      double high = present.length == 0 ? 0 : range.getMax();
      json.writeNumberField("low", low);
      json.writeNumberField("high", high);
      Arrays.setAll(cells, i -> Double.isNaN(values[i]) ? -1 : step(values[i], low, high));
    } else {
      Json.strings(
          json,
          "levels",
          Arrays.stream(present).mapToObj(code -> column.levels().get((int) code)).toList());
      Arrays.setAll(cells, i -> Math.max(-1, Arrays.binarySearch(present, values[i])));
    }
    json.writeFieldName("cells");
    json.writeArray(cells, 0, cells.length);
    json.writeEndObject();
  }

  private static int step(double value, double low, double high) {
    // Halved, so that the widest range does not overflow.
    return high > low ? (int) Math.round((value / 2 - low / 2) / (high / 2 - low / 2) * STEPS) : 0;
  }
}
