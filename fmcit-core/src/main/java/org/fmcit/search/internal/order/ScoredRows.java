package org.fmcit.search.internal.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;

/** Chooses the rows that are scored, so that time and memory do not grow with a table's length. */
final class ScoredRows {
  // Counting is cheap, and tables of several parents need the rows.
  private static final int COUNTED_FACTOR = 4;

  // A cell takes about 150 bytes of features, so very wide tables are given fewer rows.
  private static final int MAX_CELLS = 3_000_000;
  private static final int MIN_ROWS = 500;

  // A column is taken for a category if so many of its cells hold no more values than this.
  private static final int GLANCE = 400;
  private static final int FEW_VALUES = 40;

  private ScoredRows() {}

  /** All rows, or as many random ones as the limit and the table's width allow, ascending. */
  static int[] choose(DataSet data, int limit, Seed seed) {
    boolean counted =
        data.rowCount() > limit && data.columns().stream().allMatch(ScoredRows::looksCountable);
    long wanted = counted ? (long) COUNTED_FACTOR * limit : limit;
    int count = (int) Math.min(wanted, Math.max(MIN_ROWS, MAX_CELLS / data.columnCount()));
    if (count >= data.rowCount()) {
      return IntStream.range(0, data.rowCount()).toArray();
    }
    int[] rows = Arrays.copyOf(Ranks.permutation(data.rowCount(), seed), count);
    Arrays.sort(rows);
    return rows;
  }

  private static boolean looksCountable(Column column) {
    int step = Math.max(1, column.size() / GLANCE);
    return column.type() != ColumnType.NUMERIC
        || IntStream.range(0, column.size() / step)
                .mapToDouble(i -> column.get(i * step))
                .distinct()
                .count()
            <= FEW_VALUES;
  }
}
