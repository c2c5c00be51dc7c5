package org.fmcit.io.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;

/** A random table, and ways to save it that owe nothing to the reader. */
final class SavedTable {
  private static final List<String> NAMES =
      List.of(
          "x",
          "X",
          "größe",
          "body mass",
          "a,b",
          "c;d",
          "say \"hi\"",
          "é",
          "=1+1",
          "<b>",
          "dose (mg)");
  private static final List<String> LABELS =
      List.of("\"q\"", "#7", "New York", "None", "p,q", "r;s", "it's", "two\nlines", "Ärger");
  private static final List<String> BOOLEAN = List.of("false", "true");

  private final Random random;
  final DataSet data;

  SavedTable(long seed) {
    random = new Random(seed);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    int rows = 6 + random.nextInt(35);
    List<Column> columns = new ArrayList<>();
    for (String name : names.subList(0, 2 + random.nextInt(6))) {
      columns.add(column(name, rows, columns.isEmpty() ? 0 : 0.1));
    }
    data = DataSet.of(columns);
  }

  /** The first rows are complete and varied, so no column is constant or has an open mark. */
  private Column column(String name, int rows, double missing) {
    int kind = random.nextInt(5);
    if (kind < 2) {
      List<String> levels = new ArrayList<>(LABELS);
      Collections.shuffle(levels, random);
      levels =
          kind == 0 ? BOOLEAN : levels.subList(0, 2 + random.nextInt(3)).stream().sorted().toList();
      int[] codes = new int[rows];
      for (int row = 0; row < rows; row++) {
        codes[row] =
            row < 5
                ? row % levels.size()
                : random.nextDouble() < missing ? -1 : random.nextInt(levels.size());
      }
      return Column.categorical(name, codes, levels);
    }
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      double value =
          kind == 2
              ? random.nextInt(900)
              : kind == 3
                  ? random.nextInt(-9_000_000, 9_000_000) / 1000.0
                  : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
      values[row] =
          row == 0 && kind == 3
              ? 0.5
              : row >= 5 && random.nextDouble() < missing ? Double.NaN : value;
    }
    return Column.numeric(name, values);
  }

  byte[] inAnyDialect() throws IOException {
    byte[] bytes = random.nextInt(12) == 0 ? workbook() : encoded(text());
    return random.nextInt(6) == 0 ? Tables.gzip(bytes) : bytes;
  }

  private byte[] encoded(String text) {
    String charset = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    boolean mark = charset.startsWith("UTF") && random.nextBoolean();
    return ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
  }

  private String text() {
    String delimiter = pick(",", ";", "\t", " ", "|");
    String lineEnd = pick("\n", "\r\n", "\r");
    String missing =
        pick(delimiter.equals(" ") ? "NA" : "", "NA", "NaN", "null", "*", "?", ".", "#N/A");
    String[] truth = pick("FALSE TRUE", "False True", "false true", "no yes").split(" ");
    boolean quoteAll = random.nextInt(4) == 0;
    boolean index = random.nextInt(4) == 0;
    DecimalFormat format =
        new DecimalFormat(
            pick("0.#", "#,##0.#"),
            DecimalFormatSymbols.getInstance(Locale.forLanguageTag(pick("en-US", "de-DE"))));
    format.setMaximumFractionDigits(60);
    StringBuilder text =
        new StringBuilder(
            pick(
                "",
                "",
                "# a comment" + lineEnd,
                "Results" + lineEnd + lineEnd,
                "sep=" + delimiter + lineEnd));
    for (int row = -1; row < data.rowCount(); row++) {
      List<String> cells = new ArrayList<>();
      if (index && (row >= 0 || random.nextBoolean())) {
        cells.add(row < 0 ? "\"\"" : String.valueOf(row + 1));
      }
      for (Column column : data.columns()) {
        String cell =
            row < 0 ? column.name() : cell(column, column.get(row), missing, truth, format);
        boolean quote =
            quoteAll || cell.contains(delimiter) || cell.contains("\"") || cell.contains("\n");
        cells.add(quote ? '"' + cell.replace("\"", "\"\"").replace("\n", lineEnd) + '"' : cell);
      }
      text.append(String.join(delimiter, cells))
          .append(lineEnd)
          .append(random.nextInt(30) == 0 ? lineEnd : "");
    }
    return text.toString();
  }

  private static String cell(
      Column column, double value, String missing, String[] truth, DecimalFormat format) {
    if (Double.isNaN(value)) {
      return missing;
    }
    if (column.type() == ColumnType.NUMERIC) {
      return format.format(BigDecimal.valueOf(value));
    }
    return column.levels().equals(BOOLEAN) ? truth[(int) value] : column.levels().get((int) value);
  }

  private byte[] workbook() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Data");
      int top = random.nextInt(3);
      int at = random.nextInt(3);
      for (Column column : data.columns()) {
        sheet.value(top, at, column.name());
        for (int row = 0; row < column.size(); row++) {
          double value = column.get(row);
          if (Double.isNaN(value)) {
            continue;
          }
          if (column.type() == ColumnType.NUMERIC) {
            sheet.value(top + 1 + row, at, value);
          } else if (column.levels().equals(BOOLEAN)) {
            sheet.value(top + 1 + row, at, value == 1);
          } else {
            sheet.value(top + 1 + row, at, column.levels().get((int) value));
          }
        }
        at++;
      }
    }
    return out.toByteArray();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
