package org.fmcit.io.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.check.DrawnGraph;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Spelling;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;
import org.fmcit.io.internal.Text;
import org.fmcit.io.internal.text.TextFiles;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableSummary;

/**
 * A graph as dagitty, Tetrad text, DOT, GraphML, JSON, a matrix or a list of edges. The contents
 * decide which. docs/check.md describes them.
 *
 * <pre>{@code
 * DrawnGraph graph = GraphFile.read(Path.of("model.dagitty")).about(data.names());
 * }</pre>
 */
public final class GraphFile {
  private static final int MOST_UNKNOWN = 10;

  private final String source;
  private final String text;
  private final List<String> latent;

  private GraphFile(String source, String text, List<String> latent) {
    this.source = source;
    this.text = text;
    this.latent = latent;
  }

  /**
   * Reads the file's text. Its syntax is checked when it is used.
   *
   * @throws InputException if the file cannot be read or is not text
   */
  public static GraphFile read(Path file) {
    return new GraphFile(file.toString(), TextFiles.read(file), List.of());
  }

  /** The text of such a file. */
  public static GraphFile parse(String text) {
    return new GraphFile("The graph text", Words.normal(text), List.of());
  }

  /** A copy in which these nodes are latent, besides those that the file marks so. */
  public GraphFile withLatent(Collection<String> nodes) {
    return new GraphFile(source, text, Stream.concat(latent.stream(), nodes.stream()).toList());
  }

  /**
   * The names that may stand for columns, for {@code TableReader.keeping}. A text that is no graph
   * has none, and is refused when the columns are known.
   */
  public List<String> mentions() {
    try {
      Sketch sketch = GraphSyntax.read(source, text, name -> false);
      return Stream.concat(sketch.nodes.keySet().stream(), sketch.labels.values().stream())
          .flatMap(NodeNames::spellings)
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  /**
   * The graph to check against these columns.
   *
   * @throws InputException with the line, if the text is no graph, a node is neither a column nor
   *     marked as not measured, two edges other than {@code <->} share a pair, or there is a cycle
   */
  public DrawnGraph about(List<String> columns) {
    return about(columns, List.of(), note -> {});
  }

  /**
   * As {@link #about(List)}, but a node whose column was left out of the table becomes latent, with
   * a note.
   */
  public DrawnGraph about(LoadedTable table, Consumer<String> notes) {
    return about(table.data().names(), table.summary().leftOut(), notes);
  }

  private DrawnGraph about(
      List<String> columns, List<TableSummary.LeftOut> leftOut, Consumer<String> notes) {
    List<String> known = new ArrayList<>(columns);
    leftOut.forEach(column -> known.add(column.name()));
    NodeNames lookup = new NodeNames(known);
    Sketch sketch = sketch(lookup);
    Assembly assembly = new Assembly(sketch, lookup);
    Set<String> hidden = new HashSet<>();
    Set<String> selection = new HashSet<>();
    for (String name : latent) {
      hidden.add(assembly.names.getOrDefault(name, lookup.find(name).orElse(name)));
    }
    sketch.roles.forEach(
        (node, role) -> {
          String name = assembly.names.getOrDefault(node, node);
          if (role == Sketch.Role.LATENT) {
            hidden.add(name);
          } else if (!columns.contains(name)) {
            selection.add(name);
          }
        });
    for (String name : hidden) {
      if (!assembly.names.containsValue(name)) {
        throw InputException.unknown("latent node", name, assembly.names.values());
      }
    }
    Set<String> allowed = new HashSet<>(known);
    allowed.addAll(hidden);
    allowed.addAll(selection);
    String wayOut = " If a node was not measured, name it in " + Remedy.LATENT + ".";
    refuseUnknown(sketch, assembly, known, allowed, wayOut);
    Graph graph = assembly.graph();
    assembly.refuseCycle();
    for (TableSummary.LeftOut column : leftOut) {
      String name = column.name();
      if (graph.names().contains(name) && !selection.contains(name) && hidden.add(name)) {
        notes.accept(
            "Column "
                + Words.quote(name)
                + " was left out ("
                + column.reason()
                + "), so its node counts as latent. "
                + column.remedy());
      }
    }
    hidden.addAll(assembly.addedCauses);
    try {
      return DrawnGraph.of(graph).withLatent(hidden).withSelection(selection);
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }

  /**
   * The graph as a truth to score against. Nodes that are not columns are kept, and so are cycles.
   * A list of edges gains the columns that it does not name, since it has no place for them; in
   * return it may name nothing else.
   *
   * @throws InputException with the line, if the text is no graph, two edges other than {@code <->}
   *     share a pair, or a list of edges names neither a column nor one that was left out
   */
  public Graph asTruth(List<String> columns, Collection<String> leftOut) {
    if (TetradText.matches(text)) {
      return TetradText.parse(source, text, columns);
    }
    List<String> known = Stream.concat(columns.stream(), leftOut.stream()).toList();
    NodeNames lookup = new NodeNames(known);
    Sketch sketch = sketch(lookup);
    if (!sketch.listsOnlyEdges) {
      return new Assembly(sketch, lookup).graph();
    }
    columns.forEach(column -> sketch.node(column, 0));
    Assembly assembly = new Assembly(sketch, lookup);
    refuseUnknown(sketch, assembly, known, Set.copyOf(known), "");
    return assembly.graph();
  }

  private Sketch sketch(NodeNames lookup) {
    return GraphSyntax.read(
        source, text, name -> lookup.find(name).isPresent() || latent.contains(name));
  }

  private static void refuseUnknown(
      Sketch sketch, Assembly assembly, List<String> columns, Set<String> allowed, String wayOut) {
    List<String> unknown =
        assembly.names.entrySet().stream()
            .filter(node -> !allowed.contains(node.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> lines = new ArrayList<>();
    for (String node : unknown.subList(0, Math.min(MOST_UNKNOWN, unknown.size()))) {
      String label = sketch.labels.getOrDefault(node, node);
      String advice =
          unknown.size() == 1 || columns.isEmpty()
              ? Spelling.advice(label, columns)
              : "Did you mean " + Words.quote(Spelling.nearest(label, columns)) + "?";
      String labelled = label.equals(node) ? "" : " (label " + Words.quote(label) + ")";
      lines.add(
          Text.printable(
              sketch.source
                  + ", line "
                  + sketch.nodes.get(node)
                  + ": Unknown column "
                  + Words.quote(node)
                  + labelled
                  + ". "
                  + advice));
    }
    if (unknown.size() > MOST_UNKNOWN) {
      lines.add((unknown.size() - MOST_UNKNOWN) + " more names are unknown.");
    }
    if (!unknown.isEmpty()) {
      lines.add("The file was read as " + sketch.format + "." + wayOut);
      throw new InputException(String.join(unknown.size() == 1 ? " " : "\n", lines));
    }
  }
}
