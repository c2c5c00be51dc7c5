package org.fmcit.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** A sentence with the nearest name and, if they are few, all the names. */
  public static String advice(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    String suggestion = "Did you mean '" + nearest(name, known) + "'?";
    return known.size() == 1 || known.size() > MOST_LISTED
        ? suggestion
        : suggestion + " The choices are: " + String.join(", ", known) + ".";
  }

  /** The nearest of at least one name, ignoring case. */
  public static String nearest(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    return known.stream()
        .max(Comparator.comparingDouble(other -> likeness(wanted, other.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  /** The share of letters in the longest common subsequence, which also suits abbreviations. */
  private static double likeness(String a, String b) {
    int[] common = new int[b.length() + 1];
    for (int i = 0; i < a.length(); i++) {
      int[] before = Arrays.copyOf(common, common.length);
      for (int j = 1; j <= b.length(); j++) {
        common[j] =
            a.charAt(i) == b.charAt(j - 1) ? before[j - 1] + 1 : Math.max(before[j], common[j - 1]);
      }
    }
    double sameStart = a.regionMatches(0, b, 0, 1) ? 0.5 : 0;
    return (common[b.length()] + sameStart) / (a.length() + b.length() + 1);
  }
}
