package org.fmcit.bench.internal.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** A table of texts, filled a row at a time, as CSV, Markdown or LaTeX. */
public final class Sheet {
  private static final Map<Character, String> LATEX =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('±', "$\\pm$"),
          Map.entry('†', "\\dag{}"),
          Map.entry('‡', "\\ddag{}"),
          Map.entry('§', "\\S{}"),
          Map.entry('–', "--"));

  private final Map<String, StringColumn> columns = new LinkedHashMap<>();
  private final Map<String, String> headings = new LinkedHashMap<>();
  private int rows;

  public void startRow() {
    rows++;
  }

  /** Sets a cell of the newest row. Columns stand in the order of their first use. */
  public void put(String column, Object text) {
    put(column, column, text);
  }

  /** As {@link #put(String, Object)}, with a heading for readers, which need not be unique. */
  public void put(String column, String heading, Object text) {
    headings.putIfAbsent(column, heading);
    padded(columns.computeIfAbsent(column, StringColumn::create), rows - 1).append(text.toString());
  }

  /** Every column, under its unique name. */
  public String csv() {
    Table table = Table.create();
    columns.values().forEach(column -> table.addColumns(padded(column, rows)));
    StringWriter text = new StringWriter();
    table.write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
    return text.toString();
  }

  /** Aligned, so that it also reads well in a terminal. */
  public String markdown() {
    List<List<String>> shown = new ArrayList<>();
    for (List<String> column : shown()) {
      List<String> escaped = column.stream().map(Sheet::markdown).toList();
      int width = Math.max(3, escaped.stream().mapToInt(String::length).max().orElse(0));
      List<String> cells = new ArrayList<>();
      escaped.forEach(cell -> cells.add(cell + " ".repeat(width - cell.length())));
      cells.add(1, "-".repeat(width));
      shown.add(cells);
    }
    return IntStream.range(0, rows + 2)
        .mapToObj(row -> "| " + line(shown, row, " | ") + " |\n")
        .collect(Collectors.joining());
  }

  /** A tabular that needs no package. */
  String latex() {
    List<List<String>> shown =
        shown().stream().map(column -> column.stream().map(Sheet::latex).toList()).toList();
    StringBuilder text = new StringBuilder("\\begin{tabular}{" + "l".repeat(shown.size()) + "}\n");
    for (int row = 0; row <= rows; row++) {
      text.append(row < 2 ? "\\hline\n" : "").append(line(shown, row, " & ")).append(" \\\\\n");
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  public static String markdown(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("[\\\\|<*_`\\[]", "\\\\$0");
  }

  static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : text.replaceAll("\\s+", " ").toCharArray()) {
      escaped.append(LATEX.getOrDefault(c, ("&%$#_{}".indexOf(c) >= 0 ? "\\" : "") + c));
    }
    return escaped.toString();
  }

  /** The columns that are not blank, each with its heading first. */
  private List<List<String>> shown() {
    List<List<String>> shown = new ArrayList<>();
    for (StringColumn column : columns.values()) {
      if (padded(column, rows).countMissing() < rows) {
        List<String> cells = new ArrayList<>(column.asList());
        cells.add(0, headings.getOrDefault(column.name(), column.name()));
        shown.add(cells);
      }
    }
    return shown;
  }

  private static String line(List<List<String>> columns, int row, String separator) {
    return columns.stream().map(column -> column.get(row)).collect(Collectors.joining(separator));
  }

  private static StringColumn padded(StringColumn column, int size) {
    while (column.size() < size) {
      column.appendMissing();
    }
    return column;
  }
}
