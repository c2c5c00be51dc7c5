package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.Sha256;
import org.jspecify.annotations.Nullable;

/** The contents of a data file. Its trials differ in the methods' randomness alone. */
public final class FileSource implements Source {
  private static final long serialVersionUID = 1L;

  /** A query by column names, and its true answer. */
  public record Labelled(String x, String y, List<String> given, boolean dependent)
      implements Serializable {}

  private record Values(String name, ColumnType type, List<String> levels, double[] cells)
      implements Serializable {
    Column toColumn() {
      if (type == ColumnType.NUMERIC) {
        return Column.numeric(name, cells);
      }
      int[] codes = Arrays.stream(cells).mapToInt(v -> Double.isNaN(v) ? -1 : (int) v).toArray();
      return type == ColumnType.ORDINAL
          ? Column.ordinal(name, codes, levels)
          : Column.categorical(name, codes, levels);
    }
  }

  private record Link(int from, Mark fromMark, int to, Mark toMark) implements Serializable {}

  private record Truth(GraphKind kind, List<String> nodes, List<Link> links)
      implements Serializable {
    public static Truth of(Graph graph) {
      List<Link> links =
          graph.edges().stream()
              .map(
                  e ->
                      new Link(
                          graph.indexOf(e.from()), e.fromMark(), graph.indexOf(e.to()), e.toMark()))
              .toList();
      return new Truth(graph.kind(), graph.names(), links);
    }

    Graph toGraph() {
      Graph.Builder builder = Graph.builder(nodes);
      links.forEach(link -> builder.add(link.from, link.fromMark, link.to, link.toMark));
      return builder.build(kind);
    }
  }

  private final List<Values> columns;
  private final List<Labelled> queries;
  private final @Nullable Truth truth;
  private final Map<String, String> settings;
  private final String key;

  public FileSource(
      DataSet data, String fileSha256, List<Labelled> queries, @Nullable Graph truth) {
    this.columns =
        data.columns().stream()
            .map(c -> new Values(c.name(), c.type(), c.levels(), c.values()))
            .toList();
    this.queries = List.copyOf(queries);
    this.truth = truth == null ? null : Truth.of(truth);
    this.settings = Map.of("rows", Integer.toString(data.rowCount()), "sha256", fileSha256);
    // Labels are left out: correcting one changes the scores, not the p-values.
    StringBuilder contents = new StringBuilder();
    data.columns().forEach(c -> contents.append(List.of(c.name(), c.type(), c.fingerprint())));
    queries.forEach(query -> contents.append(List.of(query.x, query.y, query.given)));
    if (this.truth != null) {
      contents.append(this.truth.kind).append(this.truth.nodes).append(truth);
    }
    this.key = Sha256.hex(contents.toString());
  }

  public List<Labelled> queries() {
    return queries;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public Map<String, String> settings() {
    return Texts.canonical(settings);
  }

  @Override
  public Problem problem(Seed seed) {
    DataSet data = DataSet.of(columns.stream().map(Values::toColumn).toList());
    List<Query> asked =
        queries.stream().map(q -> data.query(q.x, q.y, q.given.toArray(String[]::new))).toList();
    return new Problem(data, asked, truth == null ? null : truth.toGraph());
  }
}
