package org.fmcit.internal.residual;

import org.fmcit.internal.Tails;

/**
 * A sum of squared, uncorrelated, standardised scores, referred to the shifted gamma law with its
 * first three cumulants. For normal scores that is the chi-squared law.
 *
 * <p>A score from a sparse table is mostly near zero and now and then huge. Such a square is
 * weighted down by its variance, so that a chance meeting of two rare levels decides nothing.
 */
final class SquareSum {
  private static final double NORMAL_VARIANCE = 2;

  private int count;
  private double unweighted;
  private double surplus;
  private double variance;
  private double third;

  void add(Score score) {
    add(score.squared(), score.skewness(), score.kurtosis());
  }

  /** Adds the square of a score of variance 1 that has this skewness and excess kurtosis. */
  void add(double square, double skewness, double kurtosis) {
    double own = Math.max(0, NORMAL_VARIANCE + kurtosis);
    // The sixth cumulant is taken as that of a Poisson count, and a scaled chi-squared is the
    // floor.
    double ownThird =
        Math.max(
            2 * own * own,
            kurtosis > 0 ? 8 + 12 * kurtosis + 10 * skewness * skewness + kurtosis * kurtosis : 0);
    double weight = NORMAL_VARIANCE / Math.max(NORMAL_VARIANCE, own);
    count++;
    unweighted += square;
    surplus += weight * (square - 1);
    variance += weight * weight * own;
    third += weight * weight * weight * ownThird;
  }

  int count() {
    return count;
  }

  /** The plain sum of the squares. */
  double statistic() {
    return unweighted;
  }

  double pValue() {
    if (variance < 1e-6) {
      return 1;
    }
    double scale = third / (2 * variance);
    double shape = variance / (scale * scale);
    return Tails.gamma(shape, shape + surplus / scale);
  }
}
