package org.fmcit.internal.screen;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;

/** A table that a test builds column by column. */
final class Draft {
  final Random random;
  final int rows;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  Draft(int rows, long seed) {
    this.rows = rows;
    random = new Random(new Seed(seed).derive(rows).value());
  }

  Draft add(String name, IntToDoubleFunction value) {
    columns.put(name, Column.numeric(name, IntStream.range(0, rows).mapToDouble(value).toArray()));
    return this;
  }

  /** Columns named x0, x1 and so on. */
  Draft addMany(int count, IntToDoubleFunction value) {
    IntStream.range(0, count).forEach(c -> add("x" + c, value));
    return this;
  }

  Draft addLabels(String name, int levels, IntToDoubleFunction code) {
    int[] codes = IntStream.range(0, rows).map(row -> (int) code.applyAsDouble(row)).toArray();
    List<String> labels = IntStream.range(0, levels).mapToObj(level -> name + level).toList();
    columns.put(name, Column.categorical(name, codes, labels));
    return this;
  }

  Draft addAutoregression(String name, double coefficient) {
    double[] last = {0};
    return add(name, row -> last[0] = coefficient * last[0] + noise());
  }

  double at(String name, int row) {
    return columns.get(name).get(row);
  }

  double noise() {
    return random.nextGaussian();
  }

  double[] draws(int count, DoubleSupplier value) {
    return IntStream.range(0, count).mapToDouble(i -> value.getAsDouble()).toArray();
  }

  double poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  DataSet data() {
    return DataSet.of(List.copyOf(columns.values()));
  }

  DataSet sortedBy(String... keys) {
    Comparator<Integer> order = (a, b) -> 0;
    for (String key : keys) {
      order = order.thenComparingDouble(row -> at(key, row));
    }
    return data()
        .selectRows(IntStream.range(0, rows).boxed().sorted(order).mapToInt(i -> i).toArray());
  }

  DataSet shuffled() {
    return data().selectRows(Ranks.permutation(rows, new Seed(random.nextLong())));
  }

  static double rounded(double value, double step) {
    return Math.rint(value / step) * step;
  }
}
