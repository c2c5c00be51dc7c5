package org.fmcit.sim;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.InputException;
import org.fmcit.Seed;

/** One stream of random columns, all of the same length. */
final class Draws {
  private static final long MEGABYTE = 1 << 20;

  private final int rows;
  private final UniformRandomProvider random;

  Draws(Seed seed, int rows) {
    this.rows = rows;
    this.random = seed.random();
  }

  /** Refuses a table that the heap cannot hold twice, as drawing it needs. */
  static void checkFits(int rows, long columns) {
    long needed = 2L * Double.BYTES * rows * columns / MEGABYTE;
    long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
    if (needed > heap) {
      throw new InputException(
          "Drawing "
              + rows
              + " rows of "
              + columns
              + " columns needs "
              + needed
              + " MB, but Java has "
              + heap
              + " MB. Ask for less, or raise the limit with -Xmx.");
    }
  }

  UniformRandomProvider random() {
    return random;
  }

  /** The seed of another stream. */
  Seed fork() {
    return new Seed(random.nextLong());
  }

  double[] column(IntToDoubleFunction cell) {
    double[] values = new double[rows];
    Arrays.setAll(values, cell);
    return values;
  }

  double[] normal() {
    return ZigguratSampler.NormalizedGaussian.of(random).samples(rows).toArray();
  }

  double[] studentT(double degrees) {
    return TSampler.of(random, degrees).samples(rows).toArray();
  }

  double[] gumbel() {
    return ZigguratSampler.Exponential.of(random)
        .samples(rows)
        .map(waiting -> -StrictMath.log(waiting))
        .toArray();
  }

  int poisson(double mean) {
    return PoissonSampler.of(random, mean).sample();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A random sign times a uniform size. */
  double weight(double low, double high) {
    return (random.nextBoolean() ? 1 : -1) * random.nextDouble(low, high);
  }
}
