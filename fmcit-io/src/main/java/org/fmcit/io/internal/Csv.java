package org.fmcit.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.stream.Collectors;

/** Cells of RFC 4180 CSV in which users' text stays text when a spreadsheet opens the file. */
public final class Csv {
  /** Put first in a file, it tells Excel that the text is UTF-8. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private Csv() {}

  /**
   * A cell of text, quoted where needed. Text that a spreadsheet would run as a formula (it starts
   * with {@code = + - @}) gets a leading apostrophe.
   */
  public static String text(String text) {
    String guarded = guarded(text);
    return needsQuotes(guarded) ? quoted(guarded) : guarded;
  }

  /** The apostrophe of {@link #text} without its quotes, for a format that has none. */
  public static String guarded(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** The text in double quotes, with its own doubled. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A number that reads back exactly, with no ".0" on whole numbers. NaN is an empty cell. */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    // Double.toString is slow on Java 17, and gives other digits there than on later versions.
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }

  /** A line of text cells, such as a header, with its line feed. */
  public static String textRow(List<String> texts) {
    return texts.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
  }

  /** Looks past apostrophes too, so that two different texts never give the same cell. */
  private static boolean looksLikeFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\'' && !Character.isWhitespace(c)) {
        return "=+-@".indexOf(c) >= 0;
      }
    }
    return false;
  }

  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",;\"\t\r\n".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return !text.equals(text.strip());
  }
}
