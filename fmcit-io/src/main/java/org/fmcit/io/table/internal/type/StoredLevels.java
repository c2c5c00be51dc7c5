package org.fmcit.io.table.internal.type;

import java.util.List;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Limits;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.parse.StoredType;

/** Codes a column that its file declares to be categories, with or without an order. */
final class StoredLevels {
  private StoredLevels() {}

  /** Whether the file holds an order for all these labels. */
  static boolean hasOrder(ColumnScan scan, Set<String> labels) {
    List<String> order = scan.stored().order();
    return !order.isEmpty() && Set.copyOf(order).containsAll(labels);
  }

  static Column column(ColumnScan scan, Set<String> labels, Remarks remarks) {
    boolean ordered = scan.stored().kind() == StoredType.Kind.ORDERED;
    Column column;
    if (hasOrder(scan, labels)) {
      List<String> order = scan.stored().order();
      List<String> levels =
          order.size() > Limits.LEVELS ? order.stream().filter(labels::contains).toList() : order;
      column = Levels.ofOrder(scan, ColumnType.ORDINAL, levels);
    } else if (!scan.stored().text() && scan.words.isEmpty()) {
      ColumnType type = ordered ? ColumnType.ORDINAL : ColumnType.CATEGORICAL;
      column = Levels.ofNumbers(scan.name, type, scan.settle('.'));
    } else {
      column = Levels.ofText(scan, ColumnType.CATEGORICAL, labels);
    }
    if (column.type() == ColumnType.ORDINAL) {
      remarks.notes.add(
          "Column "
              + Words.quote(scan.name)
              + " is ordinal. Its levels, lowest first, are "
              + Words.quotedList(column.levels())
              + ".");
    } else if (ordered && column.isUnordered()) {
      remarks.warnings.add(
          "Column "
              + Words.quote(scan.name)
              + " is marked as ordered, but its order cannot be told from the file, so it was read"
              + " as unordered categories. List its levels from lowest to highest, as in "
              + Remedy.LEVELS.of(scan.name, Words.firstFew(column.levels()))
              + ".");
    }
    return column;
  }
}
