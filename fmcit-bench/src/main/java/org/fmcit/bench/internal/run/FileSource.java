package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.Sha256;
import org.jspecify.annotations.Nullable;

/** The contents of a data file. Its trials differ in the methods' randomness alone. */
public final class FileSource implements Source {
  private static final long serialVersionUID = 2L;

  /** A query by column names, and its true answer. */
  public record Labelled(String x, String y, List<String> given, boolean dependent)
      implements Serializable {}

  private final DataSet data;
  private final List<Labelled> queries;
  private final @Nullable Graph truth;
  private final Map<String, String> settings;
  private final String key;

  public FileSource(
      DataSet data, String fileSha256, List<Labelled> queries, @Nullable Graph truth) {
    this.data = data;
    this.queries = List.copyOf(queries);
    this.truth = truth;
    this.settings = Map.of("rows", Integer.toString(data.rowCount()), "sha256", fileSha256);
    // Labels are left out: correcting one changes the scores, not the p-values.
    StringBuilder contents = new StringBuilder();
    data.columns().forEach(c -> contents.append(List.of(c.name(), c.type(), c.fingerprint())));
    queries.forEach(query -> contents.append(List.of(query.x, query.y, query.given)));
    if (truth != null) {
      contents.append(truth.kind()).append(truth.names()).append(truth);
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
  public List<DataSet> examples() {
    return List.of(data);
  }

  @Override
  public Problem problem(Seed seed, int trial) {
    List<Query> asked =
        queries.stream().map(q -> data.query(q.x, q.y, q.given.toArray(String[]::new))).toList();
    return Problem.onCopy(data, asked, truth);
  }
}
