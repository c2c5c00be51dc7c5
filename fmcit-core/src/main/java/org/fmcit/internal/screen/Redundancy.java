package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.internal.message.Words;

/** Warns of columns that others determine exactly: given those, they seem independent of all. */
final class Redundancy {
  private static final int MOST_WARNINGS = 10;
  private static final int FEWEST_ROWS = 5;

  private Redundancy() {}

  static List<String> warnings(DataSet data) {
    List<String> findings = new ArrayList<>();
    List<Column> originals = new ArrayList<>();
    Map<Long, Column> seen = new HashMap<>();
    for (Column column : data.columns()) {
      if (column.isConstant() || column.size() - column.missingCount() < FEWEST_ROWS) {
        continue;
      }
      Column twin = seen.putIfAbsent(key(column), column);
      if (twin != null && data.columnCount() > data.rowCount() && isSparse(column)) {
        continue;
      }
      if (twin != null) {
        String how =
            twin.levels().equals(column.levels()) && twin.fingerprint() == column.fingerprint()
                ? ""
                : " under other labels";
        findings.add(
            "Column "
                + Words.quote(column.name())
                + " is an exact copy of "
                + Words.quote(twin.name())
                + how
                + ".");
      } else if (!column.isUnordered()) {
        originals.add(column);
      }
    }
    for (List<Column> relation : LinearRelations.find(originals)) {
      List<String> terms = relation.stream().skip(1).map(c -> Words.quote(c.name())).toList();
      findings.add(
          "Column "
              + Words.quote(relation.get(0).name())
              + " is an exact linear "
              + (terms.size() == 1 ? "function" : "combination")
              + " of "
              + Words.list(terms)
              + ".");
    }
    List<String> warnings =
        new ArrayList<>(findings.subList(0, Math.min(findings.size(), MOST_WARNINGS)));
    if (!warnings.isEmpty()) {
      String more = findings.size() > MOST_WARNINGS ? " There are more such columns." : "";
      int last = warnings.size() - 1;
      warnings.set(
          last,
          warnings.get(last)
              + more
              + " Redundant columns hide real edges; leave them out with --drop.");
    }
    return warnings;
  }

  /** Among more columns than rows, those with a handful of non-zero cells coincide by chance. */
  private static boolean isSparse(Column column) {
    return Arrays.stream(column.values()).filter(value -> Math.abs(value) > 0).count()
        < FEWEST_ROWS;
  }

  /** Equal for equal values, and for categories that group the rows alike. */
  private static long key(Column column) {
    if (column.type() != ColumnType.CATEGORICAL) {
      return column.fingerprint();
    }
    int[] firstRows = new int[column.levels().size()];
    Arrays.fill(firstRows, -1);
    double[] groups = new double[column.size()];
    for (int row = 0; row < column.size(); row++) {
      int code = Double.isNaN(column.get(row)) ? -1 : (int) column.get(row);
      if (code >= 0 && firstRows[code] < 0) {
        firstRows[code] = row;
      }
      groups[row] = code < 0 ? Double.NaN : firstRows[code];
    }
    return Column.numeric("", groups).fingerprint();
  }
}
