package org.fmcit.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedundancyTest {
  private final Random random = new Random(1);
  private final List<Column> columns = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"30,6", "5000,6", "400,300", "40,600"})
  void namesCopiesAndCombinations(int rows, int count) {
    for (int c = 0; c < count; c++) {
      add("x" + c, rows, row -> random.nextGaussian());
    }
    add("copy", rows, row -> cell(0, row));
    add("fahrenheit", rows, row -> 32 + 1.8 * cell(1, row));
    add(
        "sum",
        rows,
        row ->
            rounded(cell(count - 3, row) - 2 * cell(count - 2, row) + 0.1 * cell(count - 1, row)));
    assertThat(warnings())
        .hasSize(3)
        .anyMatch(w -> w.contains("'copy' is an exact copy of 'x0'."))
        .anyMatch(w -> w.contains("'fahrenheit' is an exact linear function of 'x1'."))
        .anyMatch(
            w ->
                w.contains(
                    "'sum' is an exact linear combination of 'x"
                        + (count - 3)
                        + "', 'x"
                        + (count - 2)
                        + "', 'x"
                        + (count - 1)
                        + "'."));
  }

  @ParameterizedTest
  @CsvSource({"12,300", "50,50", "50,600", "300,300"})
  void staysQuietAboutIndependentColumns(int rows, int count) {
    for (int c = 0; c < count; c++) {
      boolean binary = rows >= 50 && c % 2 == 0;
      add("x" + c, rows, row -> binary ? random.nextInt(2) : random.nextGaussian());
    }
    assertThat(warnings()).isEmpty();
  }

  @Test
  void staysQuietAboutSparseCountsInAWideTable() {
    for (int c = 0; c < 1000; c++) {
      add("gene" + c, 30, row -> random.nextInt(15) == 0 ? 1 + random.nextInt(3) : 0);
    }
    assertThat(warnings()).isEmpty();
  }

  @Test
  void staysQuietAboutStrongDependenceAndSharedOutliers() {
    add("x", 200, row -> random.nextGaussian());
    add("close", 200, row -> cell(0, row) + 0.005 * random.nextGaussian());
    add("u", 200, row -> row == 7 ? 1e9 : random.nextGaussian());
    add("v", 200, row -> row == 7 ? 1e9 : random.nextGaussian());
    assertThat(warnings()).isEmpty();
  }

  @Test
  void findsIndicatorsThatSumToOneDespiteMissingCells() {
    add("x", 90, row -> row % 7 == 0 ? Double.NaN : random.nextGaussian());
    for (int level = 0; level < 3; level++) {
      int chosen = level;
      add("is" + level, 90, row -> row % 3 == chosen ? 1 : 0);
    }
    assertThat(warnings())
        .singleElement()
        .asString()
        .contains("'is0', 'is1', 'is2' are the indicators");
  }

  @Test
  void findsCategoriesUnderOtherLabels() {
    String text = Tables.rows("a,b", 30, i -> "xyz".charAt(i % 3) + "," + "qpr".charAt(i % 3));
    assertThat(Tables.read(text).summary().warnings())
        .singleElement()
        .asString()
        .contains("'b' is an exact copy of 'a' under other labels");
  }

  private void add(String name, int rows, IntToDoubleFunction value) {
    columns.add(Column.numeric(name, IntStream.range(0, rows).mapToDouble(value).toArray()));
  }

  private double cell(int column, int row) {
    return columns.get(column).get(row);
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
  }

  private List<String> warnings() {
    return DataSet.of(columns).warnings();
  }
}
