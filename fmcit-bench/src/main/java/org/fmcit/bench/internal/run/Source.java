package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Where the data of a trial come from. It holds no path. */
public sealed interface Source extends Serializable
    permits SimulatedSource, FileSource, FolderSource {
  /** The data of one trial, with queries for a test or a true graph for a search. */
  record Problem(DataSet data, List<Query> queries, @Nullable Graph truth) {
    /** With a copy of the table, so that no trial saves time by what another left in it. */
    static Problem onCopy(DataSet data, List<Query> queries, @Nullable Graph truth) {
      int[] rows = IntStream.range(0, data.rowCount()).toArray();
      return new Problem(data.selectRows(rows), queries, truth);
    }
  }

  /** A text that changes whenever the problem does. */
  String key();

  /** Sources with the same text here draw from the same seeds. */
  default String seedKey() {
    return key();
  }

  /** Every setting of the data, by name. */
  Map<String, String> settings();

  /** The most trials that it has data for. */
  default int mostTrials() {
    return Integer.MAX_VALUE;
  }

  /** A table of each size and kind that its trials have. */
  List<DataSet> examples();

  Problem problem(Seed seed, int trial);
}
