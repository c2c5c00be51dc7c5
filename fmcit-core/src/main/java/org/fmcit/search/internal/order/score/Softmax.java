package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.internal.Vectors;
import org.fmcit.search.internal.order.data.Dots;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;

/**
 * The log-likelihood of a multinomial logistic regression, less a small ridge. Each level has an
 * intercept and coordinates in the span, scaled so that the curvature at the start is 1.
 */
final class Softmax implements QuasiNewton.Objective {
  // The precision of a prior on each standardised slope. It keeps a perfect separation finite.
  private static final double RIDGE = 0.02;

  private final int[] outcomes;
  private final Span span;
  private final Dots dots;
  private final float[][] features;
  private final int width;
  private final int[] counts;
  // Each level's log chances while they are worked out, and then its indicator less its chances.
  private final float[][] work;
  private double value;

  Softmax(Sample sample, Variable child, Span span) {
    dots = sample.dots();
    this.span = span;
    outcomes = child.levels();
    width = span.dimension() + 1;
    features = Arrays.copyOf(span.features(), width);
    features[width - 1] = sample.ones();
    counts = new int[child.levelCount()];
    Arrays.setAll(counts, child::count);
    work = new float[counts.length][outcomes.length];
  }

  /** The point at which each level has its overall share. */
  double[] start() {
    return new double[counts.length * width];
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    double[] weights = point.clone();
    for (int level = 0; level < counts.length; level++) {
      span.toWeights(weights, level * width);
    }
    // Log chances count only up to a constant a row, so those of the first level are left at zero.
    double first = 1 / Math.sqrt(counts[0]);
    Arrays.fill(work[0], 0);
    for (int level = 1; level < counts.length; level++) {
      double scale = 1 / Math.sqrt(counts[level]);
      Arrays.fill(work[level], (float) Math.log((double) counts[level] / counts[0]));
      for (int i = 0; i < width; i++) {
        double weight = scale * weights[level * width + i] - first * weights[i];
        Vectors.add(work[level], (float) weight, features[i]);
      }
    }
    value = counts.length == 2 ? toResidualsOfTwo() : toResiduals();
    dots.of(work, counts.length, features, width, gradient);
    for (int level = 0; level < counts.length; level++) {
      span.toCoordinates(gradient, level * width);
      double ridge = RIDGE / counts[level];
      for (int at = level * width; at < (level + 1) * width; at++) {
        gradient[at] = gradient[at] / Math.sqrt(counts[level]) - ridge * point[at];
        value -= ridge * point[at] * point[at] / 2;
      }
    }
    return value;
  }

  /**
   * Turns log chances, known up to a constant a row, into residuals. Returns the log-likelihood.
   */
  private double toResiduals() {
    double sum = 0;
    double totals = 1;
    for (int row = 0; row < outcomes.length; row++) {
      float top = work[0][row];
      for (float[] level : work) {
        top = level[row] > top ? level[row] : top;
      }
      sum += work[outcomes[row]][row] - top;
      float total = 0;
      for (float[] level : work) {
        level[row] = level[row] == top ? 1 : (float) Math.exp(level[row] - top);
        total += level[row];
      }
      float scale = -1 / total;
      for (float[] level : work) {
        level[row] *= scale;
      }
      work[outcomes[row]][row] += 1;
      // One logarithm serves many rows.
      totals *= total;
      if (totals > Float.MAX_VALUE) {
        sum -= Math.log(totals);
        totals = 1;
      }
    }
    return sum - Math.log(totals);
  }

  /** The same for two levels, which most models have, without the loops over the levels. */
  private double toResidualsOfTwo() {
    float[] first = work[0];
    float[] second = work[1];
    double sum = 0;
    double totals = 1;
    for (int row = 0; row < outcomes.length; row++) {
      int sign = 2 * outcomes[row] - 1;
      // The log odds of the row's own level.
      double odds = sign * second[row];
      double tail = Math.exp(-Math.abs(odds));
      sum += odds < 0 ? odds : 0;
      second[row] = (float) (sign * (odds < 0 ? 1 : tail) / (1 + tail));
      first[row] = -second[row];
      totals *= 1 + tail;
      if (totals > Float.MAX_VALUE) {
        sum -= Math.log(totals);
        totals = 1;
      }
    }
    return sum - Math.log(totals);
  }

  /** The value at the point last evaluated. */
  double logLikelihood() {
    return value;
  }

  /** Each level's indicator less its chances, at the point last evaluated. */
  float[][] residuals() {
    return work;
  }

  /** For each level, what a squared slope along a new standardised feature is measured against. */
  double[] weights() {
    double[] weights = new double[counts.length];
    for (int level = 0; level < weights.length; level++) {
      double share = (double) counts[level] / outcomes.length;
      weights[level] = RIDGE + dots.of(work[level], work[level]) / (1 - share);
    }
    return weights;
  }
}
