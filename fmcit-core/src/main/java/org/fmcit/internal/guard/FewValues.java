package org.fmcit.internal.guard;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;

/**
 * A column that is made of categories, or has so few values that it may be read so.
 *
 * @param codes for each row a number below {@code count}, or -1 for a missing cell
 */
record FewValues(int[] codes, int count) {
  private static final int MOST_NUMBERS = 32;

  static Optional<FewValues> of(Column column) {
    int most = column.type() == ColumnType.NUMERIC ? MOST_NUMBERS : Integer.MAX_VALUE;
    Map<Double, Integer> seen = new HashMap<>();
    IntStream.Builder codes = IntStream.builder();
    for (int row = 0; row < column.size() && seen.size() <= most; row++) {
      // Adding zero turns -0.0 into 0.0.
      double value = column.get(row) + 0.0;
      codes.add(Double.isNaN(value) ? -1 : seen.computeIfAbsent(value, v -> seen.size()));
    }
    return seen.size() > most
        ? Optional.empty()
        : Optional.of(new FewValues(codes.build().toArray(), seen.size()));
  }

  /** How many of these complete rows lack the commonest value among them. */
  int rowsOffTheMode(int[] rows) {
    int[] counts = new int[count];
    int most = 0;
    for (int row : rows) {
      most = Math.max(most, ++counts[codes[row]]);
    }
    return rows.length - most;
  }
}
