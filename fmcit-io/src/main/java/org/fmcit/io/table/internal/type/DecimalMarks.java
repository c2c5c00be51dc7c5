package org.fmcit.io.table.internal.type;

import java.util.List;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.text.Remarks;
import org.fmcit.io.table.internal.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Decides each column's decimal mark: by the option, its own cells, or the other columns. */
final class DecimalMarks {
  private final @Nullable Character chosen;
  private final char delimiter;
  private final Remarks remarks;
  private @Nullable ColumnScan withPoint;
  private @Nullable ColumnScan withComma;

  DecimalMarks(List<ColumnScan> scans, ReadOptions options, char delimiter, Remarks remarks) {
    this.chosen = options.decimalMark;
    this.delimiter = delimiter;
    this.remarks = remarks;
    for (ColumnScan scan : scans) {
      if (scan.words.isEmpty() && !options.isLabelled(scan.name) && !scan.stored().isCategories()) {
        withPoint =
            withPoint == null && !scan.onlyPoint.isEmpty() && scan.onlyComma.isEmpty()
                ? scan
                : withPoint;
        withComma =
            withComma == null && !scan.onlyComma.isEmpty() && scan.onlyPoint.isEmpty()
                ? scan
                : withComma;
      }
    }
    if (chosen == null && withPoint != null && withComma != null) {
      remarks.warnings.add(
          "Column "
              + Words.quote(withPoint.name)
              + " was read with a decimal point and "
              + Words.quote(withComma.name)
              + " with a decimal comma. If one holds labels, set its type to categorical with "
              + Remedy.TYPE
              + ".");
    } else if (chosen == null ? withComma != null : chosen == ',') {
      remarks.format.add("decimal comma");
    }
  }

  char of(ColumnScan scan) {
    if (chosen != null) {
      return chosen;
    }
    int points = scan.onlyPoint.cardinality();
    int commas = scan.onlyComma.cardinality();
    if (points + commas > 0 || scan.ambiguous.isEmpty()) {
      return ownMark(scan, points, commas);
    }

    int row = scan.ambiguous.nextSetBit(0);
    String cell = scan.text(row);
    boolean point = cell.indexOf(',') < 0;
    if (withPoint != null && withComma == null) {
      return point ? '.' : thousands(scan, cell, '.');
    }
    // Between commas, a quoted "1,2" may be a list, and cannot turn 1.234 into thousands.
    if (withComma != null && withPoint == null && !(point && delimiter == ',')) {
      return point ? thousands(scan, cell, ',') : ',';
    }
    if (point && delimiter != ';' && withComma == null) {
      return '.';
    }
    if (!point
        && delimiter == ','
        && withComma == null
        && scan.ambiguous.cardinality() < scan.numbers) {
      return thousands(scan, cell, '.');
    }
    throw scan.error(
        row,
        "is ambiguous: its "
            + (point ? "point" : "comma")
            + " may be a decimal mark or separate thousands, and nothing in the file settles it. Add "
            + Remedy.DECIMAL.of('.')
            + " or "
            + Remedy.DECIMAL.of(',')
            + ".");
  }

  private char thousands(ColumnScan scan, String cell, char mark) {
    remarks.notes.add(
        "In column "
            + Words.quote(scan.name)
            + ", "
            + Words.quote(cell)
            + " was read as thousands. If it is a fraction, add "
            + Remedy.DECIMAL.of(mark == '.' ? ',' : '.')
            + ".");
    return mark;
  }

  private static char ownMark(ColumnScan scan, int points, int commas) {
    char mark = points >= commas ? '.' : ',';
    char other = mark == '.' ? ',' : '.';
    int first = (mark == '.' ? scan.onlyPoint : scan.onlyComma).nextSetBit(0);
    int doubtful = scan.ambiguous.nextSetBit(0);
    // One 1,5 among numbers such as 2.125 may be a slip, and must not turn them into thousands.
    if (doubtful >= 0
        && points + commas < scan.ambiguous.cardinality()
        && scan.text(doubtful).indexOf(other) >= 0
        && scan.text(first).indexOf(other) < 0) {
      throw scan.error(
          first,
          "stands among numbers such as "
              + Words.quote(scan.text(doubtful))
              + ", so the decimal mark is unclear. Correct the cell, or add "
              + Remedy.DECIMAL.of('.')
              + " or "
              + Remedy.DECIMAL.of(',')
              + ".");
    }
    return mark;
  }
}
