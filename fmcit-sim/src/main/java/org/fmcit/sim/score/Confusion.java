package org.fmcit.sim.score;

import java.util.OptionalDouble;

/** What was found against what is true. A ratio of 0 to 0 is undefined, and so empty. */
public record Confusion(long truePositives, long falsePositives, long falseNegatives) {
  public OptionalDouble precision() {
    return ratio(truePositives, truePositives + falsePositives);
  }

  public OptionalDouble recall() {
    return ratio(truePositives, truePositives + falseNegatives);
  }

  public OptionalDouble f1() {
    return ratio(2 * truePositives, 2 * truePositives + falsePositives + falseNegatives);
  }

  private static OptionalDouble ratio(long part, long whole) {
    return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / (double) whole);
  }
}
