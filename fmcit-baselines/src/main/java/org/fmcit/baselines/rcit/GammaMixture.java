package org.fmcit.baselines.rcit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.internal.Tails;

/**
 * LPB4: the tail of a weighted sum of χ² variables from the mixture of four gamma laws of one shape
 * that matches its first eight moments (Lindsay, Pilla and Basak 2000).
 */
final class GammaMixture {
  private static final int COMPONENTS = 4;
  private static final int MOST_EVALUATIONS = 1000;

  private final double[] moments = new double[2 * COMPONENTS + 1];

  private GammaMixture(double[] weights) {
    double[] cumulants = new double[moments.length];
    moments[0] = 1;
    for (int r = 1; r < moments.length; r++) {
      cumulants[r] = WeightedChiSquared.cumulant(weights, r);
      double binomial = 1;
      for (int j = 1; j <= r; j++) {
        moments[r] += binomial * cumulants[j] * moments[r - j];
        binomial = binomial * (r - j) / j;
      }
    }
  }

  /** The upper tail; by the three-moment rule if there are few weights or no such mixture. */
  static double tail(double statistic, double[] weights) {
    OptionalDouble p = OptionalDouble.empty();
    if (weights.length >= COMPONENTS) {
      double total = Arrays.stream(weights).sum();
      double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
      p = new GammaMixture(shares).tail(statistic / total);
    }
    return p.orElseGet(() -> WeightedChiSquared.hbeTail(statistic, weights));
  }

  private OptionalDouble tail(double statistic) {
    try {
      double delta = inverseShape();
      double[] scaled = scaledMoments(delta);
      double[] means = means(scaled);
      double[] shares = shares(means, scaled);
      double p = 0;
      for (int j = 0; j < COMPONENTS; j++) {
        // Where one weight dominates, rounding can give a "mixture" that is no law at all.
        if (!(delta > 0 && means[j] > 0 && shares[j] >= 0)) {
          return OptionalDouble.empty();
        }
        p += shares[j] * Tails.gamma(1 / delta, statistic / (delta * means[j]));
      }
      return OptionalDouble.of(Math.min(1, p));
    } catch (MathArithmeticException
        | MathIllegalArgumentException
        | MathIllegalStateException noRootOrSingular) {
      return OptionalDouble.empty();
    }
  }

  private double inverseShape() {
    double delta = moments[2] / (moments[1] * moments[1]) - 1;
    for (int order = 2; order <= COMPONENTS; order++) {
      int size = order + 1;
      delta =
          new BrentSolver(1e-14, 1e-14, 0)
              .solve(
                  MOST_EVALUATIONS, d -> hankel(scaledMoments(d), size).getDeterminant(), 0, delta);
    }
    return delta;
  }

  /** The moments of the mixing law if each component has the shape 1 / delta. */
  private double[] scaledMoments(double delta) {
    double[] scaled = new double[moments.length];
    double divisor = 1;
    for (int r = 0; r < moments.length; r++) {
      scaled[r] = moments[r] / divisor;
      divisor *= 1 + r * delta;
    }
    return scaled;
  }

  private static double[] means(double[] scaled) {
    double[] right = new double[COMPONENTS];
    Arrays.setAll(right, r -> -scaled[COMPONENTS + r]);
    // The roots of a polynomial are the eigenvalues of its companion matrix.
    double[] coefficients = solve(hankel(scaled, COMPONENTS), right);
    RealMatrix companion = MatrixUtils.createRealMatrix(COMPONENTS, COMPONENTS);
    for (int r = 0; r < COMPONENTS; r++) {
      companion.setEntry(r, COMPONENTS - 1, -coefficients[r]);
      if (r > 0) {
        companion.setEntry(r, r - 1, 1);
      }
    }
    return new EigenDecomposition(companion).getRealEigenvalues();
  }

  private static double[] shares(double[] means, double[] scaled) {
    double[][] powers = new double[COMPONENTS][COMPONENTS];
    for (int r = 0; r < COMPONENTS; r++) {
      for (int j = 0; j < COMPONENTS; j++) {
        powers[r][j] = Math.pow(means[j], r);
      }
    }
    return solve(decompose(powers), Arrays.copyOf(scaled, COMPONENTS));
  }

  private static LUDecomposition hankel(double[] values, int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(values, i, i + size));
    return decompose(rows);
  }

  private static LUDecomposition decompose(double[][] rows) {
    return new LUDecomposition(MatrixUtils.createRealMatrix(rows), Double.MIN_NORMAL);
  }

  private static double[] solve(LUDecomposition matrix, double[] right) {
    return matrix.getSolver().solve(new ArrayRealVector(right)).toArray();
  }
}
