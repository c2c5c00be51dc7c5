package org.fmcit.internal.residual.coding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The functions that bend a condition's line, in the order in which a fit takes them: the square
 * and the cube of its score, and then cosines of rising frequency. How many of them pay for
 * themselves is judged on a grid, in one pass over the rows.
 */
public final class Series {
  private static final int BINS = 128;
  private static final int POWERS = 2;
  private static final int MOST_COSINES = 32;
  private static final double COSINES_PER_CUBE_ROOT = 1.8;

  /** The constant and the line, which every fit already has. */
  private static final int GIVEN = 2;

  /** The squared z-score that each function must bring on average; Mallows' rule would say 2. */
  private static final double COST = 2.5;

  private final Covariate covariate;
  private final byte[] bins;
  private final double[] counts = new double[BINS];
  private final float[] scores = new float[BINS];
  private final float[] cosines = new float[BINS];
  private final Lazy<double[][]> unweighted;

  Series(Covariate covariate) {
    this.covariate = covariate;
    float[] score = covariate.score();
    float low = score[0];
    float high = score[0];
    for (float value : score) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    float scale = (BINS - 1) / Math.max(1e-6f, high - low);
    bins = new byte[score.length];
    for (int row = 0; row < score.length; row++) {
      int bin = (int) ((score[row] - low) * scale + 0.5f);
      bins[row] = (byte) bin;
      counts[bin]++;
      scores[bin] += score[row];
      cosines[bin] += covariate.cosine()[row];
    }
    for (int bin = 0; bin < BINS; bin++) {
      scores[bin] /= (float) Math.max(1, counts[bin]);
      cosines[bin] /= (float) Math.max(1, counts[bin]);
    }
    unweighted = new Lazy<>(() -> orthonormal(counts));
  }

  /** The first functions, row by row. */
  public List<float[]> functions(int count) {
    return functions(covariate.score(), covariate.cosine(), count);
  }

  private static List<float[]> functions(float[] score, float[] cosine, int count) {
    List<float[]> functions = new ArrayList<>();
    float[] square = Vectors.product(score, score);
    functions.add(square);
    functions.add(Vectors.product(square, score));
    functions.addAll(Arrays.asList(Vectors.chebyshev(cosine, Math.max(0, count - POWERS))));
    return functions.subList(0, count);
  }

  /**
   * How many functions a fit should have that now has {@code taken}.
   *
   * @param gradient each row's weight times its residual
   * @param variance that of a residual of weight 1
   */
  public int worthwhile(int taken, float[] gradient, float @Nullable [] weights, double variance) {
    double[] sums = binned(gradient);
    double[][] basis = weights == null ? unweighted.get() : orthonormal(binned(weights));
    int best = taken;
    // Bending at all costs as much as one more function, so that few idle conditions get a curve.
    double balance = -COST;
    double highest = 0;
    for (int k = taken; k + GIVEN < basis.length; k++) {
      double coefficient = 0;
      for (int bin = 0; bin < BINS; bin++) {
        coefficient += basis[k + GIVEN][bin] * sums[bin];
      }
      balance += coefficient * coefficient / variance - COST;
      if (balance > highest) {
        highest = balance;
        best = k + 1;
      }
    }
    return best;
  }

  private double[] binned(float[] values) {
    double[] sums = new double[BINS];
    for (int row = 0; row < values.length; row++) {
      sums[bins[row]] += values[row];
    }
    return sums;
  }

  /** Gram and Schmidt's process on the grid. A function that adds nothing becomes zero. */
  private double[][] orthonormal(double[] weights) {
    int count = (int) Math.min(MOST_COSINES, COSINES_PER_CUBE_ROOT * Math.cbrt(bins.length));
    List<float[]> functions = new ArrayList<>(List.of(Vectors.constant(BINS, 1), scores));
    functions.addAll(functions(scores, cosines, POWERS + count));
    double[][] basis = new double[functions.size()][BINS];
    double[][] weighted = new double[functions.size()][BINS];
    for (int k = 0; k < basis.length; k++) {
      double[] rest = basis[k];
      double before = 0;
      for (int bin = 0; bin < BINS; bin++) {
        rest[bin] = functions.get(k)[bin];
        before += weights[bin] * rest[bin] * rest[bin];
      }
      for (int known = 0; known < k; known++) {
        removeShare(rest, basis[known], weighted[known]);
      }
      double after = 0;
      for (int bin = 0; bin < BINS; bin++) {
        after += weights[bin] * rest[bin] * rest[bin];
      }
      double scale = after > 1e-7 * before ? 1 / Math.sqrt(after) : 0;
      for (int bin = 0; bin < BINS; bin++) {
        rest[bin] *= scale;
        weighted[k][bin] = weights[bin] * rest[bin];
      }
    }
    return basis;
  }

  private static void removeShare(double[] rest, double[] known, double[] weightedKnown) {
    double even = 0;
    double odd = 0;
    for (int bin = 0; bin < BINS; bin += 2) {
      even += rest[bin] * weightedKnown[bin];
      odd += rest[bin + 1] * weightedKnown[bin + 1];
    }
    double share = even + odd;
    for (int bin = 0; bin < BINS; bin++) {
      rest[bin] -= share * known[bin];
    }
  }
}
