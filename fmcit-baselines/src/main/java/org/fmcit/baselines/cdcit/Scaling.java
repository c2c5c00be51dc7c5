package org.fmcit.baselines.cdcit;

import java.util.Arrays;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Tails;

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
        .map(rank -> Tails.normalQuantile((rank - 0.5) / ranks.length))
        .toArray();
  }
}
