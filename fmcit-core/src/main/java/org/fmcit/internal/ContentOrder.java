package org.fmcit.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.Seed;

/**
 * Orders columns by their contents, so that renaming or moving them, or relabelling their
 * categories, changes no result.
 */
public final class ContentOrder {
  private ContentOrder() {}

  /** Compares column indices. Exact copies keep their order in the table. */
  public static Comparator<Integer> of(DataSet data) {
    long[] keys = data.columns().stream().mapToLong(ContentOrder::key).toArray();
    return Comparator.<Integer>comparingLong(c -> keys[c]).thenComparingInt(c -> c);
  }

  /** All column indices, in this order. */
  public static int[] columns(DataSet data) {
    return IntStream.range(0, data.columnCount())
        .boxed()
        .sorted(of(data))
        .mapToInt(c -> c)
        .toArray();
  }

  /** The column's fingerprint; for categories, a hash that ignores which level has which code. */
  public static long key(Column column) {
    if (column.type() != ColumnType.CATEGORICAL) {
      return column.fingerprint();
    }
    long hash = 0;
    for (int code : codesByAppearance(column)) {
      hash = (Long.rotateLeft(hash, 29) + code + 2) * 0x9e3779b97f4a7c15L;
    }
    return new Seed(hash).derive(column.size()).value();
  }

  /** Each row's level, numbered in the order of first appearance; -1 for a missing cell. */
  public static int[] codesByAppearance(Column column) {
    int[] numbers = new int[column.levels().size()];
    Arrays.fill(numbers, -1);
    int[] codes = new int[column.size()];
    int seen = 0;
    for (int row = 0; row < codes.length; row++) {
      double level = column.get(row);
      if (Double.isNaN(level)) {
        codes[row] = -1;
        continue;
      }
      if (numbers[(int) level] < 0) {
        numbers[(int) level] = seen++;
      }
      codes[row] = numbers[(int) level];
    }
    return codes;
  }
}
