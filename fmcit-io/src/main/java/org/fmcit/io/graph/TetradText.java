package org.fmcit.io.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.Text;
import org.fmcit.io.internal.text.TextFiles;

/**
 * Reads the graph text of Tetrad and causal-learn; {@link GraphFormat#TETRAD} writes it. The text
 * does not state a kind, so the graph is the first of DAG, CPDAG and PAG that can hold it. Latent
 * and selection nodes become ordinary ones. Tags, frequencies and further sections are skipped.
 */
public final class TetradText {
  static final String NODES = "Graph Nodes:";
  static final String EDGES = "Graph Edges:";
  private static final Pattern SYMBOL = Pattern.compile("[-<o]-[->o]|\\.\\.\\.");
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.");
  private static final Pattern OTHER_HEADING = Pattern.compile("(Graph |\\w.* triples\\b).*:");

  private record EdgeLine(int line, Edge edge) {}

  private final String source;
  private final ColumnNames columns;
  private final Set<String> nodes = new LinkedHashSet<>();
  private final List<EdgeLine> edges = new ArrayList<>();
  private final Sketch sketch;

  private TetradText(String source, List<String> columns) {
    this.source = source;
    this.sketch = new Sketch(source, "Tetrad text");
    this.columns = new ColumnNames(columns);
  }

  /**
   * Reads a graph, with the names as they are written.
   *
   * @throws InputException if the file cannot be read, holds no graph or several, has a malformed
   *     edge or two on one pair, or names a node that it does not list
   */
  public static Graph read(Path file) {
    return read(file, List.of());
  }

  /**
   * Reads a graph about a table. As the format has no quoting, {@code a.b} or {@code a_b} may stand
   * for the column {@code a b}. So may any of {@link GraphFormat#standIns}. Nodes that are not
   * columns are kept.
   *
   * @throws InputException if {@link #read(Path)} would refuse the file
   */
  public static Graph read(Path file, List<String> columns) {
    return parse(file.toString(), TextFiles.read(file), columns);
  }

  /**
   * Reads the text of such a file.
   *
   * @throws InputException if {@link #read(Path)} would refuse it
   */
  public static Graph parse(String text) {
    return parse("The graph text", text, List.of());
  }

  static Graph parse(String source, String text, List<String> columns) {
    TetradText reader = new TetradText(source, columns);
    reader.readLines(text);
    return reader.build();
  }

  static boolean matches(String text) {
    return text.lines()
        .map(String::strip)
        .anyMatch(line -> line.equals(NODES) || line.equals(EDGES));
  }

  /** The text with its latent and selection nodes, and with any number of edges on a pair. */
  static Sketch sketch(String source, String text) {
    TetradText reader = new TetradText(source, List.of());
    reader.readLines(text);
    for (EdgeLine entry : reader.edges) {
      Edge edge = entry.edge();
      Sketch.Ends ends = new Sketch.Ends(edge.fromMark(), edge.toMark());
      reader.sketch.link(edge.from(), ends, edge.to(), entry.line());
    }
    return reader.sketch;
  }

  /** The name inside {@code (latent)} or {@code [selection]}. */
  static String withoutRole(String name) {
    boolean bracketed =
        (name.startsWith("(") && name.endsWith(")"))
            || (name.startsWith("[") && name.endsWith("]"));
    return bracketed && name.length() > 2 ? name.substring(1, name.length() - 1) : name;
  }

  private void readLines(String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    int nodesAt = lines.indexOf(NODES);
    int edgesAt = lines.indexOf(EDGES);
    if (nodesAt < 0 || edgesAt < nodesAt) {
      throw new InputException(
          source
              + " is not Tetrad graph text. It needs the line '"
              + NODES
              + "', the names joined by ';', the line '"
              + EDGES
              + "' and then lines such as '1. A --> B'.");
    }
    if (lines.lastIndexOf(NODES) != nodesAt) {
      throw new InputException(source + " holds more than one graph. Keep one.");
    }
    for (int i = nodesAt + 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (i > edgesAt && isHeading(line)) {
        break;
      }
      try {
        if (i < edgesAt) {
          addNodes(i + 1, line);
        } else if (i > edgesAt && !line.isEmpty()) {
          addEdge(i + 1, line);
        }
      } catch (InputException e) {
        throw at(i + 1, e);
      }
    }
  }

  private static boolean isHeading(String line) {
    return OTHER_HEADING.matcher(line).matches() && !SYMBOL.matcher(line).find();
  }

  private void addNodes(int number, String line) {
    for (String piece : line.split("[;,]")) {
      String word = piece.strip();
      if (word.isEmpty()) {
        continue;
      }
      if (!nodes.add(node(word))) {
        throw new InputException("Two nodes are named '" + word + "'. Rename one.");
      }
      sketch.node(node(word), number);
      if (!withoutRole(word).equals(word)) {
        sketch.roles.put(
            node(word), word.startsWith("(") ? Sketch.Role.LATENT : Sketch.Role.SELECTION);
      }
    }
  }

  private void addEdge(int number, String line) {
    String[] words = line.split("\\p{javaWhitespace}+");
    boolean numbered =
        words.length > 3
            && NUMBER.matcher(words[0]).matches()
            && SYMBOL.matcher(words[2]).matches();
    int first = numbered ? 1 : 0;
    // A second symbol would be the start of a chain, of which only one edge would be read.
    if (words.length < first + 3
        || !SYMBOL.matcher(words[first + 1]).matches()
        || (words.length > first + 3 && SYMBOL.matcher(words[first + 3]).matches())) {
      throw new InputException(
          "This is not an edge. Write '1. A --> B', with one of -->, ---, <->, o->, o-o and --o"
              + " between two names that have no spaces.");
    }
    String symbol = words[first + 1];
    if (!symbol.equals("...")) {
      Mark left = mark(symbol.charAt(0));
      Mark right = mark(symbol.charAt(2));
      Edge edge = new Edge(node(words[first]), left, node(words[first + 2]), right);
      edges.add(new EdgeLine(number, edge));
    }
  }

  private Graph build() {
    // Tetrad creates any unlisted node. Beside a list of nodes, that would hide a typing error.
    boolean listed = !nodes.isEmpty();
    for (EdgeLine entry : edges) {
      for (String name : List.of(entry.edge().from(), entry.edge().to())) {
        if (!listed || columns.find(name).isPresent()) {
          nodes.add(name);
        }
      }
    }
    Graph.Builder builder = Graph.builder(List.copyOf(nodes));
    for (EdgeLine entry : edges) {
      try {
        builder.add(entry.edge());
      } catch (InputException e) {
        throw at(entry.line(), e);
      }
    }
    return builder.build();
  }

  private String node(String word) {
    String name = withoutRole(word);
    return columns.find(name).orElse(name);
  }

  private static Mark mark(char symbol) {
    return symbol == '-' ? Mark.TAIL : symbol == 'o' ? Mark.CIRCLE : Mark.ARROW;
  }

  private InputException at(int line, InputException cause) {
    return new InputException(
        Text.printable(source + ", line " + line + ": " + cause.getMessage()), cause);
  }
}
