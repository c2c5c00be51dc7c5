package org.fmcit.bench.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fmcit.bench.internal.config.Row;

/** The leading columns of every table: the data and the method, each with its grid's settings. */
record GridColumns(List<String> ofData, List<String> ofMethods) {
  static GridColumns of(List<Row> rows) {
    return new GridColumns(settings(rows, Row::data), settings(rows, Row::method));
  }

  void startRow(Sheet sheet, Row.Label data, Row.Label method) {
    sheet.startRow();
    put(sheet, "data", "Data", data, ofData);
    put(sheet, "method", "Method", method, ofMethods);
  }

  private static void put(
      Sheet sheet, String column, String heading, Row.Label label, List<String> settings) {
    sheet.put(column, heading, label.name());
    Map<String, String> grid = label.grid();
    settings.forEach(name -> sheet.put(column + "." + name, name, grid.getOrDefault(name, "")));
  }

  private static List<String> settings(List<Row> rows, Function<Row, Row.Label> side) {
    return rows.stream().flatMap(r -> side.apply(r).grid().keySet().stream()).distinct().toList();
  }
}
