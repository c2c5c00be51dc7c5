package org.fmcit.search;

import java.util.OptionalDouble;
import org.fmcit.graph.Edge;
import org.fmcit.internal.Phrases;

/**
 * Why an edge points as it does, or which way it leans.
 *
 * @param from the cause; in a PAG, the left end as {@link Edge} writes it
 * @param margin for a {@link Basis#LEAN}, the log-likelihood by which the score prefers this
 *     direction to the best equivalent graph that reverses it
 * @param description a sentence for the user
 */
public record Direction(
    String from, String to, Basis basis, OptionalDouble margin, String description) {
  /** What a direction rests on. */
  public enum Basis {
    /** The background knowledge allows no other. */
    KNOWLEDGE,
    /** The edge is part of a collider, which the independences show. */
    COLLIDER,
    /** The other arrows imply it, by a rule of Meek (1995) or, in a PAG, of Zhang (2008). */
    RULE,
    /**
     * The independences allow both directions, and the score prefers this one. That rests on the
     * shape of the noise, and is much less sure than an arrow.
     */
    LEAN,
    /** Nothing speaks for it: it was chosen to complete a DAG. */
    ARBITRARY;

    /** The name in output, such as {@code collider}. */
    public String label() {
      return Phrases.label(this);
    }
  }

  @Override
  public String toString() {
    return description;
  }
}
