package org.fmcit.baselines.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;

/** The values of a query for a test that is not symmetric in X and Y. */
public record QueryColumns(double[] x, double[] y, double[][] z) {
  /** As in causal-learn, the column further left plays X. The set is ordered by its contents. */
  public static QueryColumns of(DataSet data, Query query) {
    return new QueryColumns(
        data.column(Math.min(query.x(), query.y())).values(),
        data.column(Math.max(query.x(), query.y())).values(),
        Arrays.stream(query.given())
            .mapToObj(data::column)
            .sorted(Comparator.comparingLong(Column::fingerprint))
            .map(Column::values)
            .toArray(double[][]::new));
  }

  /** A seed for the query that is the same whichever of X and Y is named first. */
  public static Seed seed(Seed parent, DataSet data, Query query) {
    return parent.derive(data, query.x(), query.y()).derive(data, query.given());
  }

  /** One column followed by others. */
  public static double[][] join(double[] first, double[]... others) {
    double[][] joined = new double[others.length + 1][];
    joined[0] = first;
    System.arraycopy(others, 0, joined, 1, others.length);
    return joined;
  }

  /** These rows of each column. */
  public static double[][] select(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> select(column, rows)).toArray(double[][]::new);
  }

  private static double[] select(double[] column, int[] rows) {
    double[] selected = new double[rows.length];
    Arrays.setAll(selected, i -> column[rows[i]]);
    return selected;
  }

  public int rows() {
    return x.length;
  }

  public QueryColumns selectRows(int[] rows) {
    return new QueryColumns(select(x, rows), select(y, rows), select(z, rows));
  }

  public QueryColumns standardised() {
    return new QueryColumns(Standardised.of(x), Standardised.of(y), Standardised.of(z));
  }
}
