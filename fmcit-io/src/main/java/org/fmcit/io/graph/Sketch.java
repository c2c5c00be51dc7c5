package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fmcit.InputException;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.Text;

/** What a graph file says and on which lines, before its names are matched with columns. */
final class Sketch {
  /** A node's part in the graph. */
  enum Role {
    MEASURED,
    LATENT,
    SELECTION
  }

  /** The marks at the left and the right end of an edge. */
  record Ends(Mark left, Mark right) {
    static final Ends ARROW = new Ends(Mark.TAIL, Mark.ARROW);
    static final Ends LINE = new Ends(Mark.TAIL, Mark.TAIL);

    /** The symbols of Tetrad, dagitty and DOT, and those that people type. */
    static final String SYMBOL = "[<@]-{1,3}[>@]?|-{1,3}[>@]|-{2,3}|<=>|=>|[→←↔⟶⟵⟷]";

    /** Tetrad's circles are letters, so these count only when they stand alone. */
    static final String WITH_CIRCLE = "o-[->o]|[-<]-o";

    static Optional<Ends> of(String symbol) {
      if (!symbol.matches(SYMBOL) && !symbol.matches(WITH_CIRCLE)) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
          case "directed" -> Optional.of(ARROW);
          case "undirected" -> Optional.of(LINE);
          case "bidirected" -> Optional.of(new Ends(Mark.ARROW, Mark.ARROW));
          default -> Optional.empty();
        };
      }
      return Optional.of(
          new Ends(
              mark(symbol.charAt(0), "<←↔⟵⟷"), mark(symbol.charAt(symbol.length() - 1), ">→↔⟶⟷")));
    }

    /** From the words tail, arrow and circle. */
    static Optional<Ends> of(String left, String right) {
      return named(left).flatMap(l -> named(right).map(r -> new Ends(l, r)));
    }

    private static Mark mark(char symbol, String heads) {
      boolean circle = symbol == '@' || symbol == 'o';
      return circle ? Mark.CIRCLE : heads.indexOf(symbol) >= 0 ? Mark.ARROW : Mark.TAIL;
    }

    private static Optional<Mark> named(String word) {
      return List.of(Mark.values()).stream()
          .filter(mark -> mark.name().equalsIgnoreCase(word))
          .findFirst();
    }
  }

  record Link(String left, Ends ends, String right, int line) {}

  final String source;
  final String format;

  /** Each node with the line that first names it. */
  final Map<String, Integer> nodes = new LinkedHashMap<>();

  final Map<String, String> labels = new LinkedHashMap<>();
  final Map<String, Role> roles = new LinkedHashMap<>();
  final List<Link> links = new ArrayList<>();

  /** Whether the format has no usual place for a node without edges. */
  boolean listsOnlyEdges;

  Sketch(String source, String format) {
    this.source = source;
    this.format = format;
  }

  void node(String name, int line) {
    nodes.putIfAbsent(name, line);
  }

  void link(String left, Ends ends, String right, int line) {
    node(left, line);
    node(right, line);
    links.add(new Link(left, ends, right, line));
  }

  InputException error(int line, String problem) {
    return new InputException(Text.printable(source + ", line " + line + ": " + problem));
  }
}
