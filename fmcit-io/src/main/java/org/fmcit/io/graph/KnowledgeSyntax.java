package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.InputException;
import org.fmcit.internal.Spelling;
import org.fmcit.io.internal.Text;

/** The rules of a knowledge file as they are written, before any name is looked up. */
final class KnowledgeSyntax {
  private static final List<String> SECTIONS =
      List.of("addtemporal", "forbiddirect", "requiredirect", "forbiddengroup", "requiredgroup");
  private static final Pattern TIER = Pattern.compile("(\\d{1,9})(\\*?-?|-\\*)");

  /** Names or patterns, and the line that they stand on. */
  record Words(int line, List<String> words) {}

  record Tier(int number, boolean forbiddenWithin, boolean causesOnlyNext, Words members) {}

  /** An arrow from each cause to each effect. */
  record Arrows(boolean required, Words causes, Words effects) {}

  final List<Tier> tiers = new ArrayList<>();
  final List<Arrows> arrows = new ArrayList<>();
  private final String source;
  private final List<Words> openGroup = new ArrayList<>();
  private String section = "";

  KnowledgeSyntax(String source, String text) {
    this.source = source;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      String heading = line.toLowerCase(Locale.ROOT);
      if (SECTIONS.contains(heading)) {
        closeSection();
        section = heading;
      } else if (!line.isEmpty() && !line.startsWith("//") && !heading.equals("/knowledge")) {
        addRule(new Words(number, split(number, line)));
      }
    }
    closeSection();
  }

  InputException refusal(int line, String message) {
    return new InputException(Text.printable(source + ", line " + line + ": " + message));
  }

  private void addRule(Words line) {
    boolean required = section.startsWith("require");
    if (section.isEmpty()) {
      throw malformed(line, "A rule must follow one of " + String.join(", ", SECTIONS) + ".");
    } else if (section.equals("addtemporal")) {
      addTier(line);
    } else if (section.endsWith("direct")) {
      if (line.words().size() != 2) {
        throw malformed(
            line, "Give two names, the cause first. Put a name with spaces in double quotes.");
      }
      arrows.add(new Arrows(required, part(line, 0, 1), part(line, 1, 2)));
    } else if (openGroup.isEmpty()) {
      openGroup.add(line);
    } else {
      arrows.add(new Arrows(required, openGroup.remove(0), line));
    }
  }

  private void addTier(Words line) {
    Matcher start = TIER.matcher(line.words().get(0));
    if (!start.matches()) {
      throw malformed(line, "Start a tier with its number, as in '1 A B' or '1* A B'.");
    }
    String flags = start.group(2);
    Words members = part(line, 1, line.words().size());
    int number = Integer.parseInt(start.group(1));
    tiers.add(new Tier(number, flags.contains("*"), flags.contains("-"), members));
  }

  private void closeSection() {
    if (!openGroup.isEmpty()) {
      throw refusal(
          openGroup.get(0).line(), "A group needs a line of effects after this line of causes.");
    }
  }

  /** A lone word is often a misspelt heading. */
  private InputException malformed(Words line, String advice) {
    String nearest = Spelling.nearest(line.words().get(0), SECTIONS);
    String hint = line.words().size() == 1 ? " Or did you mean the heading '" + nearest + "'?" : "";
    return refusal(line.line(), advice + hint);
  }

  private static Words part(Words line, int from, int to) {
    return new Words(line.line(), line.words().subList(from, to));
  }

  private List<String> split(int number, String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < line.length()) {
      int end = start + 1;
      if (line.charAt(start) == '"') {
        end = closingQuote(number, line, start) + 1;
        words.add(line.substring(start + 1, end - 1).replace("\"\"", "\""));
      } else if (!Character.isWhitespace(line.charAt(start))) {
        while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
          end++;
        }
        words.add(line.substring(start, end));
      }
      start = end;
    }
    return words;
  }

  private int closingQuote(int number, String line, int opening) {
    int quote = line.indexOf('"', opening + 1);
    while (quote >= 0 && line.startsWith("\"\"", quote)) {
      quote = line.indexOf('"', quote + 2);
    }
    if (quote < 0) {
      throw refusal(number, "A double quote is not closed. Close it on the same line.");
    }
    return quote;
  }
}
