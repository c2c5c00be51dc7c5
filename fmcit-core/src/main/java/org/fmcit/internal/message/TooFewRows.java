package org.fmcit.internal.message;

import java.util.Comparator;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.TestRegistry;

/** The refusal of a table that is too short for a test, which names a test that takes it. */
public final class TooFewRows {
  private TooFewRows() {}

  /** Throws an {@link InputException} if no query with so many conditions could be answered. */
  public static void check(CiTest test, DataSet data, int conditions) {
    int needed = test.minimumRows(conditions);
    if (data.rowCount() < needed) {
      throw new InputException(
          "Too few rows: the test "
              + test.name()
              + " needs at least "
              + needed
              + (conditions == 0 ? "" : " for this query")
              + ", and the data have "
              + data.rowCount()
              + ". "
              + substitute(data, conditions)
                  .map(
                      other ->
                          "A simpler test takes so few: use "
                              + Remedy.TEST.of(other.name())
                              + " (for GPC, as "
                              + Remedy.SCREEN
                              + " too).")
                  .orElse("No test on the class path takes so few; more cases are needed."));
    }
  }

  /** The cheapest test, and one for categories only if the data hold nothing else. */
  private static Optional<CiTest> substitute(DataSet data, int conditions) {
    boolean measured = data.columns().stream().anyMatch(c -> c.type() == ColumnType.NUMERIC);
    boolean unordered = data.columns().stream().anyMatch(Column::isUnordered);
    TestRegistry registry = TestRegistry.load();
    return registry.names().stream()
        .map(registry::get)
        .filter(test -> test.minimumRows(conditions) <= data.rowCount())
        .filter(test -> test.acceptsCategories() || !unordered)
        .min(
            Comparator.comparing((CiTest test) -> test.acceptsCategories() == measured)
                .thenComparing(CiTest::cost));
  }
}
