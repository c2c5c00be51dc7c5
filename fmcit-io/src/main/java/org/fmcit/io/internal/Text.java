package org.fmcit.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;

/** Names and numbers for a person to read. */
public final class Text {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Text() {}

  /** The text with a visible stand-in for what a terminal would obey or XML cannot hold. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.appendCodePoint(isPrintable(c) ? c : standIn(c)));
    return out.toString();
  }

  public static boolean isPrintable(int codePoint) {
    return !Character.isISOControl(codePoint)
        && Character.getType(codePoint) != Character.SURROGATE
        && codePoint != 0xFFFE
        && codePoint != 0xFFFF;
  }

  /** Unicode has a picture for each ASCII control character. */
  private static int standIn(int codePoint) {
    return codePoint < ' ' ? 0x2400 + codePoint : 0xFFFD;
  }

  /** The text for an element or a double-quoted attribute of HTML or XML. */
  public static String markup(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isPrintable(c) ? c : standIn(c));
              }
            });
    return out.toString();
  }

  /** About how many terminal cells the text fills: East Asian letters take two, accents none. */
  public static int cells(String text) {
    return text.codePoints()
        .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : c >= 0x2E80 ? 2 : 1)
        .sum();
  }

  /** As in "1 row" and "2,000 rows". */
  public static String groupedCount(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A share in whole percent. Only all gives 100%, and only none 0%. */
  public static String percent(double share) {
    long rounded = Math.round(100 * share);
    return (share > 0 && share < 1 ? Math.max(1, Math.min(99, rounded)) : rounded) + "%";
  }

  /** Three significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-4 && size < 1e6)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** A strength, to two decimals. Only 0 and 1 themselves show as those. */
  public static String strength(double value) {
    long hundredths = Math.round(100 * value);
    if (hundredths == 0 && value > 0) {
      return "<0.01";
    }
    if (hundredths == 100 && value < 1) {
      return ">0.99";
    }
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }

  /** A p-value. It is never 0: a tiny one is given as a bound. */
  public static String pValue(double value) {
    return value < Phrases.SMALLEST_P_SHOWN
        ? "<" + number(Phrases.SMALLEST_P_SHOWN)
        : number(value);
  }

  /** A p-value, marked if it is only a bound or means nothing. */
  public static String pValue(TestResult result) {
    return switch (result.status()) {
      case COMPLETE -> pValue(result.pValue());
      case LOWER_BOUND -> ">=" + number(result.pValue());
      case UPPER_BOUND -> "<=" + number(Math.max(Phrases.SMALLEST_P_SHOWN, result.pValue()));
      case UNDECIDED -> "undecided";
    };
  }
}
