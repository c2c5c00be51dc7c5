package org.fmcit.baselines.internal;

import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.fmcit.Seed;

/** Random orders of rows. */
public final class Shuffles {
  private Shuffles() {}

  /** The numbers below {@code count} in an order that the seed decides. */
  public static int[] of(int count, Seed seed) {
    return ArraySampler.shuffle(seed.random(), PermutationSampler.natural(count));
  }
}
