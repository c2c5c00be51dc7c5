package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.graph.Mark;
import org.fmcit.internal.message.Words;
import org.fmcit.io.graph.DotTokens.Token;
import org.fmcit.io.graph.DotTokens.Type;
import org.fmcit.io.graph.Sketch.Ends;

/**
 * Reads Graphviz's DOT and the model text of dagitty (Textor et al. 2016), which grew out of it.
 */
final class DotText {
  private static final int DEEPEST = 100;
  private static final Set<String> NO = Set.of("no", "false", "0");

  private final Sketch sketch;
  private final boolean dot;
  private final List<Token> tokens;
  private int at;

  private DotText(String source, String text, boolean dot) {
    this.dot = dot;
    sketch = new Sketch(source, dot ? "DOT" : "dagitty");
    tokens = DotTokens.of(text, dot, sketch);
  }

  /** Reads a graph that starts with its type and a brace. */
  static Sketch read(String source, String text, boolean dot) {
    DotText reader = new DotText(source, text, dot);
    while (!reader.peek().is("{") && reader.peek().type() != Type.END) {
      reader.at++;
    }
    reader.group(Map.of(), 0);
    while (reader.peek().is(";")) {
      reader.at++;
    }
    if (reader.peek().type() != Type.END) {
      throw reader.unexpected("The graph has ended, and a file holds only one.");
    }
    return reader.sketch;
  }

  /** Reads dagitty's statements without a type and braces. */
  static Sketch readBare(String source, String text) {
    DotText reader = new DotText(source, text, false);
    reader.statements(Map.of(), 0);
    if (reader.peek().type() != Type.END) {
      throw reader.unexpected("No brace is open.");
    }
    return reader.sketch;
  }

  private Set<String> group(Map<String, String> edgeDefaults, int depth) {
    Token opening = peek();
    if (!skip("{") || depth > DEEPEST) {
      throw unexpected(depth > DEEPEST ? "The braces are nested too deeply." : "A '{' is due.");
    }
    Set<String> nodes = statements(edgeDefaults, depth + 1);
    if (!skip("}")) {
      throw sketch.error(opening.line(), "A '{' opens here and is never closed.");
    }
    return nodes;
  }

  /** Reads up to a closing brace, and returns the nodes that were named. */
  private Set<String> statements(Map<String, String> outerDefaults, int depth) {
    Map<String, String> edgeDefaults = new HashMap<>(outerDefaults);
    Set<String> nodes = new LinkedHashSet<>();
    while (!peek().is("}") && peek().type() != Type.END) {
      if (skip(";") || skip(",")) {
        continue;
      }
      Token first = peek();
      Token second = tokens.get(at + 1);
      if (first.isName() && second.is("=")) {
        at += 2;
        name();
      } else if (second.is("[") && dot && first.isKeyword("edge")) {
        at++;
        edgeDefaults.putAll(attributes());
      } else if (second.is("[") && (first.isKeyword("graph") || first.isKeyword("node"))) {
        at++;
        attributes();
      } else {
        nodes.addAll(chain(edgeDefaults, depth));
      }
    }
    return nodes;
  }

  private Set<String> chain(Map<String, String> edgeDefaults, int depth) {
    List<Set<String>> groups = new ArrayList<>(List.of(end(edgeDefaults, depth)));
    List<Token> symbols = new ArrayList<>();
    while (peek().type() == Type.EDGE) {
      symbols.add(tokens.get(at++));
      groups.add(end(edgeDefaults, depth));
    }
    Map<String, String> own = attributes();
    if (symbols.isEmpty()) {
      groups.get(0).forEach(node -> describe(node, own));
    }
    Map<String, String> style = new HashMap<>(edgeDefaults);
    style.putAll(own);
    // An invisible edge only steers the layout.
    for (int i = 0; i < symbols.size() && !style.getOrDefault("style", "").contains("invis"); i++) {
      Ends ends = ends(symbols.get(i).text(), style);
      for (String left : groups.get(i)) {
        for (String right : groups.get(i + 1)) {
          sketch.link(left, ends, right, symbols.get(i).line());
        }
      }
    }
    Set<String> nodes = new LinkedHashSet<>();
    groups.forEach(nodes::addAll);
    return nodes;
  }

