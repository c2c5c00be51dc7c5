package org.fmcit.graph;

/** What stands at one end of an edge. */
public enum Mark {
  /** A plain end. */
  TAIL,
  /** In a PAG, an end that the data leave open. */
  CIRCLE,
  /** An arrowhead: this node is not a cause of the other. */
  ARROW
}
