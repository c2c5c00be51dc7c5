package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.data.Bins;
import org.fmcit.search.internal.order.data.Triangle;

/** One parent's effect on the variance of residuals whose squares have a mean of 1. */
final class SpreadTerm {
  // Each bin is given this many rows of the mean variance, so that none has a variance of zero.
  private static final double PRIOR_ROWS = 0.5;

  // Newton's steps are shortened to this length, since the first can overshoot far.
  private static final double LONGEST_STEP = 2;
  private static final int MAX_STEPS = 12;

  // In log-likelihood. Most terms promise next to nothing at the first step, and stop there.
  private static final double NEGLIGIBLE = 1;
  private static final double CONVERGED = 0.05;

  private final Bins bins;
  private final int shapes;
  private final double[] precisions;
  private final double gain;

  private SpreadTerm(Bins bins, int shapes, double[] sums) {
    this.bins = bins;
    this.shapes = shapes;
    int[] counts = bins.counts();
    precisions = new double[counts.length];
    double[] logs = shapes == 0 ? byLevel(sums) : byShape(sums);
    double twice = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      twice += counts[bin] * logs[bin] + sums[bin] * (1 - precisions[bin]);
    }
    gain = twice / 2;
  }

  /** The term that gains most, net of its charge. */
  static SpreadTerm best(Bins bins, float[] squares, Charges charges) {
    double[] sums = sums(bins, squares);
    SpreadTerm best = new SpreadTerm(bins, bins.shapes().length, sums);
    // Fewer shapes cannot gain more, so most terms, which gain nothing, are fitted once.
    for (int shapes = best.shapes - 1; shapes >= 1 && best.gain > 0; shapes--) {
      SpreadTerm other = new SpreadTerm(bins, shapes, sums);
      if (other.gain - charges.term(shapes) >= best.gain - charges.term(best.shapes)) {
        best = other;
      }
    }
    return best;
  }

  /** A term of the same form, for what other terms have left. */
  SpreadTerm refit(float[] squares) {
    return new SpreadTerm(bins, shapes, sums(bins, squares));
  }

  private static double[] sums(Bins bins, float[] squares) {
    double[] sums = new double[bins.counts().length];
    byte[] ofRow = bins.ofRow();
    for (int row = 0; row < ofRow.length; row++) {
      sums[ofRow[row]] += squares[row];
    }
    return sums;
  }

  /** Gives each level its own precision, and returns their logarithms. */
  private double[] byLevel(double[] sums) {
    double[] logs = new double[sums.length];
    for (int bin = 0; bin < sums.length; bin++) {
      precisions[bin] = (bins.counts()[bin] + PRIOR_ROWS) / (sums[bin] + PRIOR_ROWS);
      logs[bin] = Math.log(precisions[bin]);
    }
    return logs;
  }

  /** Makes the log precisions a constant plus the shapes, by Newton's method, and returns them. */
  private double[] byShape(double[] sums) {
    int size = shapes + 1;
    double[] logs = new double[sums.length];
    double[] weights = new double[sums.length];
    int[] counts = bins.counts();
    Arrays.fill(precisions, 1);
    double promised = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MAX_STEPS && promised > CONVERGED; steps++) {
      double[] step = new double[size];
      double[] hessian = new double[size * size];
      for (int bin = 0; bin < sums.length; bin++) {
        weights[bin] = (sums[bin] + PRIOR_ROWS) * precisions[bin];
        hessian[0] += weights[bin];
        step[0] += counts[bin] + PRIOR_ROWS - weights[bin];
      }
      for (int i = 1; i < size; i++) {
        addShape(i, weights, step, hessian);
      }
      Triangle.factor(hessian, size, Span.NOISE);
      Triangle.forward(hessian, size, step, 0);
      promised = Triangle.dot(step, 0, step, 0, size) / 4;
      if (steps == 0 && promised < NEGLIGIBLE) {
        break;
      }
      Triangle.backward(hessian, size, step, 0);
      double length = Math.max(1, Math.sqrt(Triangle.dot(step, 0, step, 0, size)) / LONGEST_STEP);
      for (int bin = 0; bin < sums.length; bin++) {
        for (int i = 0; i < size; i++) {
          logs[bin] += step[i] * shape(i, bin) / length;
        }
        precisions[bin] = Math.exp(logs[bin]);
      }
    }
    return logs;
  }

  /** One shape's entry of the gradient, and its row of the Hessian. */
  private void addShape(int index, double[] weights, double[] gradient, double[] hessian) {
    int[] counts = bins.counts();
    double[] own = bins.shapes()[index - 1];
    double slope = 0;
    double withConstant = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      slope += own[bin] * (counts[bin] + PRIOR_ROWS - weights[bin]);
      withConstant += own[bin] * weights[bin];
    }
    gradient[index] = slope;
    hessian[index * gradient.length] = withConstant;
    for (int j = 1; j <= index; j++) {
      double[] other = bins.shapes()[j - 1];
      double sum = 0;
      for (int bin = 0; bin < weights.length; bin++) {
        sum += own[bin] * other[bin] * weights[bin];
      }
      hessian[index * gradient.length + j] = sum;
    }
  }

  private double shape(int index, int bin) {
    return index == 0 ? 1 : bins.shapes()[index - 1][bin];
  }

  /** The rise in the normal log-likelihood. */
  double gain() {
    return gain;
  }

  int coefficients() {
    return shapes == 0 ? precisions.length - 1 : shapes;
  }

  /** Divides each square by the variance that this term gives its row. */
  void divide(float[] squares) {
    byte[] ofRow = bins.ofRow();
    for (int row = 0; row < ofRow.length; row++) {
      squares[row] *= (float) precisions[ofRow[row]];
    }
  }
}
