package org.fmcit.sim;

import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.graph.Graph;

/** A simulated data set with what is true of it. */
public sealed interface Sample {
  /** The simulated table. */
  DataSet data();

  /**
   * Columns X, Y, Z1, Z2 and so on, for a test.
   *
   * @param query X against Y given every Z
   * @param dependent whether X and Y depend on each other given Z
   */
  record OfQuery(DataSet data, Query query, boolean dependent) implements Sample {}

  /**
   * Columns X1, X2 and so on, for a search.
   *
   * @param truth the acyclic graph that generated the data, over the same names
   */
  record OfGraph(DataSet data, Graph truth) implements Sample {}
}
