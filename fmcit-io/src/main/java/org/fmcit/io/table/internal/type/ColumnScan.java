package org.fmcit.io.table.internal.type;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.fmcit.ColumnType;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.table.internal.parse.Frame;
import org.fmcit.io.table.internal.parse.MissingMarkers;
import org.fmcit.io.table.internal.parse.NumberScanner;
import org.fmcit.io.table.internal.parse.StoredType;

/** One pass over a column: its numbers, where it has words, and what it says about the mark. */
final class ColumnScan {
  private static final int BLOCK_ROWS = 64;

  final Frame frame;
  final int index;
  final String name;

  /** NaN for a missing cell or a word. A cell that the mark decides is read with a point. */
  final double[] values;

  final BitSet words = new BitSet();

  /** Cells such as 1,234, which are numbers under both marks. */
  final BitSet ambiguous = new BitSet();

  final BitSet onlyPoint = new BitSet();
  final BitSet onlyComma = new BitSet();
  int numbers;

  private final MissingMarkers missing;
  private String unit = "";
  private int otherUnit = -1;

  /** The scan is empty until {@link #readAll} has run. */
  ColumnScan(Frame frame, int index, String name, MissingMarkers missing) {
    this.frame = frame;
    this.index = index;
    this.name = name;
    this.missing = missing;
    this.values = new double[frame.rows().length];
  }

  /** Reads the columns side by side, so that each part of the text is fetched from memory once. */
  static void readAll(Collection<ColumnScan> scans, int rows) {
    NumberScanner scanner = new NumberScanner();
    for (int first = 0; first < rows; first += BLOCK_ROWS) {
      for (ColumnScan scan : scans) {
        scan.read(scanner, first, Math.min(rows, first + BLOCK_ROWS));
      }
    }
  }

  private void read(NumberScanner scanner, int from, int to) {
    for (int row = from; row < to; row++) {
      values[row] = read(scanner, row);
    }
  }

  private double read(NumberScanner scanner, int row) {
    boolean number = scanner.scan(frame.grid(), frame.rows()[row], index);
    if ((!number || missing.hasNumbers()) && missing.contains(text(row))) {
      return Double.NaN;
    }
    if (!number) {
      words.set(row);
      return Double.NaN;
    }
    if (Double.isNaN(scanner.withComma)) {
      onlyPoint.set(row);
    } else if (Double.isNaN(scanner.withPoint)) {
      onlyComma.set(row);
    } else if (scanner.withPoint != scanner.withComma) {
      ambiguous.set(row);
    }
    if (numbers++ == 0) {
      unit = scanner.unit;
    } else if (otherUnit < 0 && !unit.equals(scanner.unit)) {
      otherUnit = row;
    }
    return scanner.value();
  }

  StoredType stored() {
    return frame.type(name);
  }

  String text(int row) {
    return frame.text(row, index);
  }

  boolean isMissing(int row) {
    return Double.isNaN(values[row]) && !words.get(row);
  }

  /** The values under a decimal mark. A cell that contradicts it is refused. */
  double[] settle(char mark) {
    int wrong = (mark == '.' ? onlyComma : onlyPoint).nextSetBit(0);
    if (wrong >= 0) {
      throw error(
          wrong,
          "does not fit the column's decimal "
              + (mark == '.' ? "point" : "comma")
              + ". Write all its numbers alike, set "
              + Remedy.DECIMAL
              + ", or read the column as text with "
              + typeOption(ColumnType.CATEGORICAL)
              + ".");
    }
    if (otherUnit >= 0) {
      throw error(
          otherUnit,
          "has another percent or currency sign than the numbers above it. Write them all in one unit.");
    }
    NumberScanner scanner = new NumberScanner();
    for (int row = 0; row < values.length; row++) {
      if (mark == ','
          && ambiguous.get(row)
          && scanner.scan(frame.grid(), frame.rows()[row], index)) {
        values[row] = scanner.withComma;
      }
      if (Double.isInfinite(values[row])) {
        throw infinite(row);
      }
      if (missing.hasNumbers() && missing.contains(values[row])) {
        values[row] = Double.NaN;
      }
    }
    return values;
  }

  InputException infinite(int row) {
    return error(
        row,
        "is infinite. Correct the cell, or read it as missing with " + missingOption(row) + ".");
  }

  InputException error(int row, String problem) {
    return frame.error(row, index, name, problem);
  }

  String missingOption(int row) {
    return Remedy.MISSING.of(List.of(Words.shortened(text(row))));
  }

  String typeOption(ColumnType type) {
    return Remedy.TYPE.of(name, type);
  }
}
