package org.fmcit.check;

import org.fmcit.internal.Phrases;

/** What the data say about a {@link Claim}. */
public enum Verdict {
  /** The graph says that the pair is independent, and the data object. */
  MISSING_EDGE,
  /** The graph draws an edge, and the data do not show it. It may be false, or only weak. */
  UNSUPPORTED_EDGE,
  /** The test cannot answer, or hidden causes leave nothing to ask. */
  UNDECIDED,
  /** The data agree with the graph. */
  OK;

  /** The word in files, such as {@code missing-edge}. */
  public String label() {
    return Phrases.label(this);
  }

  /** Whether this is a missing or an unsupported edge. */
  public boolean isObjection() {
    return this == MISSING_EDGE || this == UNSUPPORTED_EDGE;
  }
}
