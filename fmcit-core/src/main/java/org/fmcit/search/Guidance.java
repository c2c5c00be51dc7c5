package org.fmcit.search;

/** How GPC chooses the sets on which it spends the main test's budget. */
public enum Guidance {
  /** The sets that came closest to separating the edge under the screen. */
  RANKED,
  /** Random sets from a pool, which favours nodes whose edges survive repeated screens. */
  STAB,
  /** Random sets from a pool, which favours nodes in many triangles. */
  TRI,
  /** Random sets from a pool of the neighbours, filled up with other nodes. */
  NONE
}
