package org.fmcit.search;

import java.util.List;

/**
 * An orientation that the tests called for and that was not made.
 *
 * @param nodes the three columns of a triple with the middle one second, or the two of an arrow
 *     with its head second
 * @param description a sentence for the user
 */
public record Conflict(List<String> nodes, Cause cause, String description) {
  /** What stood in the way. */
  public enum Cause {
    /** The tests also called for the opposite direction. */
    OPPOSITE_ARROW,
    /** The arrow would have closed a directed cycle. */
    CYCLE,
    /** The background knowledge rules the arrow out. */
    KNOWLEDGE
  }

  public Conflict {
    nodes = List.copyOf(nodes);
  }

  @Override
  public String toString() {
    return description;
  }
}
