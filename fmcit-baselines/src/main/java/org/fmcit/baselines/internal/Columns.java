package org.fmcit.baselines.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Copies and rearranges columns that are held as plain arrays. */
public final class Columns {
  private Columns() {}

  /** The conditions, each transformed, in an order that depends on their contents alone. */
  public static double[][] conditions(DataSet data, int[] given, UnaryOperator<double[]> change) {
    return Arrays.stream(given)
        .mapToObj(data::column)
        .sorted(Comparator.comparingLong(Column::fingerprint))
        .map(column -> change.apply(column.values()))
        .toArray(double[][]::new);
  }

  /** One column followed by others. */
  public static double[][] join(double[] first, double[]... others) {
    double[][] joined = new double[others.length + 1][];
    joined[0] = first;
    System.arraycopy(others, 0, joined, 1, others.length);
    return joined;
  }

  /** The values of these rows, in this order. */
  public static double[] select(double[] values, int[] rows) {
    double[] selected = new double[rows.length];
    Arrays.setAll(selected, i -> values[rows[i]]);
    return selected;
  }

  /** These rows of each column. */
  public static double[][] select(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> select(column, rows)).toArray(double[][]::new);
  }
}
