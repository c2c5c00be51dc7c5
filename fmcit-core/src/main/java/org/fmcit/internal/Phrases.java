package org.fmcit.internal;

import java.util.List;
import java.util.Locale;

/** Bits of text that every module spells alike. */
public final class Phrases {
  /** People are shown a smaller p-value as "below this": no test's law is that exact. */
  public static final double SMALLEST_P_SHOWN = 1e-16;

  private Phrases() {}

  /** The constant {@code LOWER_BOUND} as lower-bound. Settings and stored files rely on this. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As in "1 row" and "2000 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items, and how many are left. */
  public static String list(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }
}
