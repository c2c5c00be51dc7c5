package org.fmcit.baselines.fastkci;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Seed;

/** Partitions rows by a mixture of unit Gaussians that is drawn, not fitted. */
final class RandomMixture {
  private RandomMixture() {}

  /** The rows of each component that got any. */
  static int[][] assign(double[][] columns, int components, double concentration, Seed seed) {
    UniformRandomProvider random = seed.random();
    double[][] centres = centres(columns, components, random);
    double[] logShares =
        components == 1
            ? new double[1]
            : Arrays.stream(DirichletSampler.symmetric(random, components, concentration).sample())
                .map(Math::log)
                .toArray();
    int[] labels = new int[columns[0].length];
    int[] sizes = new int[components];
    for (int row = 0; row < labels.length; row++) {
      double[] logOdds = logShares.clone();
      for (int c = 0; c < columns.length; c++) {
        for (int k = 0; k < components; k++) {
          double difference = columns[c][row] - centres[c][k];
          logOdds[k] -= difference * difference / 2;
        }
      }
      labels[row] = pick(logOdds, random);
      sizes[labels[row]]++;
    }
    int[][] blocks = new int[components][];
    Arrays.setAll(blocks, k -> new int[sizes[k]]);
    for (int row = labels.length - 1; row >= 0; row--) {
      blocks[labels[row]][--sizes[labels[row]]] = row;
    }
    return Arrays.stream(blocks).filter(rows -> rows.length > 0).toArray(int[][]::new);
  }

  private static double[][] centres(
      double[][] columns, int components, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[][] centres = new double[columns.length][components];
    for (int c = 0; c < columns.length; c++) {
      double mean = StatUtils.mean(columns[c]);
      double deviation = Math.sqrt(StatUtils.populationVariance(columns[c], mean));
      for (int k = 0; k < components; k++) {
        centres[c][k] = mean + deviation * normal.sample();
      }
    }
    return centres;
  }

  private static int pick(double[] logOdds, UniformRandomProvider random) {
    double best = StatUtils.max(logOdds);
    double[] cumulative = new double[logOdds.length];
    double total = 0;
    for (int k = 0; k < logOdds.length; k++) {
      total += Math.exp(logOdds[k] - best);
      cumulative[k] = total;
    }
    double target = random.nextDouble() * total;
    int k = 0;
    while (k < logOdds.length - 1 && cumulative[k] <= target) {
      k++;
    }
    return k;
  }
}
