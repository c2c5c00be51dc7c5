package org.fmcit.internal.residual.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.fmcit.Seed;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.Covariate;

/**
 * Looks for the direction among a few covariates along which a column is most nearly a curve
 * (Friedman and Stuetzle 1981). A plane cannot find it if the curve rises and falls.
 */
final class Pursuit {
  /** With more covariates, no affordable number of directions comes near the right one. */
  static final int MOST_COVARIATES = 6;

  private static final int DIRECTIONS_PER_COVARIATE = 32;
  private static final int MOST_ROWS = 400;
  private static final int BINS = 24;

  /** The bins span this many deviations on either side. */
  private static final float REACH = 3;

  private static final int POWER_STEPS = 12;

  /**
   * The squared z-score of the strongest bend that noise alone has, for each covariate and in all.
   */
  private static final double CHANCE_PER_COVARIATE = 1.8;

  private static final double CHANCE = 6;

  /** The directions are a fixed design, not part of a test's randomness. */
  private static final Seed DESIGN = new Seed(0);

  private Pursuit() {}

  /**
   * Each row's position along the direction in which the residuals bend most (Li 1992), unless
   * chance would give as much. This finds a bowl or a dome among many covariates.
   */
  static Optional<float[]> bend(List<Covariate> covariates, float[] residuals) {
    List<float[]> lines = covariates.stream().map(Covariate::score).toList();
    double[] direction = UnitSphereSampler.of(DESIGN.random(), lines.size()).sample();
    for (int step = 0; step < POWER_STEPS; step++) {
      float[] weighted = Vectors.product(combine(lines, direction), residuals);
      double[] next = lines.stream().mapToDouble(line -> Vectors.dot(line, weighted)).toArray();
      double length = Math.sqrt(Arrays.stream(next).map(v -> v * v).sum()) + Double.MIN_NORMAL;
      Arrays.setAll(direction, i -> next[i] / length);
    }
    float[] index = combine(lines, direction);
    float[] square = Vectors.product(index, index);
    double sum = Vectors.dot(square, residuals);
    double variance = index.length * Vectors.variance(square) * Vectors.variance(residuals);
    boolean bends = sum * sum > (CHANCE_PER_COVARIATE * lines.size() + CHANCE) * variance;
    return bends ? Optional.of(index) : Optional.empty();
  }

  /** Each row's position along the best of many directions. */
  static float[] index(List<Covariate> covariates, float[] response) {
    int[] rows = new int[Math.min(MOST_ROWS, response.length)];
    Arrays.setAll(rows, i -> (int) ((long) i * response.length / rows.length));
    List<float[]> lines = covariates.stream().map(c -> c.lines().get(0)).toList();
    List<float[]> sampled = lines.stream().map(line -> Vectors.select(line, rows)).toList();
    float[] values = Vectors.select(response, rows);
    UnitSphereSampler sphere = UnitSphereSampler.of(DESIGN.random(), lines.size());
    double[] best = new double[lines.size()];
    double highest = -1;
    for (int tried = 0; tried < DIRECTIONS_PER_COVARIATE * lines.size(); tried++) {
      double[] direction = sphere.sample();
      double explained = explained(combine(sampled, direction), values);
      if (explained > highest) {
        highest = explained;
        best = direction;
      }
    }
    return combine(lines, best);
  }

  private static float[] combine(List<float[]> lines, double[] direction) {
    float[] index = new float[lines.get(0).length];
    for (int i = 0; i < direction.length; i++) {
      Vectors.add(index, (float) direction[i], lines.get(i));
    }
    return index;
  }

  /** The sum of squares between the bins of an index. */
  private static double explained(float[] index, float[] values) {
    float scale = (float) (BINS / (2 * REACH * Math.sqrt(Vectors.variance(index)) + 1e-9));
    double[] sums = new double[BINS];
    int[] counts = new int[BINS];
    for (int row = 0; row < index.length; row++) {
      int bin = Math.max(0, Math.min(BINS - 1, (int) (index[row] * scale + BINS / 2f)));
      sums[bin] += values[row];
      counts[bin]++;
    }
    double squares = 0;
    for (int bin = 0; bin < BINS; bin++) {
      squares += sums[bin] * sums[bin] / Math.max(1, counts[bin]);
    }
    return squares;
  }
}
