package org.fmcit.io.table.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a spreadsheet shows it, such as 1.234,50 €, (12.5) or 40%. The components are those
 * of {@link NumberScanner}.
 */
record FormattedNumber(double withPoint, double withComma, String unit) {
  private static final FormattedNumber NONE = new FormattedNumber(Double.NaN, Double.NaN, "");

  private static final Pattern PARTS =
      Pattern.compile(
          "(?<before>[-+(\\p{Sc} ]*)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?<exponent>[eE][-+]?\\d{1,4})?(?<after>[-)%\\p{Sc} ]*)");
  private static final Pattern AFFIXES = Pattern.compile("[-+]?#|#-|\\(#\\)");
  private static final Pattern POINT = digits(",", "\\.");
  private static final Pattern COMMA = digits("\\.", ",");

  /** Groups are of three digits, or of two before the last, as in India. */
  private static Pattern digits(String group, String mark) {
    return Pattern.compile(
        "(?:\\d*|[1-9]\\d{0,2}([' "
            + group
            + "])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:"
            + mark
            + "\\d+)?");
  }

  static FormattedNumber parse(String cell) {
    Matcher parts = PARTS.matcher(plainSigns(cell));
    if (!parts.matches()) {
      return NONE;
    }
    StringBuilder unit = new StringBuilder();
    StringBuilder signs = new StringBuilder();
    for (char c : (parts.group("before") + '#' + parts.group("after")).toCharArray()) {
      if (c != ' ') {
        ("-+()#".indexOf(c) < 0 ? unit : signs).append(c);
      }
    }
    if (unit.length() > 1 || !AFFIXES.matcher(signs).matches()) {
      return NONE;
    }
    String written = parts.group("exponent");
    int exponent =
        (written == null ? 0 : Integer.parseInt(written.substring(1)))
            - (unit.indexOf("%") == 0 ? 2 : 0);
    double sign = signs.indexOf("-") >= 0 || signs.indexOf("(") >= 0 ? -1 : 1;
    String digits = parts.group("digits");
    return new FormattedNumber(
        POINT.matcher(digits).matches() ? sign * value(digits, '.', exponent) : Double.NaN,
        COMMA.matcher(digits).matches() && digits.indexOf(',') == digits.lastIndexOf(',')
            ? sign * value(digits, ',', exponent)
            : Double.NaN,
        unit.toString());
  }

  private static double value(String digits, char mark, int exponent) {
    StringBuilder plain = new StringBuilder();
    for (char c : digits.toCharArray()) {
      if (c == mark || Character.isDigit(c)) {
        plain.append(c == mark ? '.' : c);
      }
    }
    return Double.parseDouble(plain.append('e').append(exponent).toString());
  }

  /** Maps typographic and full-width characters to ASCII. */
  private static String plainSigns(String cell) {
    char[] letters = cell.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      if (c >= '\uff01' && c <= '\uff5e') {
        letters[i] = (char) (c - '\uff01' + '!');
      } else if (c == '\u2212' || c == '\u2013') {
        letters[i] = '-';
      } else if (c == '\u2019') {
        letters[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }
}
