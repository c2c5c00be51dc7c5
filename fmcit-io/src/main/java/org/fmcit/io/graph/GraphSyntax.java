package org.fmcit.io.graph;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.InputException;
import org.fmcit.io.graph.EdgeTable.Row;

/** Tells the formats of a graph apart by their contents. */
final class GraphSyntax {
  private static final String OPENING =
      "(?:strict\\s++)?(digraph|graph|c?pdag|dag|mag|pag)\\b\\s*+(?:\"[^\"\\n]*+\"|[\\p{L}\\w.-]++)?\\s*+\\{";
  private static final Pattern WITH_BRACES = Pattern.compile(OPENING, Pattern.CASE_INSENSITIVE);
  private static final Pattern LEADING_COMMENTS =
      Pattern.compile("(?:\\s++|(?:#|//)[^\\n]*+|(?s:/\\*.*?\\*/))*+");

  /** The quote that opens a graph in R or Python. */
  private static final Pattern IN_SCRIPT =
      Pattern.compile(
          "(?:dagitty\\s*+\\(\\s*+(?:x\\s*+=\\s*+)?|(?:<-|=|\\()\\s*+(?=['\"]++\\s*+"
              + OPENING
              + "))(?<quote>\"\"\"|'''|['\"])");

  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+[\\[{])");
  private static final Pattern DAGITTY_STATEMENT =
      Pattern.compile(
          "(?:->|<-|--)\\s*+\\{|}\\s*+(?:->|<-|--)|\\[(?:latent|unobserved|exposure|outcome|adjusted|selected|pos\\s*+=)");
  private static final Pattern FENCE = Pattern.compile("(?m)^```[^\\n]*+");

  private GraphSyntax() {}

  /** The predicate tells a header from an edge, and a name with commas from a list. */
  static Sketch read(String source, String file, Predicate<String> isColumn) {
    String unfenced = FENCE.matcher(file).replaceAll("");
    if (TetradText.matches(unfenced)) {
      return TetradText.sketch(source, unfenced);
    }
    if (JSON.matcher(unfenced).lookingAt()) {
      return GraphJson.read(source, unfenced);
    }
    if (unfenced.stripLeading().startsWith("<") && unfenced.contains("<graphml")) {
      return GraphMlText.read(source, unfenced);
    }
    String text = opening(unfenced).lookingAt() ? unfenced : outOfScript(source, unfenced);
    Matcher opening = opening(text);
    if (opening.lookingAt()) {
      return DotText.read(
          source, text, opening.group(1).toLowerCase(Locale.ROOT).endsWith("graph"));
    }
    if (!text.equals(unfenced) || DAGITTY_STATEMENT.matcher(text).find()) {
      return DotText.readBare(source, text);
    }
    return DagittyLists.matches(text)
        ? DagittyLists.read(source, text)
        : plainLines(source, text, isColumn);
  }

  private static Matcher opening(String text) {
    Matcher comments = LEADING_COMMENTS.matcher(text);
    return WITH_BRACES
        .matcher(text)
        .region(comments.lookingAt() ? comments.end() : 0, text.length());
  }

  private static Sketch plainLines(String source, String text, Predicate<String> isColumn) {
    List<String> lines =
        text.lines().map(String::strip).filter(l -> !l.isEmpty() && !l.startsWith("#")).toList();
    if (lines.isEmpty()) {
      throw new InputException(source + " is empty. Write one edge a line, as 'A -> B'.");
    }
    // Below a header, an arrow is somebody's note.
    for (String line : lines) {
      if (hasArrow(line, isColumn)) {
        return ArrowLines.read(source, text, isColumn);
      }
      if (EdgeTable.isHeader(new Row(0, List.of(line.split("[\"\\s,;|]+", -1))))) {
        break;
      }
    }
    List<Row> rows = EdgeTable.rows(source, text);
    if (rows.isEmpty()) {
      throw new InputException(source + " is empty. Write one edge a line, as 'A -> B'.");
    }
    return MatrixTable.matches(rows)
        ? MatrixTable.read(source, rows)
        : EdgeTable.read(source, rows, isColumn);
  }

  /** Whether an arrow stands between names, and is neither a cell of its own nor part of a name. */
  private static boolean hasArrow(String line, Predicate<String> isColumn) {
    for (String cell : ArrowLines.masked(line).split("[,;]", -1)) {
      String plain = cell.strip().replaceFirst("^'", "");
      if (ArrowLines.ARROW.matcher(plain).find()
          && Sketch.Ends.of(plain.replaceFirst(".*\t", "")).isEmpty()
          && !isColumn.test(plain)) {
        return true;
      }
    }
    return false;
  }

  /** The one graph that a script quotes, on its own lines. Other text is returned as it is. */
  private static String outOfScript(String source, String text) {
    List<MatchResult> starts =
        IN_SCRIPT
            .matcher(text)
            .results()
            .filter(start -> !isInComment(text, start.start()))
            .toList();
    if (starts.isEmpty()) {
      return text;
    }
    Sketch errors = new Sketch(source, "a script");
    if (starts.size() > 1) {
      throw errors.error(
          lineOf(text, starts.get(1).end()), "A second graph starts here. Keep one.");
    }
    MatchResult start = starts.get(0);
    String quote = start.group(start.groupCount());
    StringBuilder graph = new StringBuilder("\n".repeat(lineOf(text, start.end()) - 1));
    for (int at = start.end(); !text.startsWith(quote, at); at++) {
      if (at >= text.length() - 1) {
        throw errors.error(lineOf(text, start.end()), "A quote opens here and is never closed.");
      }
      int escape = text.charAt(at) == '\\' ? "\"'\\nt".indexOf(text.charAt(at + 1)) : -1;
      graph.append(escape < 0 ? text.charAt(at) : "\"'\\  ".charAt(escape));
      at += escape < 0 ? 0 : 1;
    }
    return graph.toString();
  }

  private static boolean isInComment(String text, int at) {
    return text.substring(text.lastIndexOf('\n', at) + 1, at).contains("#");
  }

  private static int lineOf(String text, int at) {
    return 1 + (int) text.substring(0, at).chars().filter(c -> c == '\n').count();
  }
}
