package org.fmcit.internal.screen;

import java.util.List;
import java.util.Optional;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;

/** Warns of rows that are no independent cases: a panel of repeated measures, or a time series. */
public final class DependentRows {
  private static final String HARM =
      " The tests take the rows as independent cases, and will find false edges.";

  private DependentRows() {}

  static Optional<String> warning(Sample sample) {
    for (Values candidate : Units.candidates(sample)) {
      Units units = new Units(sample, candidate);
      List<String> alike = units.isIdentifier() ? units.alikeColumns() : List.of();
      if (!alike.isEmpty()) {
        return Optional.of(panel(candidate.column, alike));
      }
    }
    return series(sample, false);
  }

  /**
   * What only a reader can tell, from columns that it left out. It is empty if the data alone give
   * such a warning.
   *
   * @param labels columns of the same rows that may name units
   * @param dated whether the rows had dates
   */
  public static Optional<String> warning(DataSet data, List<Column> labels, boolean dated) {
    if ((labels.isEmpty() && !dated) || data.warnings().stream().anyMatch(w -> w.contains(HARM))) {
      return Optional.empty();
    }
    Sample sample = Sample.spread(data);
    for (Column label : labels) {
      List<String> alike = new Units(sample, new Values(label, sample.rows())).alikeColumns();
      if (!alike.isEmpty()) {
        return Optional.of(panel(label, alike));
      }
    }
    return dated ? series(sample, true) : Optional.empty();
  }

  private static String panel(Column unit, List<String> columns) {
    String name = Words.quote(unit.name());
    boolean numbered = unit.type() == ColumnType.NUMERIC;
    return "Rows with the same "
        + name
        + " depend on each other in "
        + Words.quotedList(columns)
        + ", as repeated measures in a panel do."
        + HARM
        + " Keep one row or the mean for each "
        + name
        + ", or subtract that mean from its rows"
        + (numbered
            ? ", or let the tests condition on it with "
                + Remedy.TYPE.of(unit.name(), ColumnType.CATEGORICAL)
            : "")
        + ".";
  }

  private static Optional<String> series(Sample sample, boolean dated) {
    List<String> columns = Series.autocorrelated(sample.consecutive(), dated);
    columns = columns.isEmpty() ? Series.drifting(sample, dated) : columns;
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Neighbouring rows depend on each other in "
            + Words.quotedList(columns)
            + ", as in a time series or repeated measures."
            + HARM
            + " Use the differences from one row to the next, add the earlier values as columns, or"
            + " keep only rows that lie far apart (one for each subject).");
  }
}
