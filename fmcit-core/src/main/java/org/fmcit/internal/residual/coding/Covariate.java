package org.fmcit.internal.residual.coding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Vectors;

/** An ordered column as a condition. */
public final class Covariate {
  /** The correlation with its normal scores from which a column needs no second scale. */
  private static final double NEARLY_NORMAL = 0.96;

  private static final double FARTHEST_NORMAL_VALUE = 6.5;

  /** The share of the rows from which one value may act apart from its neighbours. */
  private static final double POINT_MASS = 0.15;

  private static final int FEWEST_VALUES_BESIDE_A_MASS = 8;

  private final float[] score;
  private final float[] cosine;
  private final List<float[]> lines;
  private final Lazy<Series> series = new Lazy<>(() -> new Series(this));

  private Covariate(float[] score, float[] cosine, List<float[]> lines) {
    this.score = score;
    this.cosine = cosine;
    this.lines = List.copyOf(lines);
  }

  static Covariate of(Sorted sorted, float[] quantiles) {
    float[] raw = sorted.standardised(sorted.values());
    List<float[]> lines = new ArrayList<>(List.of(raw));
    float[] score = raw;
    if (sorted.distinct() > 2 && !isNearlyNormal(sorted.rows(), raw, quantiles)) {
      score = sorted.standardised(SmoothScore.of(sorted, quantiles));
      lines.add(score);
    }
    for (int run = 0; run < sorted.distinct(); run++) {
      if (sorted.distinct() > FEWEST_VALUES_BESIDE_A_MASS
          && sorted.runLength(run) > POINT_MASS * raw.length) {
        double[] indicator = new double[raw.length];
        Arrays.fill(indicator, sorted.runs()[run], sorted.runs()[run + 1], 1);
        lines.add(sorted.standardised(indicator));
      }
    }
    return new Covariate(score, cosines(sorted.rows(), score), lines);
  }

  private static boolean isNearlyNormal(int[] rows, float[] raw, float[] quantiles) {
    double cross = 0;
    double squares = 0;
    for (int place = 0; place < rows.length; place++) {
      cross += raw[rows[place]] * quantiles[place];
      squares += quantiles[place] * quantiles[place];
    }
    return cross > NEARLY_NORMAL * Math.sqrt(squares * rows.length)
        && Math.max(-raw[rows[0]], raw[rows[rows.length - 1]]) < FARTHEST_NORMAL_VALUE;
  }

  /**
   * The angle lies between the rank, which crowds the tails together, and the score, which wastes
   * functions on them.
   */
  private static float[] cosines(int[] rows, float[] score) {
    double low = logistic(score[rows[0]]);
    double scale = Math.PI / Math.max(1e-9, logistic(score[rows[rows.length - 1]]) - low);
    float[] cosine = new float[score.length];
    for (int row = 0; row < score.length; row++) {
      cosine[row] = (float) Math.cos(scale * (logistic(score[row]) - low));
    }
    return cosine;
  }

  private static double logistic(double value) {
    return 1 / (1 + Math.exp(-value));
  }

  /** A smooth, standardised and roughly normal function of the value. */
  public float[] score() {
    return score;
  }

  /** The cosine of an angle that rises with the value from 0 to π. */
  public float[] cosine() {
    return cosine;
  }

  /**
   * The standardised terms that every fit has: the raw value, the score where that differs, and an
   * indicator for each value that many rows share.
   */
  public List<float[]> lines() {
    return lines;
  }

  public Series series() {
    return series.get();
  }

  Covariate select(int[] rows) {
    List<float[]> selected = lines.stream().map(line -> Vectors.select(line, rows)).toList();
    return new Covariate(
        selected.get(lines.indexOf(score)), Vectors.select(cosine, rows), selected);
  }
}
