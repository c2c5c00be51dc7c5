package org.fmcit.bench.internal.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spellings that keys, tables and records share. None depends on the locale. */
public final class Texts {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,2})?");

  private static final int CSV_DIGITS = 6;

  private Texts() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** One spelling for each number, so that 0.50 and 5e-1 name the same cell. */
  public static String canonical(String text) {
    return isNumber(text) ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** The settings sorted by name, with canonical values. */
  public static Map<String, String> canonical(Map<String, String> settings) {
    Map<String, String> sorted = new TreeMap<>();
    settings.forEach((name, value) -> sorted.put(name, canonical(value)));
    return sorted;
  }

  public static String pairs(Map<String, String> settings) {
    return settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  public static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  public static BigDecimal significant(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
  }

  /** The distinct values, as "500|1000". */
  public static String alternatives(Stream<?> values) {
    return values
        .map(value -> canonical(String.valueOf(value)))
        .distinct()
        .collect(Collectors.joining("|"));
  }

  /** To six digits; empty for NaN. */
  public static String forCsv(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value == Math.rint(value)
        ? Long.toString((long) value)
        : significant(value, CSV_DIGITS).toString().replace("E+", "E");
  }
}
