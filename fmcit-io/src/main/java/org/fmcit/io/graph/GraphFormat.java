package org.fmcit.io.graph;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.internal.Phrases;
import org.fmcit.io.internal.AtomicFiles.Content;
import org.fmcit.io.internal.SvgImage;
import org.fmcit.io.internal.Text;
import org.fmcit.search.DiscoveryResult;

/**
 * The formats in which a graph can be handed on. Given a whole {@link DiscoveryResult}, those that
 * have room for it add strength, stability, evidence, doubts and what each direction rests on. A
 * lean is never written as an arrow, unless a DAG was asked for. A format that cannot hold a name
 * or an edge throws an {@link InputException} before it writes anything.
 */
public enum GraphFormat {
  /** Tetrad's graph text, which causal-learn also reads. See {@link TetradText}. */
  TETRAD("graph.txt", new TetradExporter()),
  /** The language of Graphviz. */
  DOT("graph.dot", new DotExporter()),
  /** GraphML, with the marks as attributes of the edges. */
  GRAPHML("graph.graphml", new GraphMlExporter()),
  /** The model text of dagitty. */
  DAGITTY("graph.dagitty", new DagittyExporter()),
  /** JSON that holds any graph, with its evidence, conflicts and ambiguous triples. */
  JSON("graph.json", new JsonExporter()),
  /** One row for each edge. */
  CSV("edges.csv", new EdgeCsvExporter()),
  /** The matrix {@code G.graph} of causal-learn, as CSV. */
  CAUSAL_LEARN("matrix-causal-learn.csv", MatrixExporter.CAUSAL_LEARN),
  /** The matrix {@code amat.cpdag} of pcalg, as CSV. */
  PCALG_CPDAG("matrix-pcalg-cpdag.csv", MatrixExporter.PCALG_CPDAG),
  /** The matrix {@code amat.pag} of pcalg, as CSV. */
  PCALG_PAG("matrix-pcalg-pag.csv", MatrixExporter.PCALG_PAG),
  /** A picture, with stability as line weight. */
  SVG("graph.svg", (export, out) -> out.write(SvgImage.of(export.graph(), export.result())));

  private static final int MOST_NAMED = 5;

  private final String fileName;
  private final Exporter exporter;

  GraphFormat(String fileName, Exporter exporter) {
    this.fileName = fileName;
    this.exporter = exporter;
  }

  /**
   * The format with this {@link #label}. An unknown one is refused with the nearest match.
   *
   * @throws InputException if no format has this label
   */
  public static GraphFormat named(String label) {
    int index = names().indexOf(label.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw InputException.unknown("format", label, names());
    }
    return values()[index];
  }

  /** The labels of all formats. */
  public static List<String> names() {
    return Arrays.stream(values()).map(GraphFormat::label).toList();
  }

  /** The name on the command line, such as {@code pcalg-cpdag}. */
  public String label() {
    return Phrases.label(this);
  }

  /** The name of this format's file in an output folder. */
  public String fileName() {
    return fileName;
  }

  /**
   * Refuses names that this format cannot hold. Call it before a long search.
   *
   * @throws InputException if a name needs one of the {@link #standIns}
   */
  public void checkNames(List<String> names) {
    refuse(nameObstacle(names));
  }

  /** Why this format cannot hold the graph, and the way out; empty if it can. */
  public Optional<String> obstacle(Graph graph) {
    return nameObstacle(graph.names()).or(() -> edgeObstacle(graph));
  }

  /**
   * For each name that this format cannot hold, one that it can: with {@code _} for each character
   * in the way, and more of them at the end until it differs from all others.
   */
  public Map<String, String> standIns(List<String> names) {
    Map<String, String> standIns = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(names);
    for (String name : names) {
      if (!exporter.holds(name)) {
        StringBuilder safe = new StringBuilder();
        name.codePoints()
            .forEach(
                c -> safe.appendCodePoint(exporter.holds("a" + Character.toString(c)) ? c : '_'));
        while (!exporter.holds(safe.toString()) || !taken.add(safe.toString())) {
          safe.append('_');
        }
        standIns.put(name, safe.toString());
      }
    }
    return Collections.unmodifiableMap(standIns);
  }

  /**
   * The graph alone.
   *
   * @throws InputException if there is an {@link #obstacle}
   */
  public String format(Graph graph) {
    return collect(out -> write(graph, out));
  }

  /**
   * The graph with as much of its evidence as the format has room for.
   *
   * @throws InputException if there is an {@link #obstacle}
   */
  public String format(DiscoveryResult result) {
    return collect(out -> write(result, out));
  }

  /**
   * As {@link #format(DiscoveryResult)}, but with {@link #standIns} for the names that need them.
   *
   * @param wording is applied to each warning that is written
   * @throws InputException if the format cannot hold an edge
   */
  public String formatWithStandIns(DiscoveryResult result, UnaryOperator<String> wording) {
    Graph graph = result.graph();
    refuse(edgeObstacle(graph));
    Export export = new Export(graph, Optional.of(result), standIns(graph.names()), wording);
    return collect(out -> exporter.write(export, out));
  }

  /**
   * Writes the text of {@link #format(Graph)}.
   *
   * @throws InputException if there is an {@link #obstacle}
   */
  public void write(Graph graph, Writer out) throws IOException {
    write(graph, Optional.empty(), out);
  }

  /**
   * Writes the text of {@link #format(DiscoveryResult)}.
   *
   * @throws InputException if there is an {@link #obstacle}
   */
  public void write(DiscoveryResult result, Writer out) throws IOException {
    write(result.graph(), Optional.of(result), out);
  }

  private void write(Graph graph, Optional<DiscoveryResult> result, Writer out) throws IOException {
    refuse(obstacle(graph));
    exporter.write(new Export(graph, result, Map.of(), UnaryOperator.identity()), out);
  }

  private static void refuse(Optional<String> obstacle) {
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get());
    }
  }

  private Optional<String> edgeObstacle(Graph graph) {
    return graph.edges().stream()
        .filter(edge -> !exporter.holds(edge))
        .findFirst()
        .map(this::edgeObstacle);
  }

  private Optional<String> nameObstacle(List<String> names) {
    List<String> refused =
        names.stream()
            .filter(name -> !exporter.holds(name))
            .map(name -> "'" + Text.printable(name) + "'")
            .toList();
    if (refused.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The format "
            + label()
            + (refused.size() == 1 ? " cannot hold the name " : " cannot hold the names ")
            + Phrases.list(refused, MOST_NAMED)
            + ": "
            + exporter.limit()
            + ". Rename such columns, call formatWithStandIns, or use the format json or csv.");
  }

  private String edgeObstacle(Edge edge) {
    return "The format "
        + label()
        + " cannot hold the edge "
        + Text.printable(edge.toString())
        + ": "
        + exporter.limit()
        + ". Use the format pcalg-pag or causal-learn.";
  }

  private static String collect(Content<Writer> content) {
    StringWriter text = new StringWriter();
    try {
      content.writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
