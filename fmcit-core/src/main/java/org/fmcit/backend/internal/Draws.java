package org.fmcit.backend.internal;

import org.fmcit.backend.Draw;

/** The check that every sampler makes of a draw. */
public final class Draws {
  private Draws() {}

  /**
   * Checks a draw against the widths of the state and of the conditions.
   *
   * @throws IllegalArgumentException if the clamped coordinates do not ascend within the state, or
   *     an array is too short for the rows
   */
  public static void requireRunnable(Draw draw, int dimensions, int conditions) {
    int[] clamped = draw.clamped();
    for (int c = 0; c < clamped.length; c++) {
      if (clamped[c] <= (c == 0 ? -1 : clamped[c - 1]) || clamped[c] >= dimensions) {
        throw new IllegalArgumentException(
            "The clamped coordinates must ascend and lie within the state.");
      }
    }
    long rows = draw.rows();
    float[] start = draw.start();
    if ((start != null && start.length < rows * dimensions)
        || draw.conditions().length < rows * conditions
        || draw.clampedValues().length < rows * clamped.length) {
      throw new IllegalArgumentException("An array of the draw is too short for its rows.");
    }
  }
}
