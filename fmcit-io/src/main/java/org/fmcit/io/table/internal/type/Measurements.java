package org.fmcit.io.table.internal.type;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises text such as 170.5 cm, which is no identifier although few of its values recur. */
final class Measurements {
  private static final int MOST_UNITS = 3;

  // A lone letter straight after a whole number, as in 12A, more often makes a code.
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(?!\\d+\\p{L}$)[-+−]?\\d[\\d.,]*\\h?(?<unit>[\\p{L}°][\\p{L}°/²³]{0,9})");

  private Measurements() {}

  /** Whether every label is a number followed by one of a few units. */
  static boolean haveUnits(Set<String> labels) {
    Set<String> units = new HashSet<>();
    for (String label : labels) {
      Matcher parts = NUMBER_AND_UNIT.matcher(label);
      if (!parts.matches()) {
        return false;
      }
      units.add(parts.group("unit"));
    }
    return units.size() <= MOST_UNITS;
  }
}
