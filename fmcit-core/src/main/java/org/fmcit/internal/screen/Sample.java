package org.fmcit.internal.screen;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Some rows of a data set, in their order, with the values of each column ranked. */
record Sample(DataSet data, int[] rows, List<Values> columns) {
  private static final int MOST_CELLS = 1_000_000;
  private static final int FEWEST_ROWS = 500;
  private static final int USUAL_ROWS = 3000;
  private static final int MOST_ROWS = 20_000;

  /** All rows of a small table, or one from each of many equal stretches. */
  static Sample spread(DataSet data) {
    int size = size(data);
    long all = data.rowCount();
    SplittableRandom random = new SplittableRandom(0);
    int[] rows = new int[size];
    Arrays.setAll(rows, i -> (int) random.nextLong(i * all / size, (i + 1) * all / size));
    return new Sample(data, rows, data.columns().stream().map(c -> new Values(c, rows)).toList());
  }

  /** As many rows, but neighbours, from the middle of the table. */
  Sample consecutive() {
    int first = (data.rowCount() - size()) / 2;
    int[] middle = IntStream.range(first, first + size()).toArray();
    return share() == 1
        ? this
        : new Sample(
            data, middle, columns.stream().map(c -> new Values(c.column, middle)).toList());
  }

  /** The same rows of fewer columns. */
  Sample only(List<Column> wanted) {
    Set<String> names = wanted.stream().map(Column::name).collect(Collectors.toSet());
    return new Sample(data, rows, columns.stream().filter(c -> names.contains(c.name())).toList());
  }

  int size() {
    return rows.length;
  }

  /** The share of the table's rows that are in the sample. */
  double share() {
    return (double) size() / data.rowCount();
  }

  private static int size(DataSet data) {
    int affordable = Math.max(FEWEST_ROWS, MOST_CELLS / data.columnCount());
    // Growing with the root of the rows, a sample keeps holding pairs from small units of a panel.
    int useful = (int) Math.min(MOST_ROWS, Math.max(USUAL_ROWS, 20 * Math.sqrt(data.rowCount())));
    return Math.min(data.rowCount(), Math.min(useful, affordable));
  }
}
