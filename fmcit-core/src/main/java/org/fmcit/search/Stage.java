package org.fmcit.search;

import org.fmcit.internal.Phrases;

/** The part of a search that asked a query. */
public enum Stage {
  /** The screening test: GPC's first pass, or the order search's check of absent pairs. */
  SCREEN,
  /** The screening test again, to choose which sets the main test is asked about. */
  GUIDANCE,
  /**
   * The main test on the edges: PC's skeleton search, GPC's refinement, or the order search's
   * confirming.
   */
  SKELETON,
  /** FCI's second pass over the edges. */
  POSSIBLE_D_SEP,
  /** The main test on non-adjacent pairs, to find colliders. */
  COLLIDERS;

  /** The name in output, such as {@code possible-d-sep}. */
  public String label() {
    return Phrases.label(this);
  }
}
