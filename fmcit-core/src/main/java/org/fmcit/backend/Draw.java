package org.fmcit.backend;

import org.fmcit.Seed;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sampler run. All arrays hold row after row.
 *
 * @param rows the number of rows
 * @param start the first state of each row, or null to start from standard normal noise
 * @param conditions the network's last inputs for each row; may be empty
 * @param clamped the coordinates of the state that are tied to given values, ascending
 * @param clampedValues those values for each row
 * @param seed the source of all noise: an equal draw gives an equal result on one backend
 */
public record Draw(
    int rows,
    float @Nullable [] start,
    float[] conditions,
    int[] clamped,
    float[] clampedValues,
    Seed seed) {
  /** Rows that start from noise and have conditions but no clamped coordinates. */
  public static Draw fromNoise(int rows, float[] conditions, Seed seed) {
    return new Draw(rows, null, conditions, new int[0], new float[0], seed);
  }

  /** Rows with a given first state, for steps that add no noise. */
  public static Draw from(int rows, float[] start, float[] conditions) {
    return new Draw(rows, start, conditions, new int[0], new float[0], new Seed(0));
  }
}
