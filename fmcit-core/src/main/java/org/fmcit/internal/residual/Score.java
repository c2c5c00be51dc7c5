package org.fmcit.internal.residual;

/** A sum of independent terms of mean zero, with its cumulants under independence. */
final class Score {
  private double sum;
  private double variance;
  private double third;
  private double fourth;

  void set(double newSum, double newVariance, double skewness, double kurtosis) {
    sum = newSum;
    variance = newVariance;
    third = skewness * variance * Math.sqrt(variance);
    fourth = kurtosis * variance * variance;
  }

  void clear() {
    set(0, 0, 0, 0);
  }

  /** Adds a multiple of an independent score. */
  void add(double factor, Score other) {
    double square = factor * factor;
    sum += factor * other.sum;
    variance += square * other.variance;
    third += square * factor * other.third;
    fourth += square * square * other.fourth;
  }

  /** Whether the sum could have been other than it is. */
  boolean varies() {
    return variance > 0;
  }

  double sum() {
    return sum;
  }

  /** The square of the standardised sum. */
  double squared() {
    return sum * sum / variance;
  }

  double skewness() {
    return third / (variance * Math.sqrt(variance));
  }

  /** The excess over the normal law's. */
  double kurtosis() {
    return fourth / (variance * variance);
  }
}
