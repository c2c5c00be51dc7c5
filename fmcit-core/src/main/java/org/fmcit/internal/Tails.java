package org.fmcit.internal;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Upper tails, computed directly so that small p-values keep their digits. */
public final class Tails {
  private Tails() {}

  /** The regularised upper incomplete gamma function Q(shape, x). */
  public static double gamma(double shape, double x) {
    if (x <= 0) {
      return 1;
    }
    // Far out the tail is below the smallest double, and the continued fraction may overflow.
    if (x > 1e4 + 100 * shape) {
      return 0;
    }
    return Math.max(0, Math.min(1, Gamma.regularizedGammaQ(shape, x)));
  }

  /** The upper tail of the chi-squared law; 1 without degrees of freedom. */
  public static double chiSquared(double degrees, double statistic) {
    if (degrees <= 0 || statistic <= 0) {
      return 1;
    }
    if (degrees == 1) {
      return twoSidedNormal(Math.sqrt(statistic));
    }
    if (degrees % 2 != 0 || degrees > 32 || statistic > 1000) {
      return gamma(degrees / 2, statistic / 2);
    }
    // A short Poisson sum: searches ask for these millions of times.
    double term = 1;
    double sum = 1;
    for (int k = 2; k < degrees; k += 2) {
      term *= statistic / k;
      sum += term;
    }
    return Math.min(1, sum * Math.exp(-statistic / 2));
  }

  /** The value below which a standard normal lies with this chance. */
  public static double normalQuantile(double chance) {
    return Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
  }

  /** The chance that a standard normal is further from zero than z. */
  public static double twoSidedNormal(double z) {
    return NormalTail.twoSided(z);
  }
}
