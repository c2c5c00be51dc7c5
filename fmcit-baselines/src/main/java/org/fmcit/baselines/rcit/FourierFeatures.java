package org.fmcit.baselines.rcit;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.MedianDistance;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;

/** Random Fourier features of a Gaussian kernel (Rahimi and Recht 2007), standardised. */
final class FourierFeatures {
  private static final int ROWS_FOR_WIDTH = 500;

  private final Algebra algebra;

  FourierFeatures(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Writes one feature of the columns into each row of the matrix. */
  void fill(Matrix features, double[][] columns, Seed seed) {
    int n = features.columns();
    double width = MedianDistance.of(columns, Math.min(n, ROWS_FOR_WIDTH), algebra);
    UniformRandomProvider random = seed.random();
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] turns = new double[n];
    for (int feature = 0; feature < features.rows(); feature++) {
      Arrays.fill(turns, random.nextDouble());
      for (double[] column : columns) {
        double frequency = normal.sample() / (2 * Math.PI * width);
        for (int i = 0; i < n; i++) {
          turns[i] += frequency * column[i];
        }
      }
      algebra.routines().cosineOfTurns(turns);
      features.setRow(feature, Standardised.of(turns));
    }
  }
}
