package org.fmcit.internal.screen;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fmcit.internal.screen.SortKeys.Trend;

/** Finds the columns that behave as time series do, beyond what the table's sorting explains. */
final class Series {
  private static final int FEWEST_ROWS = 40;

  /** The ratio of an autoregression with a coefficient of about 0.35. */
  private static final double LARGEST_RATIO = 0.8;

  private static final double LARGEST_RATIO_OF_REST = 0.76;
  private static final int MOST_KEYS = 12;
  private static final int MOST_CLASSES = 5;
  private static final int LONG_RUN = 12;
  private static final int SEGMENTS = 16;
  private static final double LEAST_DRIFT = 0.2;

  private final int[] blocks;

  /** The longest lag. */
  private final int longest;

  private Series(int[] blocks, int longest) {
    this.blocks = blocks;
    this.longest = longest;
  }

  /**
   * The columns in which a row lies closer to its two neighbours than to two rows a few steps away.
   * Slow trends and the steps between a few long batches cancel out of that comparison.
   *
   * @param dated whether the rows are known to have dates
   */
  static List<String> autocorrelated(Sample sample, boolean dated) {
    if (sample.size() < FEWEST_ROWS) {
      return List.of();
    }
    SortKeys keys = new SortKeys(sample);
    double length = keys.blockLength();
    // Few rows cannot tell a tight curve of a sorted measurement from a series.
    if (length < (keys.trend == Trend.MEASUREMENT ? 200 : SortKeys.SHORTEST_BLOCK)) {
      return List.of();
    }
    double reach =
        switch (keys.trend) {
          case NONE, CLOCK -> Math.min(24, length / 10);
          case GRID -> Math.min(8, length / 60);
          case MEASUREMENT -> Math.min(8, length / 200);
        };
    Series series = new Series(keys.blocks, Math.max(2, (int) reach));
    List<Likeness> all = keys.others.stream().map(series::compare).toList();
    List<Values> alike = Likeness.clearColumns(all, LARGEST_RATIO, all.size());
    boolean timed = dated || keys.trend == Trend.CLOCK || keys.trend == Trend.GRID;
    return !timed && series.isLooselySorted(alike) ? List.of() : Values.names(alike);
  }

  /**
   * Whether one column accounts for the likeness of all, apart from classes in long runs. So it is
   * where each batch was sorted by size, or where similar cases were listed together.
   */
  private boolean isLooselySorted(List<Values> alike) {
    List<Values> varying = alike.stream().filter(c -> !isClassInRuns(c)).limit(MOST_KEYS).toList();
    return varying.size() < 2
        || varying.stream()
            .anyMatch(key -> varying.stream().allMatch(c -> c.equals(key) || explains(key, c)));
  }

  private static boolean isClassInRuns(Values column) {
    return column.kinds() <= MOST_CLASSES && column.runs() * LONG_RUN <= column.codes.length;
  }

  private boolean explains(Values key, Values column) {
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < blocks.length; row++) {
      if (!Double.isNaN(key.rank(row) + column.rank(row))) {
        line.addData(key.rank(row), column.rank(row));
      }
    }
    double slope = line.getSlope();
    Likeness rest = compare(column, row -> column.rank(row) - slope * key.rank(row));
    return rest.ratio() > LARGEST_RATIO_OF_REST;
  }

  private Likeness compare(Values column) {
    return column.isOrdered()
        ? compare(column, column::rank)
        : compareBends(
            column,
            (row, lag) -> column.distance(row, row - lag) + column.distance(row, row + lag));
  }

  private Likeness compare(Values column, IntToDoubleFunction value) {
    return compareBends(
        column,
        (row, lag) ->
            Math.abs(
                value.applyAsDouble(row - lag)
                    - 2 * value.applyAsDouble(row)
                    + value.applyAsDouble(row + lag)));
  }

  /** How far a cell lies from the two that stand {@code lag} rows before and after it. */
  private interface Bend {
    double at(int row, int lag);
  }

  private Likeness compareBends(Values column, Bend bend) {
    Likeness likeness = new Likeness(column);
    for (int row = longest; row < blocks.length - longest; row++) {
      // The lag changes from stretch to stretch, so that no season can hide behind it.
      int lag = longest - row / (2 * longest) % (longest / 2);
      if (blocks[row - lag] == blocks[row + lag]) {
        likeness.add(bend.at(row, 1), bend.at(row, lag));
      }
    }
    return likeness;
  }

  /**
   * The columns whose level moves along an unsorted table, if there are two or more.
   *
   * @param anyShape whether steps and waves count, and not only a steady trend
   */
  static List<String> drifting(Sample sample, boolean anyShape) {
    if (sample.size() < 5 * SEGMENTS) {
      return List.of();
    }
    List<String> names =
        sample.columns().stream()
            .filter(column -> column.isOrdered() && column.kinds() > 1 && drifts(column, anyShape))
            .map(Values::name)
            .toList();
    return names.size() < 2 || new SortKeys(sample).sorted ? List.of() : names;
  }

  private static boolean drifts(Values column, boolean anyShape) {
    int rows = column.codes.length;
    double[] means = new double[SEGMENTS];
    int[] counts = new int[SEGMENTS];
    double total = 0;
    for (int row = 0; row < rows; row++) {
      double deviation = column.rank(row) - 0.5;
      if (!Double.isNaN(deviation)) {
        means[row * SEGMENTS / rows] += deviation;
        counts[row * SEGMENTS / rows]++;
        total += deviation * deviation;
      }
    }
    double between = 0;
    double[][] powers = new double[SEGMENTS][];
    for (int segment = 0; segment < SEGMENTS; segment++) {
      means[segment] /= counts[segment];
      between += counts[segment] * means[segment] * means[segment];
      powers[segment] = new double[] {segment, segment * segment};
    }
    // Without drift, this is what the segments' means would explain by chance.
    double noise = (total - between) / (column.present - SEGMENTS) * (SEGMENTS - 1);
    if (!(between - noise >= LEAST_DRIFT * total && between >= 5 * noise)) {
      return false;
    }
    OLSMultipleLinearRegression parabola = new OLSMultipleLinearRegression();
    parabola.newSampleData(means, powers);
    return anyShape || parabola.calculateRSquared() * between >= 0.93 * (between - noise);
  }
}
