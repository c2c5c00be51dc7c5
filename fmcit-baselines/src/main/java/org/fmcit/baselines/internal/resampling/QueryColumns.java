package org.fmcit.baselines.internal.resampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.fmcit.Column;
import org.fmcit.DataSet;

/** Copies the columns that a query uses. */
public final class QueryColumns {
  private QueryColumns() {}

  /** The conditions, each transformed, in an order that depends on their contents alone. */
  public static double[][] conditions(DataSet data, int[] given, UnaryOperator<double[]> change) {
    return Arrays.stream(given)
        .mapToObj(data::column)
        .sorted(Comparator.comparingLong(Column::fingerprint))
        .map(column -> change.apply(column.values()))
        .toArray(double[][]::new);
  }

  /** The values of these rows, in this order. */
  public static double[] select(double[] values, int[] rows) {
    double[] selected = new double[rows.length];
    Arrays.setAll(selected, i -> values[rows[i]]);
    return selected;
  }
}
