package org.fmcit.baselines.internal.kernel;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Seed;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Cholesky;
import org.fmcit.internal.linalg.Matrix;
import org.fmcit.internal.linalg.Multiplier;

/**
 * Estimates what cutting the small eigenvalues of a matrix takes from its weighted trace, for the
 * price of one Cholesky factor instead of an eigendecomposition.
 *
 * <p>The sharp cut at τ is replaced by λ g⁴ with g = σ / (λ + σ) and σ = 3τ. That has the same mass
 * when the eigenvalues are spread evenly on a logarithmic scale, as a kernel's roughly are. The
 * trace comes from fixed vectors of signs (Hutchinson 1990).
 */
final class SmallEigenvalues {
  private static final int PROBES = 32;
  private static final int POWER_STEPS = 12;
  private static final Seed SIGNS = new Seed(0);

  private SmallEigenvalues() {}

  /**
   * About Σ w_i S_ii, where S is the part of a with eigenvalues below a share of the largest.
   *
   * @param a positive semidefinite, with its upper half given; it is overwritten
   */
  static double weightedTrace(Matrix a, double[] weights, double share, Algebra algebra) {
    UniformRandomProvider random = SIGNS.random();
    a.mirrorUpper();
    double shift = 3 * share * largestEigenvalue(a, random, algebra);
    a.addToDiagonal(shift);
    Cholesky cholesky = algebra.cholesky();
    if (!(shift > 0) || !cholesky.factor(a)) {
      return 0;
    }
    Matrix probes = Matrix.zeros(a.rows(), PROBES);
    for (int i = 0; i < a.rows(); i++) {
      for (int k = 0; k < PROBES; k++) {
        probes.set(i, k, (random.nextBoolean() ? shift : -shift) * Math.sqrt(weights[i]));
      }
    }
    // Each solve raises the power of g in the squared length by one, and λ g⁴ = σ (g³ − g⁴).
    cholesky.solveTransposed(a, probes);
    cholesky.solve(a, probes);
    cholesky.solveTransposed(a, probes);
    double third = shift * probes.sumOfSquares();
    cholesky.solve(a, probes);
    double fourth = shift * shift * probes.sumOfSquares();
    return shift * (third - fourth) / PROBES;
  }

  private static double largestEigenvalue(Matrix a, UniformRandomProvider random, Algebra algebra) {
    Multiplier multiplier = algebra.multiplier();
    double[] vector = new double[a.rows()];
    Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
    double length = MathArrays.safeNorm(vector);
    for (int step = 0; step < POWER_STEPS && length > 0; step++) {
      MathArrays.scaleInPlace(1 / length, vector);
      vector = multiplier.times(vector, a);
      length = MathArrays.safeNorm(vector);
    }
    return length;
  }
}
