package org.fmcit.internal.residual;

import java.util.List;
import org.fmcit.internal.residual.coding.ConditionSet;

/** Asks whether the residuals of a regression still depend on its conditions. */
public final class Leftover {
  /** Among more covariates, the {@link Nuisance} functions overlook too much to vouch for a fit. */
  public static final int MOST_COVARIATES = 4;

  /** The deviations by which a chi-squared must pass its mean. */
  private static final double DEVIATIONS = 3;

  /** The share of a polynomial's variance below which projecting it out does as well as a flow. */
  private static final double LEAST_SHARE = 0.01;

  private Leftover() {}

  /**
   * Whether the centre, spread, skew or tails of the noise may change with the conditions, by a
   * likelihood-ratio test of each of its polynomials on the nuisance functions. Differences between
   * cells do not count, since centring removes them exactly.
   */
  public static boolean dependsOn(End.Noise noise, Nuisance nuisance) {
    ConditionSet set = nuisance.set();
    if (set.isStratified()) {
      return false;
    }
    if (set.covariates().size() > MOST_COVARIATES) {
      return true;
    }
    Polynomials.Fit given = Polynomials.fit(List.of(noise), nuisance, true);
    Polynomials.Fit alone = Polynomials.fit(List.of(noise), nuisance.meansOnly(), false);
    double degrees = alone.freeRows() - given.freeRows();
    double chance = degrees + DEVIATIONS * Math.sqrt(2 * degrees);
    // Bartlett's factor.
    double rows = given.freeRows() + degrees / 2;
    for (int degree = 0; degree < Polynomials.DEGREE; degree++) {
      double statistic = rows * Math.log(alone.rest(degree) / given.rest(degree));
      if (statistic > Math.max(chance, degrees + LEAST_SHARE * rows)) {
        return true;
      }
    }
    return false;
  }
}
