package org.fmcit.graph;

/** How to read the marks of a graph. */
public enum GraphKind {
  /** Every edge is directed, and there is no directed cycle. */
  DAG,
  /** Directed and undirected edges; an undirected edge may point either way. */
  CPDAG,
  /** A partial ancestral graph, which allows for hidden common causes. */
  PAG,
  /** Adjacencies alone: every edge has two tails, and no direction was sought. */
  SKELETON
}
