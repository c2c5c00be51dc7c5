package org.fmcit.internal.message;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fmcit.internal.Phrases;

/** Text as it is compared and as it is shown in messages. */
public final class Words {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_QUOTE = 60;
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final char NO_BREAK_SPACE = 0xa0;

  private Words() {}

  /**
   * One spelling for text that looks alike: composed accents, plain spaces, and \n for a line end.
   */
  public static String normal(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\r' || c == NO_BREAK_SPACE || c >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(
            text.replace("\r\n", "\n").replace('\r', '\n').replace(NO_BREAK_SPACE, ' '),
            Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** A column's name, on one line. */
  public static String name(String text) {
    return printable(normal(text)).strip();
  }

  /** The words of a name in lower case, split at punctuation and where a capital starts one. */
  public static List<String> ofName(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean gap = at == name.length() || " _.-".indexOf(name.charAt(at)) >= 0;
      if (gap
          || (at > 0
              && Character.isUpperCase(name.charAt(at))
              && Character.isLowerCase(name.charAt(at - 1)))) {
        if (at > start) {
          words.add(name.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = gap ? at + 1 : at;
      }
    }
    return words;
  }

  /** As many items as {@link #list} shows. */
  public static List<String> firstFew(List<String> items) {
    return items.subList(0, Math.min(items.size(), MOST_LISTED));
  }

  /** A word that a POSIX shell reads back as it is. */
  public static String forShell(String word) {
    return word.matches("[\\p{L}\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The first few names, each in quotes. */
  public static String quotedList(List<String> names) {
    return list(names.stream().map(Words::quote).toList());
  }

  public static String list(List<String> items) {
    return Phrases.list(items, MOST_LISTED);
  }

  public static String quote(String text) {
    return "'" + printable(shortened(text)) + "'";
  }

  public static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** Keeps a file's control characters from reaching a terminal. */
  public static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
    }
    return new String(letters);
  }
}
