package org.fmcit.io.table;

import java.util.Arrays;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.internal.message.Words;

/** A data set, with the account of how it was read. */
public record LoadedTable(DataSet data, TableSummary summary) {

  /**
   * As {@link DataSet#indexOf}, but for a column that was left out it says why.
   *
   * @throws InputException if the column is unknown or was left out
   */
  public int indexOf(String name) {
    for (TableSummary.LeftOut column : summary.leftOut()) {
      if (column.name().equals(Words.name(name))) {
        throw new InputException(
            "Column '" + name + "' was left out: " + column.reason() + ". " + column.remedy());
      }
    }
    return data.indexOf(Words.name(name));
  }

  /**
   * As {@link DataSet#query}, but for a column that was left out it says why.
   *
   * @throws InputException if a column is unknown, was left out or is named twice
   */
  public Query query(String x, String y, String... given) {
    return data.query(
        known(x), known(y), Arrays.stream(given).map(this::known).toArray(String[]::new));
  }

  private String known(String name) {
    return data.names().get(indexOf(name));
  }
}
