package org.fmcit.search.internal.order.score;

import org.fmcit.search.internal.order.data.Triangle;

/**
 * The best increasing transformation of a column: the positive c that maximises Σ s log c − ½ cᵀRc,
 * where s holds the pieces' shares of the rows and R the ramps' residual covariances.
 */
final class Bend {
  private static final int MAX_STEPS = 50;
  private static final double CONVERGED = 1e-7;

  // A step may take a slope this share of the way to zero.
  private static final double DAMPING = 0.8;

  private Bend() {}

  /**
   * The slopes c, scaled so that cᵀRc = 1. The problem is concave, and Newton's method solves it.
   */
  static double[] slopes(double[] covariances, double[] shares) {
    int size = shares.length;
    double[] slopes = new double[size];
    for (int k = 0; k < size; k++) {
      slopes[k] = Math.sqrt(shares[k] / covariances[k * size + k]);
    }
    double[] hessian = new double[size * size];
    double[] step = new double[size];
    double promised = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MAX_STEPS && promised > CONVERGED; steps++) {
      normalise(covariances, slopes);
      System.arraycopy(covariances, 0, hessian, 0, hessian.length);
      for (int k = 0; k < size; k++) {
        step[k] = shares[k] / slopes[k] - Triangle.dot(covariances, k * size, slopes, 0, size);
        hessian[k * size + k] += shares[k] / (slopes[k] * slopes[k]);
      }
      Triangle.factor(hessian, size, Double.MIN_NORMAL);
      Triangle.forward(hessian, size, step, 0);
      promised = Triangle.dot(step, 0, step, 0, size);
      Triangle.backward(hessian, size, step, 0);
      double length = 1;
      for (int k = 0; k < size; k++) {
        length = step[k] < 0 ? Math.min(length, -DAMPING * slopes[k] / step[k]) : length;
      }
      for (int k = 0; k < size; k++) {
        slopes[k] += length * step[k];
      }
    }
    normalise(covariances, slopes);
    return slopes;
  }

  private static void normalise(double[] covariances, double[] slopes) {
    int size = slopes.length;
    double variance = 0;
    for (int k = 0; k < size; k++) {
      variance += slopes[k] * Triangle.dot(covariances, k * size, slopes, 0, size);
    }
    double scale = 1 / Math.sqrt(variance);
    for (int k = 0; k < size; k++) {
      slopes[k] *= scale;
    }
  }

  /** Σ s log c: the mean log-likelihood, less a constant, of slopes that leave a variance of 1. */
  static double logLikelihood(double[] slopes, double[] shares) {
    double sum = 0;
    for (int k = 0; k < slopes.length; k++) {
      sum += shares[k] * Math.log(slopes[k]);
    }
    return sum;
  }
}
