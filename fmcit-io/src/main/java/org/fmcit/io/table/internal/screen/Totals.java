package org.fmcit.io.table.internal.screen;

import java.util.List;
import java.util.Optional;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.message.Words;

/** Finds a last row of sums without a label, which would be one huge outlier. */
public final class Totals {
  private Totals() {}

  public static Optional<String> warning(DataSet data) {
    List<String> summed =
        data.columns().stream().filter(Totals::endsInItsSum).map(Column::name).toList();
    if (summed.size() < Math.max(2, data.columnCount() / 2)) {
      return Optional.empty();
    }
    return Optional.of(
        "In "
            + Words.quotedList(summed)
            + ", the last row holds the sum of the rows above it. If it is a row of totals, remove it.");
  }

  private static boolean endsInItsSum(Column column) {
    int last = column.size() - 1;
    double sum = 0;
    int terms = 0;
    for (int row = 0; column.type() == ColumnType.NUMERIC && row < last; row++) {
      sum += Double.isNaN(column.get(row)) ? 0 : column.get(row);
      terms += Math.abs(column.get(row)) > 0 ? 1 : 0;
    }
    return terms > 4 && Math.abs(sum - column.get(last)) < 1e-4 * Math.abs(sum);
  }
}
