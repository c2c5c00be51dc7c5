package org.fmcit.baselines.internal.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;

/** The matrix G with entries exp(−θ ‖a_i − a_j‖² / 2) for the rows a of some columns. */
public final class GaussianKernel {
  /** The largest error in an entry of a factor of low rank. */
  private static final double TOLERANCE = 1e-13;

  private static final double FULL_RANK_JITTER = 1e-11;
  private static final int SMALL_RANK = 64;

  /** An error still this large after a quarter of the steps will not reach the tolerance. */
  private static final double HOPELESS = 0.02;

  private final double[][] columns;
  private final double theta;
  private final Algebra algebra;
  private final int n;

  public GaussianKernel(double[][] columns, double theta, Algebra algebra) {
    this.columns = columns;
    this.theta = theta;
    this.algebra = algebra;
    this.n = columns[0].length;
  }

  /** The Cholesky factor of G + jitter · I. The jitter grows tenfold until there is one. */
  public Matrix cholesky(double jitter) {
    double[] cells = new double[n * n];
    Matrix matrix = Matrix.over(cells, n, n);
    for (double added = jitter; added < 1; added *= 10) {
      fillUpper(cells);
      matrix.addToDiagonal(added);
      if (algebra.cholesky().factor(matrix)) {
        for (int i = 0; i < n; i++) {
          Arrays.fill(cells, i * n, i * n + i, 0);
        }
        return matrix;
      }
    }
    throw new IllegalStateException("A kernel matrix is not positive definite.");
  }

  /** The Cholesky factor of HGH + ridge · I, where H centres. Only the upper half is defined. */
  Matrix centredCholesky(double ridge) {
    double[] cells = new double[n * n];
    fillUpper(cells);
    double[] means = new double[n];
    for (int i = 0; i < n; i++) {
      double sum = cells[i * n + i];
      for (int j = i + 1; j < n; j++) {
        sum += cells[i * n + j];
        means[j] += cells[i * n + j];
      }
      means[i] = (means[i] + sum) / n;
    }
    double grandMean = Arrays.stream(means).sum() / n;
    for (int i = 0; i < n; i++) {
      double shift = grandMean - means[i];
      for (int j = i; j < n; j++) {
        cells[i * n + j] += shift - means[j];
      }
    }
    Matrix matrix = Matrix.over(cells, n, n);
    matrix.addToDiagonal(ridge);
    if (!algebra.cholesky().factor(matrix)) {
      throw new IllegalStateException("A kernel matrix is not positive definite.");
    }
    return matrix;
  }

  /** A matrix F with FᵀF = G up to rounding. It has few rows if G has a low numerical rank. */
  Factor factor() {
    return lowRankFactor()
        .map(rows -> new Factor(rows, false))
        .orElseGet(() -> new Factor(cholesky(FULL_RANK_JITTER), true));
  }

  /** A factor, and whether it is upper triangular. */
  record Factor(Matrix matrix, boolean triangular) {}

  /** Cholesky with pivoting (Fine and Scheinberg 2001), which reads only the rows it picks. */
  private Optional<Matrix> lowRankFactor() {
    int limit = Math.min(n, Math.max(SMALL_RANK, n / 3));
    double[] cells = new double[Math.min(limit, SMALL_RANK) * n];
    double[] weights = new double[limit];
    double[] errors = new double[n];
    Arrays.fill(errors, 1);
    for (int rank = 0; ; rank++) {
      int pivot = indexOfLargest(errors);
      double error = errors[pivot];
      if (error <= TOLERANCE) {
        return Optional.of(Matrix.over(cells, rank, n));
      }
      if (rank == limit || (rank >= Math.max(SMALL_RANK, limit / 4) && error > HOPELESS)) {
        return Optional.empty();
      }
      int at = rank * n;
      if (at == cells.length) {
        cells = Arrays.copyOf(cells, Math.min(limit, 2 * rank) * n);
      }
      fillRow(pivot, 0, cells, at);
      for (int k = 0; k < rank; k++) {
        weights[k] = -cells[k * n + pivot];
      }
      algebra.routines().addRows(weights, rank, cells, 0, n, cells, at, n);
      double scale = 1 / Math.sqrt(error);
      for (int j = 0; j < n; j++) {
        cells[at + j] *= scale;
        errors[j] -= cells[at + j] * cells[at + j];
      }
      errors[pivot] = 0;
    }
  }

  private void fillUpper(double[] cells) {
    for (int i = 0; i < n; i++) {
      fillRow(i, i, cells, i * n + i);
    }
  }

  private void fillRow(int row, int from, double[] out, int at) {
    Interrupts.check();
    algebra.routines().squaredDistances(columns, row, from, n - from, out, at);
    algebra.routines().exp(-theta / 2, out, at, n - from);
  }

  private static int indexOfLargest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }
}
