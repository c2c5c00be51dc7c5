package org.fmcit.internal;

import java.util.Arrays;
import org.fmcit.DataSet;
import org.fmcit.Query;

/** A query on a table of its own columns alone. */
public record IsolatedQuery(DataSet data, Query query) {
  /** The columns keep their order, by which some tests choose their X. */
  public static IsolatedQuery of(DataSet data, Query query) {
    int[] columns = query.columns();
    Arrays.sort(columns);
    return new IsolatedQuery(
        data.selectColumns(columns),
        Query.of(
            Arrays.binarySearch(columns, query.x()),
            Arrays.binarySearch(columns, query.y()),
            Arrays.stream(query.given()).map(c -> Arrays.binarySearch(columns, c)).toArray()));
  }
}
