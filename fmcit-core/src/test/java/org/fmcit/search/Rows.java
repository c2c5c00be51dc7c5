package org.fmcit.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Builds a test's table column by column from one seeded stream. */
final class Rows {
  private final int count;
  private final Random random;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  Rows(int count, long seed) {
    this.count = count;
    random = new Random(seed);
  }

  double noise() {
    return random.nextGaussian();
  }

  double uniform() {
    return random.nextDouble();
  }

  double[] draw(IntToDoubleFunction cell) {
    return IntStream.range(0, count).mapToDouble(cell).toArray();
  }

  double[] number(String name, IntToDoubleFunction cell) {
    double[] values = draw(cell);
    columns.put(name, Column.numeric(name, values));
    return values;
  }

  /** A categorical column whose cells are the codes. */
  double[] category(String name, int levels, IntToDoubleFunction code) {
    double[] values = draw(code);
    int[] codes = Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    columns.put(
        name,
        Column.categorical(
            name, codes, IntStream.range(0, levels).mapToObj(l -> "level " + l).toList()));
    return values;
  }

  double[] flag(String name, IntPredicate cell) {
    return category(name, 2, row -> cell.test(row) ? 1 : 0);
  }

  DataSet data() {
    return DataSet.of(List.copyOf(columns.values()));
  }
}