  /** One side of an edge: a node, a group in braces or, in DOT, a list with commas. */
  private Set<String> end(Map<String, String> edgeDefaults, int depth) {
    if (dot && peek().isKeyword("subgraph")) {
      at += tokens.get(at + 1).isName() ? 2 : 1;
      return group(edgeDefaults, depth);
    }
    if (peek().is("{")) {
      return group(edgeDefaults, depth);
    }
    Set<String> nodes = new LinkedHashSet<>(List.of(node()));
    while (dot && peek().is(",") && tokens.get(at + 1).isName()) {
      at++;
      nodes.add(node());
    }
    return nodes;
  }

  private String node() {
    int line = peek().line();
    String name = name();
    while (dot && skip(":")) {
      name();
    }
    // Some versions of pydot add a node that is named for the file's last line end.
    if (!name.equals("\n")) {
      sketch.node(name, line);
    }
    return name;
  }

  private String name() {
    if (!peek().isName()) {
      throw unexpected("A name is due.");
    }
    StringBuilder name = new StringBuilder(tokens.get(at++).text());
    while (peek().is("+") && tokens.get(at + 1).type() == Type.QUOTED) {
      name.append(tokens.get(at + 1).text());
      at += 2;
    }
    return name.toString();
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    while (skip("[")) {
      while (!skip("]")) {
        if (!peek().isName() && !peek().is(",") && !peek().is(";")) {
          throw unexpected("An attribute or a ']' is due.");
        }
        if (!skip(",") && !skip(";")) {
          attributes.put(name().toLowerCase(Locale.ROOT), skip("=") ? name() : "true");
        }
      }
    }
    return attributes;
  }

  private void describe(String node, Map<String, String> attributes) {
    String label = attributes.get("label");
    if (label != null) {
      sketch.labels.put(node, label);
    }
    // DoWhy writes observed="no".
    if (has(attributes, "latent", "unobserved", "l", "u")
        || (attributes.containsKey("observed") && !has(attributes, "observed"))) {
      sketch.roles.put(node, Sketch.Role.LATENT);
    } else if (has(attributes, "selected", "s")) {
      sketch.roles.put(node, Sketch.Role.SELECTION);
    }
  }

  private static boolean has(Map<String, String> attributes, String... flags) {
    return Stream.of(flags)
        .anyMatch(
            flag -> !NO.contains(attributes.getOrDefault(flag, "no").toLowerCase(Locale.ROOT)));
  }

  /** The ends as Graphviz would draw them. */
  private static Ends ends(String symbol, Map<String, String> style) {
    Ends written = Ends.of(symbol).orElseThrow();
    if (!symbol.equals("->") && !symbol.equals("--")) {
      return written;
    }
    String dir = style.getOrDefault("dir", written.equals(Ends.ARROW) ? "forward" : "none");
    boolean both = dir.equals("both");
    return new Ends(
        both || dir.equals("back") ? shape(style.getOrDefault("arrowtail", "")) : Mark.TAIL,
        both || dir.equals("forward") ? shape(style.getOrDefault("arrowhead", "")) : Mark.TAIL);
  }

  private static Mark shape(String shape) {
    return shape.equals("none") ? Mark.TAIL : shape.equals("odot") ? Mark.CIRCLE : Mark.ARROW;
  }

  private Token peek() {
    return tokens.get(at);
  }

  private boolean skip(String punctuation) {
    boolean found = peek().is(punctuation);
    at += found ? 1 : 0;
    return found;
  }

  private InputException unexpected(String advice) {
    String found =
        peek().type() == Type.END
            ? "The text ends too early. "
            : Words.quote(peek().text()) + " cannot stand here. ";
    return sketch.error(peek().line(), found + advice);
  }
}
