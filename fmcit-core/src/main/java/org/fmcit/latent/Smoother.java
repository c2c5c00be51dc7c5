package org.fmcit.latent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A series smoother on one condition's score: a line and then cosines, cut off where they stop
 * paying for themselves. It works on a fine grid, so a fit is two passes over the rows.
 */
final class Smoother {
  private static final int BINS = 400;
  private static final int MOST_COSINES = 32;
  private static final double COSINES_PER_CUBE_ROOT = 1.8;

  /** The squared z-score that each function must bring on average; Mallows' rule would say 2. */
  private static final double COST = 2.5;

  private final short[] bins;
  private final double[] counts = new double[BINS];

  /** Orthonormal over the rows, each as its values on the grid. */
  private final List<double[]> functions = new ArrayList<>();

  Smoother(double[] scores) {
    double low = Arrays.stream(scores).min().orElseThrow();
    double step = Math.max(1e-9, Arrays.stream(scores).max().orElseThrow() - low) / (BINS - 1);
    bins = new short[scores.length];
    for (int row = 0; row < scores.length; row++) {
      bins[row] = (short) Math.round((scores[row] - low) / step);
      counts[bins[row]]++;
    }
    double[] line = grid(low, step, score -> score);
    double[] first = grid(low, step, Smoother::cosine);
    double[] before = grid(low, step, score -> 1);
    double[] current = first;
    add(before);
    add(line);
    for (int k = 0;
        k < Math.min(MOST_COSINES, COSINES_PER_CUBE_ROOT * Math.cbrt(scores.length));
        k++) {
      add(current);
      double[] next = new double[BINS];
      for (int bin = 0; bin < BINS; bin++) {
        next[bin] = 2 * first[bin] * current[bin] - before[bin];
      }
      before = current;
      current = next;
    }
  }

  /**
   * The first cosine. Its angle lies between the rank, which crowds the tails together, and the
   * score, which wastes functions on them.
   */
  static double cosine(double score) {
    return Math.cos(Math.PI / (1 + Math.exp(-score)));
  }

  private static double[] grid(double low, double step, DoubleUnaryOperator function) {
    double[] values = new double[BINS];
    Arrays.setAll(values, bin -> function.applyAsDouble(low + bin * step));
    return values;
  }

  private void add(double[] values) {
    double[] rest = values.clone();
    double before = weightedDot(rest, rest);
    for (double[] known : functions) {
      addTo(rest, -weightedDot(rest, known), known);
    }
    double after = weightedDot(rest, rest);
    if (after > 1e-8 * before) {
      addTo(rest, 1 / Math.sqrt(after) - 1, rest);
      functions.add(rest);
    }
  }

  private double weightedDot(double[] a, double[] b) {
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      sum += counts[bin] * a[bin] * b[bin];
    }
    return sum;
  }

  private static void addTo(double[] sum, double factor, double[] other) {
    for (int bin = 0; bin < BINS; bin++) {
      sum[bin] += factor * other[bin];
    }
  }

  /** The smooth part of the values, row by row; empty if it is no more than a line. */
  float[] fit(float[] values) {
    double[] sums = new double[BINS];
    double total = 0;
    for (int row = 0; row < values.length; row++) {
      sums[bins[row]] += values[row];
      total += values[row] * values[row];
    }
    double[] weights = new double[functions.size()];
    for (int k = 0; k < weights.length; k++) {
      double[] function = functions.get(k);
      double weight = 0;
      for (int bin = 0; bin < BINS; bin++) {
        weight += function[bin] * sums[bin];
      }
      weights[k] = weight;
      total -= weight * weight;
    }
    int kept = worthKeeping(weights, total / Math.max(1, values.length - weights.length));
    double[] curve = new double[BINS];
    for (int k = 0; k < kept; k++) {
      addTo(curve, weights[k], functions.get(k));
    }
    float[] fitted = new float[kept == 0 ? 0 : values.length];
    for (int row = 0; row < fitted.length; row++) {
      fitted[row] = (float) curve[bins[row]];
    }
    return fitted;
  }

  private static int worthKeeping(double[] weights, double variance) {
    int kept = 0;
    // Bending at all costs as much as one more function, so that few idle conditions get a curve.
    double best = COST * variance;
    double gain = 0;
    for (int k = 2; k < weights.length; k++) {
      gain += weights[k] * weights[k] - COST * variance;
      if (gain > best) {
        best = gain;
        kept = k + 1;
      }
    }
    return kept;
  }
}
