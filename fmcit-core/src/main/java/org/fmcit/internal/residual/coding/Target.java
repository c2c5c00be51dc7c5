package org.fmcit.internal.residual.coding;

import org.fmcit.internal.Ranks;
import org.fmcit.internal.Vectors;

/**
 * A column of many values as X or Y. Its ties are broken at random, which keeps conditional
 * independence.
 *
 * @param rows the rows in rising order of their values
 * @param raw the standardised values; tied ones are spread out halfway to their neighbours
 * @param scores the normal scores
 * @param shuffled the normal scores in a random order
 */
public record Target(int[] rows, float[] raw, float[] scores, float[] shuffled) {
  static Target of(Sorted sorted, float[] quantiles, int[] permutation) {
    double[] values = sorted.values();
    double[] spread = values.clone();
    for (int run = 0; run < sorted.distinct(); run++) {
      int from = sorted.runs()[run];
      int to = sorted.runs()[run + 1];
      double low = (values[Math.max(0, from - 1)] + values[from]) / 2;
      double high = (values[from] + values[Math.min(values.length - 1, to)]) / 2;
      for (int place = from; to > from + 1 && place < to; place++) {
        spread[place] = low + (high - low) * (place - from + 0.5) / (to - from);
      }
    }
    float[] scores = new float[values.length];
    for (int place = 0; place < values.length; place++) {
      scores[sorted.rows()[place]] = quantiles[place];
    }
    return new Target(
        sorted.rows(), sorted.standardised(spread), scores, Vectors.select(quantiles, permutation));
  }

  /** The column on a new scale: its lowest row gets the lowest of these values, and so on. */
  public float[] matchedTo(float[] values) {
    int[] order = Ranks.order(values);
    float[] matched = new float[values.length];
    for (int place = 0; place < order.length; place++) {
      matched[rows[place]] = values[order[place]];
    }
    return matched;
  }
}
