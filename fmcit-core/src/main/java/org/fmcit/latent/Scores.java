package org.fmcit.latent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Indicators;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Ranks;

/** The columns as normal scores, made when first needed. */
final class Scores {

  /** Ties matter once two random rows share a value this often. */
  private static final double HEAVY_TIES = 0.02;

  private final DataSet data;
  private final Seed seed;

  /** The normal score of each whole and half rank. */
  private final float[] quantiles;

  private final List<Lazy<Target>> targets = new ArrayList<>();
  private final List<Lazy<Condition>> conditions = new ArrayList<>();

  /**
   * A column as X or Y. Ties are broken at random, which keeps conditional independence.
   *
   * @param mirrored the scores with each run of ties in reverse order; empty if ties are light
   */
  record Target(float[] scores, float[] mirrored) {}

  /**
   * A column in the conditioning set.
   *
   * @param inputs its standardised score, with ties at their mean rank, or its indicator columns
   * @param cosine cos(pi u) for a position u in (0, 1) that rises with the score; empty for
   *     indicators
   */
  record Condition(float[][] inputs, float[] cosine, Optional<Smoother> smoother) {}

  Scores(DataSet data, Seed seed) {
    this.data = data;
    this.seed = seed;
    quantiles = new float[2 * data.rowCount() - 1];
    for (int i = 0; i < data.rowCount(); i++) {
      quantiles[i] = (float) (Math.sqrt(2) * Erf.erfInv((i + 1.0) / data.rowCount() - 1));
      quantiles[quantiles.length - 1 - i] = -quantiles[i];
    }
    for (Column column : data.columns()) {
      targets.add(new Lazy<>(() -> asTarget(column)));
      conditions.add(new Lazy<>(() -> asCondition(column)));
    }
  }

  int rows() {
    return data.rowCount();
  }

  Target target(int column) {
    return targets.get(column).get();
  }

  Condition condition(int column) {
    return conditions.get(column).get();
  }

  /** The input columns of a whole set, side by side. */
  float[][] inputs(List<Integer> set) {
    List<float[]> inputs = new ArrayList<>();
    for (int column : set) {
      inputs.addAll(Arrays.asList(condition(column).inputs()));
    }
    return inputs.toArray(new float[0][]);
  }

  /** An order of columns that does not depend on where they stand in the table. */
  Comparator<Integer> byContents() {
    return ContentOrder.of(data);
  }

  /** The seed of work on a column and a set. */
  Seed seed(int column, List<Integer> set) {
    return seed.derive(data, column).derive(data, set.stream().mapToInt(c -> c).toArray());
  }

  private Target asTarget(Column column) {
    double[] values = column.values();
    int[] order =
        Ranks.order(
            values, Ranks.permutation(rows(), seed.derive("ties").derive(column.fingerprint())));
    float[] scores = new float[rows()];
    float[] mirrored = new float[rows()];
    double tiedPairs = 0;
    for (int start = 0, end = 0; start < order.length; start = end) {
      while (end < order.length && values[order[end]] == values[order[start]]) {
        end++;
      }
      tiedPairs += (end - start) * (end - start - 1.0);
      for (int i = start; i < end; i++) {
        scores[order[i]] = quantiles[2 * i];
        mirrored[order[i]] = quantiles[2 * (start + end - 1 - i)];
      }
    }
    return new Target(scores, tiedPairs > HEAVY_TIES * rows() * rows() ? mirrored : new float[0]);
  }

  private Condition asCondition(Column column) {
    if (column.isUnordered()) {
      return new Condition(
          Arrays.stream(Indicators.of(column, 1)).map(Scores::standardised).toArray(float[][]::new),
          new float[0],
          Optional.empty());
    }
    double[] scores = Ranks.mean(column.values());
    float[] cosine = new float[rows()];
    for (int row = 0; row < scores.length; row++) {
      scores[row] = quantiles[(int) (2 * scores[row]) - 2];
      cosine[row] = (float) Smoother.cosine(scores[row]);
    }
    return new Condition(
        new float[][] {standardised(scores)}, cosine, Optional.of(new Smoother(scores)));
  }

  private static float[] standardised(double[] values) {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += value;
      squares += value * value;
    }
    double mean = sum / values.length;
    double deviation = Math.sqrt(Math.max(1e-12, squares / values.length - mean * mean));
    float[] result = new float[values.length];
    for (int row = 0; row < values.length; row++) {
      result[row] = (float) ((values[row] - mean) / deviation);
    }
    return result;
  }
}
