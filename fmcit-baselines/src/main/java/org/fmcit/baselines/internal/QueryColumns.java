package org.fmcit.baselines.internal;

import java.util.function.UnaryOperator;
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
        Columns.conditions(data, query.given(), UnaryOperator.identity()));
  }

  /** A seed for the query that is the same whichever of X and Y is named first. */
  public static Seed seed(Seed parent, DataSet data, Query query) {
    return parent.derive(data, query.x(), query.y()).derive(data, query.given());
  }

  public int rows() {
    return x.length;
  }

  public QueryColumns selectRows(int[] rows) {
    return new QueryColumns(
        Columns.select(x, rows), Columns.select(y, rows), Columns.select(z, rows));
  }

  public QueryColumns standardised() {
    return new QueryColumns(Standardised.of(x), Standardised.of(y), Standardised.of(z));
  }
}
