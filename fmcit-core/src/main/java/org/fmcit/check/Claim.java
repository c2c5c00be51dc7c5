package org.fmcit.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fmcit.TestResult;

/**
 * What a graph says about one pair of columns, and how that fared.
 *
 * @param x one column; for an arrow, its tail
 * @param y the other column
 * @param given the conditions of the test that decided, in the order of the table
 * @param kind whether the graph claims an independence or draws an edge
 * @param verdict what the data say
 * @param result the answer of the test that decided
 * @param test the name of that test
 * @param adjustedP the p-value after correcting for the number of tests; empty without an answer
 * @param rank for an objection, its place from 1
 * @param explainedBy for a missing edge, the rank of a higher one that accounts for it
 */
public record Claim(
    String x,
    String y,
    List<String> given,
    Kind kind,
    Verdict verdict,
    TestResult result,
    String test,
    OptionalDouble adjustedP,
    OptionalInt rank,
    OptionalInt explainedBy) {
  /** The two things that a graph can say about a pair. */
  public enum Kind {
    /** There is no edge, so the conditions make the pair independent. */
    INDEPENDENT,
    /** There is an edge, so the pair stays dependent given the conditions. */
    EDGE
  }

  public Claim {
    given = List.copyOf(given);
  }

  /** Whether this is about the two columns, in either order. */
  public boolean isAbout(String a, String b) {
    return (x.equals(a) && y.equals(b)) || (x.equals(b) && y.equals(a));
  }
}
