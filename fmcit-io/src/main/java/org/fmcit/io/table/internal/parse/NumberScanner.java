package org.fmcit.io.table.internal.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.fmcit.io.internal.text.Grid;

/**
 * Reads a cell as a number under both decimal marks, since only the whole file can tell whether
 * 1,234 is small or large. Values are correctly rounded. A scanner is reused from cell to cell.
 */
public final class NumberScanner {
  private static final int LONGEST_FORMATTED = 64;

  /** The value if the decimal mark is a point, or NaN if it cannot be. */
  public double withPoint;

  /** The value if the decimal mark is a comma, or NaN if it cannot be. */
  public double withComma;

  /** The percent or currency sign, or "". */
  public String unit = "";

  /** Whether the cell holds a space, and so might be two numbers. */
  boolean spaced;

  /** Whether the cell is a number under either mark. */
  public boolean scan(Grid grid, int row, int column) {
    byte[] bytes = grid.bytes();
    int from = grid.from(row, column);
    int to = grid.to(row, column);
    unit = "";
    spaced = false;
    if (grid.isDouble(row, column)) {
      withPoint = grid.doubleAt(row, column);
      withComma = withPoint;
      return true;
    }
    if (scanPlain(bytes, from, to)) {
      if (grid.isTyped(row, column)) {
        withComma = withPoint;
      }
      return true;
    }
    if (!mayBeFormatted(bytes, from, to)) {
      return false;
    }
    String cell = grid.text(row, column);
    FormattedNumber number = FormattedNumber.parse(cell);
    spaced = cell.indexOf(' ') >= 0;
    withPoint = number.withPoint();
    withComma = number.withComma();
    unit = number.unit();
    return !Double.isNaN(value());
  }

  /** The value of the last cell, with a decimal point if it can have one. */
  public double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }

  /** Takes a sign, digits with at most one mark, and an exponent. */
  private boolean scanPlain(byte[] bytes, int from, int to) {
    int start = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    int mark = -1;
    long digits = 0;
    int significant = 0;
    int at = start;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        significant += significant > 0 || digit > 0 ? 1 : 0;
      } else if (mark < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    if (at - start == (mark < 0 ? 0 : 1)) {
      return false;
    }
    int exponent = at == to ? 0 : exponent(bytes, at, to);
    if (exponent == Integer.MIN_VALUE) {
      return false;
    }
    int decimals = mark < 0 ? 0 : at - mark - 1;
    int scale = exponent - decimals;
    double sign = bytes[from] == '-' ? -1 : 1;
    double value =
        significant <= Decimals.MOST_DIGITS ? sign * Decimals.round(digits, scale) : Double.NaN;
    if (Double.isNaN(value)) {
      value = Double.parseDouble(new String(bytes, from, to - from, ISO_8859_1).replace(',', '.'));
    }
    boolean thousands =
        at == to && decimals == 3 && mark > start && mark <= start + 3 && bytes[start] != '0';
    double otherwise = mark < 0 ? value : thousands ? sign * digits : Double.NaN;
    boolean comma = mark >= 0 && bytes[mark] == ',';
    withPoint = comma ? otherwise : value;
    withComma = comma ? value : otherwise;
    return true;
  }

  /** The exponent that fills the rest of a cell, or the least integer if there is none. */
  private static int exponent(byte[] bytes, int from, int to) {
    boolean signed = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+');
    int start = from + (signed ? 2 : 1);
    if ((bytes[from] != 'e' && bytes[from] != 'E') || start == to) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (int at = start; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(10 * exponent + bytes[at] - '0', 100_000_000);
    }
    return bytes[from + 1] == '-' ? -exponent : exponent;
  }

  /** Spares most text the regular expression. */
  private static boolean mayBeFormatted(byte[] bytes, int from, int to) {
    if (from == to || to - from > LONGEST_FORMATTED) {
      return false;
    }
    for (int at = from; at < to; at++) {
      if (bytes[at] > '9' && bytes[at] != 'e' && bytes[at] != 'E') {
        return false;
      }
    }
    return true;
  }
}
