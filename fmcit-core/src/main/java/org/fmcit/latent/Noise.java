package org.fmcit.latent;

import org.fmcit.internal.Ranks;

/**
 * What a flow leaves of a column given a set, as ranks spread over (-1, 1).
 *
 * @param ranks of the noise
 * @param linear the same, averaged over two opposite ways of breaking the column's ties; that takes
 *     most of the tie-breaking's own noise out of the strongest part of the test
 * @param medians of the conditional median
 */
record Noise(float[] ranks, float[] linear, float[] medians) {
  static Noise of(float[] noise, float[] mirrored, float[] medians) {
    float[] ranks = spread(noise);
    float[] linear = mirrored.length == 0 ? ranks : spread(mirrored);
    for (int row = 0; row < mirrored.length; row++) {
      linear[row] = (linear[row] + ranks[row]) / 2;
    }
    return new Noise(ranks, linear, spread(medians));
  }

  private static float[] spread(float[] values) {
    int[] order = Ranks.order(values);
    float[] spread = new float[values.length];
    float scale = 1f / values.length;
    for (int start = 0, end = 0; start < order.length; start = end) {
      do {
        end++;
      } while (end < order.length && values[order[end]] == values[order[start]]);
      for (int i = start; i < end; i++) {
        spread[order[i]] = (start + end) * scale - 1;
      }
    }
    return spread;
  }
}
