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
    return degrees <= 0 ? 1 : gamma(degrees / 2, statistic / 2);
  }

  /** The chance that a standard normal is further from zero than z. */
  public static double twoSidedNormal(double z) {
    return Math.min(1, Erf.erfc(Math.abs(z) / Math.sqrt(2)));
  }
}
