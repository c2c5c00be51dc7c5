package org.fmcit.io.table;

import java.util.List;

/** Pieces of messages. */
final class Words {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String list(List<String> items) {
    if (items.size() <= MOST_LISTED) {
      return String.join(", ", items);
    }
    return String.join(", ", items.subList(0, MOST_LISTED))
        + " and "
        + (items.size() - MOST_LISTED)
        + " more";
  }

  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Keeps a file's control characters from reaching a terminal. */
  static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
    }
    return new String(letters);
  }
}
