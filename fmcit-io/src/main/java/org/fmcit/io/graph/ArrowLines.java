package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.io.graph.Sketch.Ends;

/**
 * Reads lines such as {@code blood pressure -> stroke}. A name needs no quotes, arrows may chain,
 * and a single arrow may have lists at its ends.
 */
final class ArrowLines {
  static final Pattern ARROW =
      Pattern.compile("(?<=\\s)(?:" + Ends.WITH_CIRCLE + ")(?=\\s)|" + Ends.SYMBOL);

  private static final Pattern BULLET = Pattern.compile("^(?:\\d++[.)]|[-*•])\\s++");
  private static final Pattern COMMENT = Pattern.compile("^(?:#|//)|\\s(?:#|//)");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![\\p{L}\\p{N}])(?:\"[^\"]*+\"|'[^']*+'|`[^`]*+`|“[^”]*+”)");
  private static final Pattern SEMICOLON = Pattern.compile(";");
  private static final Pattern COMMA = Pattern.compile(",");

  private final Sketch sketch;
  private final Predicate<String> isColumn;
  private int line;

  private ArrowLines(String source, Predicate<String> isColumn) {
    sketch = new Sketch(source, "a list of arrows");
    sketch.listsOnlyEdges = true;
    this.isColumn = isColumn;
  }

  static Sketch read(String source, String text, Predicate<String> isColumn) {
    ArrowLines reader = new ArrowLines(source, isColumn);
    text.lines().forEachOrdered(reader::line);
    return reader.sketch;
  }

  private void line(String text) {
    line++;
    String content = BULLET.matcher(text.strip()).replaceFirst("");
    // A name may start with # too.
    boolean named = isColumn.test(split(content, ARROW).get(0)) && content.startsWith("#");
    for (String statement : split(named ? content : split(content, COMMENT).get(0), SEMICOLON)) {
      List<String> pieces = split(statement, ARROW);
      boolean severalEdges =
          pieces.size() > 2 && pieces.stream().anyMatch(piece -> names(piece).size() > 1);
      (severalEdges ? split(statement, COMMA) : List.of(statement)).forEach(this::statement);
    }
  }

  private void statement(String text) {
    List<List<String>> groups = split(text, ARROW).stream().map(this::names).toList();
    groups.forEach(group -> group.forEach(name -> sketch.node(name, line)));
    Matcher arrow = ARROW.matcher(masked(text));
    for (int i = 0; arrow.find(); i++) {
      if (groups.get(i).isEmpty() || groups.get(i + 1).isEmpty()) {
        throw sketch.error(line, "An arrow needs a name on each side, as in 'A -> B'.");
      }
      for (String left : groups.get(i)) {
        for (String right : groups.get(i + 1)) {
          sketch.link(left, Ends.of(arrow.group()).orElseThrow(), right, line);
        }
      }
    }
  }

  private List<String> names(String piece) {
    return (isColumn.test(piece) ? List.of(piece) : split(piece, COMMA))
        .stream()
            .filter(name -> !name.isEmpty())
            .map(
                name ->
                    QUOTED.matcher(name).matches() ? name.substring(1, name.length() - 1) : name)
            .toList();
  }

  /** The trimmed pieces between the separators that stand outside quotes. */
  private static List<String> split(String text, Pattern separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (Matcher found = separator.matcher(masked(text)); found.find(); start = found.end()) {
      pieces.add(text.substring(start, found.start()).strip());
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  static String masked(String text) {
    return QUOTED.matcher(text).replaceAll(quote -> "x".repeat(quote.group().length()));
  }
}
