package org.fmcit.baselines.cdcit;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.internal.Ranks;

/** How columns are brought to the scale of the diffusion's noise. None changes what is tested. */
enum Scaling {
  /** The normal quantile of each value's rank. */
  NORMAL_SCORES,
  /** Mean 0 and standard deviation 1. */
  STANDARD,
  /** The values as they are. */
  NONE;

  double[] apply(double[] values) {
    return switch (this) {
      case NORMAL_SCORES -> scores(Ranks.mean(values));
      case STANDARD -> Standardised.of(values);
      case NONE -> values;
    };
  }

  /**
   * Scales the variable that the model generates. Normal scores put its ties in random order, since
   * a continuous model could not imitate them.
   */
  double[] applyToGenerated(double[] values, Seed seed) {
    if (this != NORMAL_SCORES) {
      return apply(values);
    }
    int[] ascending = Ranks.order(values, Ranks.permutation(values.length, seed));
    double[] ranks = new double[values.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[ascending[i]] = i + 1;
    }
    return scores(ranks);
  }

  private static double[] scores(double[] ranks) {
    return Arrays.stream(ranks)
        .map(rank -> Math.sqrt(2) * Erf.erfInv((2 * rank - 1) / ranks.length - 1))
        .toArray();
  }
}
