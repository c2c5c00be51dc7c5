package org.fmcit.search;

import org.fmcit.internal.Phrases;

/** Why an arrow that the graph has should not be taken as firm. */
public enum Doubt {
  /**
   * Less than {@link #STABLE_SHARE} of the bootstrap's subsamples have the edge with these marks.
   */
  UNSTABLE,
  /** The edge is part of a {@link Conflict}. */
  CONFLICT;

  /** The share of subsamples from which an arrow counts as stable. */
  public static final double STABLE_SHARE = 0.75;

  /** The name in output, such as {@code unstable}. */
  public String label() {
    return Phrases.label(this);
  }
}
