package org.fmcit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Seed;

/**
 * The randomized dependence coefficient of two scalars (Lopez-Paz, Hennig and Schoelkopf 2013),
 * with fixed projections. The sine features are nearly collinear, so the canonical correlation is
 * taken between the singular vectors that stand clear of rounding.
 */
public final class Rdc {
  private static final double SMALLEST_SINGULAR_SHARE = 1e-6;

  private final Side left;
  private final Side right;

  /** The coefficient for samples of this size, with {@code features} sines of the given scale. */
  public Rdc(int rows, int features, double scale, Seed seed) {
    left = new Side(rows, features, scale, seed.derive("x"));
    right = new Side(rows, features, scale, seed.derive("y"));
  }

  public double of(double[] x, double[] y) {
    return against(y).applyAsDouble(x);
  }

  /** The coefficient as a function of x, for many x and one y. */
  public ToDoubleFunction<double[]> against(double[] y) {
    double[][] ofY = right.basis(y);
    return x -> largestCorrelation(left.basis(x), ofY);
  }

  private static double largestCorrelation(double[][] a, double[][] b) {
    if (a.length == 0 || b.length == 0) {
      return 0;
    }
    double[][] cross = new double[a.length][b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        for (int row = 0; row < a[i].length; row++) {
          cross[i][j] += a[i][row] * b[j][row];
        }
      }
    }
    return Math.min(
        1, new SingularValueDecomposition(new Array2DRowRealMatrix(cross, false)).getNorm());
  }

  /** The random features of one argument. */
  private static final class Side {
    private final double[] slopes;
    private final double[] phases;

    /** Without ties the ranks are always 1 to n, so one decomposition serves every sample. */
    private final Lazy<double[][]> untied;

    Side(int rows, int features, double scale, Seed seed) {
      ZigguratSampler.NormalizedGaussian normal =
          ZigguratSampler.NormalizedGaussian.of(seed.random());
      slopes = normal.samples(features).map(z -> z * scale / 2).toArray();
      phases = normal.samples(features).map(z -> z * scale / 2).toArray();
      untied =
          new Lazy<>(() -> decompose(IntStream.rangeClosed(1, rows).asDoubleStream().toArray()));
    }

    double[][] basis(double[] values) {
      int[] order = Ranks.order(values);
      for (int i = 1; i < order.length; i++) {
        if (values[order[i]] == values[order[i - 1]]) {
          boolean constant = values[order[0]] == values[order[order.length - 1]];
          return constant ? new double[0][] : decompose(Ranks.mean(values));
        }
      }
      double[][] sorted = untied.get();
      double[][] basis = new double[sorted.length][order.length];
      for (int k = 0; k < sorted.length; k++) {
        for (int i = 0; i < order.length; i++) {
          basis[k][order[i]] = sorted[k][i];
        }
      }
      return basis;
    }

    private double[][] decompose(double[] ranks) {
      int rows = ranks.length;
      double[][] features = new double[rows][slopes.length];
      for (int k = 0; k < slopes.length; k++) {
        double mean = 0;
        for (int row = 0; row < rows; row++) {
          features[row][k] = Math.sin(ranks[row] / rows * slopes[k] + phases[k]);
          mean += features[row][k] / rows;
        }
        for (double[] feature : features) {
          feature[k] -= mean;
        }
      }
      SingularValueDecomposition svd =
          new SingularValueDecomposition(new Array2DRowRealMatrix(features, false));
      double[] singular = svd.getSingularValues();
      List<double[]> kept = new ArrayList<>();
      for (int k = 0;
          k < singular.length && singular[k] > SMALLEST_SINGULAR_SHARE * singular[0];
          k++) {
        kept.add(svd.getU().getColumn(k));
      }
      return kept.toArray(double[][]::new);
    }
  }
}
