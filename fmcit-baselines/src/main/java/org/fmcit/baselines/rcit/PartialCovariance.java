package org.fmcit.baselines.rcit;

import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.baselines.internal.kernel.Spectrum;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Tails;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Cholesky;
import org.fmcit.internal.linalg.Matrix;
import org.fmcit.internal.linalg.Multiplier;

/** The covariance C of the features of X and of Y, given those of the conditions. */
final class PartialCovariance {
  private static final double RIDGE = 1e-10;

  /** An eigenvalue below this share of the largest is rounding noise. */
  private static final double NOISE = 1e-14;

  private final Multiplier multiplier;
  private final int rows;
  private final int count;
  private final Matrix residualsX;
  private final Matrix residualsY;

  /** The covariance times n − 1. */
  private final Matrix scatter;

  /**
   * Each feature is a row.
   *
   * @param ends the features of X and then as many of Y; they are replaced by their residuals
   */
  PartialCovariance(Matrix ends, Matrix given, Algebra algebra) {
    multiplier = algebra.multiplier();
    rows = ends.columns();
    count = ends.rows() / 2;
    residualsX = ends.rowRange(0, count);
    residualsY = ends.rowRange(count, 2 * count);
    scatter = multiplier.times(residualsX, residualsY.transposed());
    if (given.rows() > 0) {
      Cholesky cholesky = algebra.cholesky();
      Matrix factor = factorWithRidge(multiplier.timesOwnTranspose(given), cholesky);
      Matrix slopes = multiplier.times(given, ends.transposed());
      cholesky.solveTransposed(factor, slopes);
      multiplier.add(
          -1,
          slopes.transposed().rowRange(0, count),
          slopes.block(0, count, given.rows(), count),
          scatter);
      cholesky.solve(factor, slopes);
      multiplier.add(-1, slopes.transposed(), given, ends);
    }
  }

  /** n ‖C‖². */
  double statistic() {
    return statisticOf(scatter);
  }

  TestResult result(double p) {
    return TestResult.of(statistic(), p, rows);
  }

  /** The weights of the statistic's null law. */
  double[] nullWeights() {
    return Spectrum.valuesAbove(productMoments(), NOISE);
  }

  /** The test of n vec(C)ᵀ Π⁺ vec(C), with as many degrees of freedom as C has entries. */
  TestResult normalised() {
    Spectrum spectrum = Spectrum.pairsAbove(productMoments(), NOISE);
    Matrix vectors = spectrum.vectors();
    double statistic = 0;
    for (int k = 0; k < vectors.rows(); k++) {
      double projection = 0;
      for (int entry = 0; entry < count * count; entry++) {
        projection +=
            vectors.get(k, entry) * scatter.get(entry / count, entry % count) / (rows - 1);
      }
      statistic += rows * projection * projection / spectrum.value(k);
    }
    return TestResult.of(statistic, Tails.chiSquared(count * count, statistic), rows);
  }

  /** The test against the statistics of shuffled residuals of X. */
  TestResult permuted(int repeats, Seed seed, Context context) {
    double statistic = statisticOf(multiplier.times(residualsX, residualsY.transposed()));
    Matrix shuffled = Matrix.zeros(count, rows);
    double[] draws = new double[repeats];
    for (int draw = 0; draw < repeats; draw++) {
      context.checkCancelled();
      int[] order = Ranks.permutation(rows, seed.derive(draw));
      for (int feature = 0; feature < count; feature++) {
        for (int i = 0; i < rows; i++) {
          shuffled.set(feature, i, residualsX.get(feature, order[i]));
        }
      }
      draws[draw] = statisticOf(multiplier.times(shuffled, residualsY.transposed()));
    }
    return TestResult.of(statistic, WeightedChiSquared.shareAbove(statistic, draws), rows);
  }

  private double statisticOf(Matrix products) {
    return rows * products.sumOfSquares() / (rows - 1) / (rows - 1);
  }

  /** Π: the second moments of the products of a residual of X and one of Y. */
  private Matrix productMoments() {
    Matrix products = Matrix.zeros(count * count, rows);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        for (int i = 0; i < rows; i++) {
          products.set(a * count + b, i, residualsX.get(a, i) * residualsY.get(b, i));
        }
      }
    }
    Matrix moments = multiplier.timesOwnTranspose(products);
    moments.assign(moments, 1.0 / rows);
    return moments;
  }

  private Matrix factorWithRidge(Matrix products, Cholesky cholesky) {
    for (double ridge = RIDGE; ridge < 1; ridge *= 10) {
      Matrix factor = products.copy();
      factor.addToDiagonal(ridge * (rows - 1));
      if (cholesky.factor(factor)) {
        return factor;
      }
    }
    throw new IllegalStateException("A covariance matrix is not positive definite.");
  }
}
