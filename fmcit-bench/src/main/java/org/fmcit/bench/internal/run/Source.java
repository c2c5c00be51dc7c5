package org.fmcit.bench.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Where the data of a trial come from. It holds texts and numbers only, and no path. */
public sealed interface Source extends Serializable permits SimulatedSource, FileSource {
  /** The data of one trial, with queries for a test or a true graph for a search. */
  record Problem(DataSet data, List<Query> queries, @Nullable Graph truth) {}

  /** A text that changes whenever the problem does. */
  String key();

  /** Every setting of the data, by name. */
  Map<String, String> settings();

  Problem problem(Seed seed);
}
