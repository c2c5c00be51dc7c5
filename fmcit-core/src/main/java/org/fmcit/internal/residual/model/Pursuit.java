package org.fmcit.internal.residual.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.fmcit.Seed;
import org.fmcit.internal.residual.coding.Covariate;
import org.fmcit.internal.residual.coding.Vectors;

/**
 * Looks for the direction among a few covariates along which a column is most nearly a curve
 * (Friedman and Stuetzle 1981). A plane cannot find it if the curve rises and falls.
 */
final class Pursuit {
  /** With more covariates, no affordable number of directions comes near the right one. */
  static final int MOST_COVARIATES = 6;

  private static final int DIRECTIONS_PER_COVARIATE = 32;
  private static final int MOST_ROWS = 400;
  private static final int BINS = 24;

  /** The bins span this many deviations on either side. */
  private static final float REACH = 3;

  /** The directions are a fixed design, not part of a test's randomness. */
  private static final Seed DESIGN = new Seed(0);

  private Pursuit() {}

  /** Each row's position along the best direction. */
  static float[] index(List<Covariate> covariates, float[] response) {
    int[] rows = new int[Math.min(MOST_ROWS, response.length)];
    Arrays.setAll(rows, i -> (int) ((long) i * response.length / rows.length));
    List<float[]> lines = covariates.stream().map(c -> c.lines().get(0)).toList();
    List<float[]> sampled = lines.stream().map(line -> Vectors.select(line, rows)).toList();
    float[] values = Vectors.select(response, rows);
    UnitSphereSampler sphere = UnitSphereSampler.of(DESIGN.random(), lines.size());
    double[] best = new double[lines.size()];
    double highest = -1;
    for (int tried = 0; tried < DIRECTIONS_PER_COVARIATE * lines.size(); tried++) {
      double[] direction = sphere.sample();
      double explained = explained(combine(sampled, direction), values);
      if (explained > highest) {
        highest = explained;
        best = direction;
      }
    }
    return combine(lines, best);
  }

  private static float[] combine(List<float[]> lines, double[] direction) {
    float[] index = new float[lines.get(0).length];
    for (int i = 0; i < direction.length; i++) {
      Vectors.add(index, (float) direction[i], lines.get(i));
    }
    return index;
  }

  /** The sum of squares between the bins of an index. */
  private static double explained(float[] index, float[] values) {
    float scale = (float) (BINS / (2 * REACH * Math.sqrt(Vectors.variance(index)) + 1e-9));
    double[] sums = new double[BINS];
    int[] counts = new int[BINS];
    for (int row = 0; row < index.length; row++) {
      int bin = Math.max(0, Math.min(BINS - 1, (int) (index[row] * scale + BINS / 2f)));
      sums[bin] += values[row];
      counts[bin]++;
    }
    double squares = 0;
    for (int bin = 0; bin < BINS; bin++) {
      squares += sums[bin] * sums[bin] / Math.max(1, counts[bin]);
    }
    return squares;
  }
}
