package org.fmcit.io.table.internal.screen;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.table.internal.ReadOptions;

/** Finds columns of whole numbers that look like the codes of categories, and not like counts. */
public final class CategoryCodes {
  private static final int MOST_UNNAMED_CODES = 60;
  private static final Set<String> CATEGORIES =
      Set.of(
          "code",
          "type",
          "kind",
          "class",
          "category",
          "cat",
          "group",
          "arm",
          "region",
          "state",
          "country",
          "site",
          "centre",
          "center",
          "zip",
          "origin",
          "race",
          "ethnicity",
          "species",
          "status",
          "occupation",
          "brand",
          "cluster");
  private static final Set<String> AMOUNTS =
      Set.of(
          "n",
          "per",
          "num",
          "count",
          "age",
          "year",
          "years",
          "days",
          "hours",
          "score",
          "rating",
          "rank",
          "grade",
          "level",
          "dose",
          "size",
          "children",
          "visits");

  private CategoryCodes() {}

  /** Columns whose type the user has set are passed over. */
  public static Optional<String> note(DataSet data, ReadOptions options) {
    List<String> names =
        data.columns().stream()
            .filter(c -> c.type() == ColumnType.NUMERIC && !options.types.containsKey(c.name()))
            .filter(CategoryCodes::looksCoded)
            .map(Column::name)
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The whole numbers in "
            + Words.quotedList(names)
            + " are used as amounts. If they are codes of unordered categories, say so, as with "
            + Remedy.TYPE.of(names.get(0), ColumnType.CATEGORICAL)
            + ".");
  }

  private static boolean looksCoded(Column column) {
    List<String> words = Words.ofName(column.name());
    boolean named = words.stream().anyMatch(CATEGORIES::contains);
    TreeMap<Double, int[]> counts = new TreeMap<>();
    for (int row = 0; row < column.size(); row++) {
      double value = column.get(row) + 0.0;
      if (!Double.isNaN(value)) {
        counts.computeIfAbsent(value, unused -> new int[1])[0]++;
        if (value != Math.rint(value)
            || counts.size() > (named ? Limits.LEVELS : MOST_UNNAMED_CODES)) {
          return false;
        }
      }
    }
    double usualCount = (double) (column.size() - column.missingCount()) / counts.size();
    // With two values, the type changes nothing.
    if (counts.size() < 3 || usualCount < 5 || words.stream().anyMatch(AMOUNTS::contains)) {
      return false;
    }
    boolean numbered =
        (counts.firstKey() == 0 || counts.firstKey() == 1)
            && counts.lastKey() - counts.firstKey() == counts.size() - 1;
    boolean thinsOut = counts.lastEntry().getValue()[0] < usualCount / 5;
    return named || (numbered && !thinsOut);
  }
}
