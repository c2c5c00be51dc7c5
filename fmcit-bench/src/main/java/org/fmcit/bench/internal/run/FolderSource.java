package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.Sha256;

/** The draws of one family in a folder of tables. Each trial has a draw of its own. */
public record FolderSource(List<Draw> draws, String key) implements Source {
  /** A table and its true graph; the hash covers the files of both. */
  public record Draw(DataSet data, Graph truth, String sha256) implements Serializable {}

  public static FolderSource of(List<Draw> draws) {
    String key = Sha256.hex(draws.stream().map(Draw::sha256).toList().toString());
    return new FolderSource(List.copyOf(draws), key);
  }

  @Override
  public Map<String, String> settings() {
    return Texts.canonical(
        Map.of(
            "draws", Integer.toString(draws.size()),
            "rows", Texts.alternatives(examples().stream().map(DataSet::rowCount)),
            "columns", Texts.alternatives(examples().stream().map(DataSet::columnCount)),
            "sha256", key));
  }

  @Override
  public int mostTrials() {
    return draws.size();
  }

  @Override
  public List<DataSet> examples() {
    return draws.stream().map(Draw::data).toList();
  }

  @Override
  public Problem problem(Seed seed, int trial) {
    return Problem.onCopy(draws.get(trial).data(), List.of(), draws.get(trial).truth());
  }
}
