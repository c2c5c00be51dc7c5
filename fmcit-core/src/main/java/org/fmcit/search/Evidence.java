package org.fmcit.search;

import java.util.Optional;

/**
 * Why two columns are adjacent or not.
 *
 * @param test for {@link Verdict#ADJACENT}, the query with the highest p-value under the main test
 *     (under the screen if the main test was never asked), or the one that confirmed the edge; for
 *     {@link Verdict#SEPARATED}, the query that removed the edge, with its separating set and
 *     stage, or the screen's query about a pair that the order search's score left out; empty where
 *     the knowledge or the score alone decided
 */
public record Evidence(String x, String y, Verdict verdict, Optional<TestRecord> test) {
  /** What became of a pair. */
  public enum Verdict {
    /** No query found the two independent. */
    ADJACENT,
    /** A query found the two independent, or the order search had no use for the edge. */
    SEPARATED,
    /** The knowledge requires the edge, so it was not tested. */
    REQUIRED,
    /** The knowledge forbids both directions, so the edge was not tested. */
    FORBIDDEN
  }
}
