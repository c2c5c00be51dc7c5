package org.fmcit.search;

import org.fmcit.internal.Phrases;

/** The part of a search that asked a query. */
public enum Stage {
  /** GPC's first pass, with the screening test. */
  SCREEN,
  /** The screening test again, to choose which sets the main test is asked about. */
  GUIDANCE,
  /** The main test on the edges: all of PC's skeleton search, or GPC's refinement. */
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
