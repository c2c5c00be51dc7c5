package org.fmcit.internal.linalg;

/**
 * The factorisation S = UᵀU and its triangular solves. They halve their matrices recursively, so
 * that nearly all the work is in matrix products. An instance serves one thread.
 */
public final class Cholesky {
  private static final int LEAF = 24;

  private final Routines routines;
  private final Multiplier multiplier;
  private final double[] weights = new double[LEAF];

  Cholesky(Routines routines) {
    this.routines = routines;
    this.multiplier = new Multiplier(routines);
  }

  /**
   * Replaces the upper triangle of s by U. The cells below it are not read, and are left undefined.
   *
   * @return whether s was positive definite; if not, its cells are spoilt
   */
  public boolean factor(Matrix s) {
    int n = s.rows();
    if (n <= LEAF) {
      return factorLeaf(s);
    }
    int half = split(n);
    Matrix first = s.block(0, 0, half, half);
    Matrix side = s.block(0, half, half, n - half);
    Matrix rest = s.block(half, half, n - half, n - half);
    if (!factor(first)) {
      return false;
    }
    solveTransposed(first, side);
    multiplier.addUpper(-1, side.transposed(), side, rest);
    return factor(rest);
  }

  /**
   * Replaces b by S⁻¹ b, and the upper triangle of s by U.
   *
   * @return whether s was positive definite; if not, b is as it was
   */
  public boolean solveSystem(Matrix s, Matrix b) {
    if (!factor(s)) {
      return false;
    }
    solveTransposed(s, b);
    solve(s, b);
    return true;
  }

  /** Replaces b by U⁻ᵀ b. */
  public void solveTransposed(Matrix u, Matrix b) {
    int n = u.rows();
    if (n <= LEAF) {
      for (int i = 0; i < n; i++) {
        substitute(u.transposed(), b, i, 0, i);
      }
      return;
    }
    int half = split(n);
    solveTransposed(u.block(0, 0, half, half), b.rowRange(0, half));
    multiplier.add(
        -1,
        u.block(0, half, half, n - half).transposed(),
        b.rowRange(0, half),
        b.rowRange(half, n));
    solveTransposed(u.block(half, half, n - half, n - half), b.rowRange(half, n));
  }

  /** Replaces b by U⁻¹ b. */
  public void solve(Matrix u, Matrix b) {
    int n = u.rows();
    if (n <= LEAF) {
      for (int i = n - 1; i >= 0; i--) {
        substitute(u, b, i, i + 1, n);
      }
      return;
    }
    int half = split(n);
    solve(u.block(half, half, n - half, n - half), b.rowRange(half, n));
    multiplier.add(-1, u.block(0, half, half, n - half), b.rowRange(half, n), b.rowRange(0, half));
    solve(u.block(0, 0, half, half), b.rowRange(0, half));
  }

  /** Solves for one row of b, given its solved rows from {@code from} up to {@code to}. */
  private void substitute(Matrix triangle, Matrix b, int row, int from, int to) {
    for (int k = from; k < to; k++) {
      weights[k - from] = -triangle.get(row, k);
    }
    int at = b.index(row, 0);
    routines.addRows(
        weights, to - from, b.cells, b.index(from, 0), b.rowStep, b.cells, at, b.columns());
    double scale = 1 / triangle.get(row, row);
    for (int j = at; j < at + b.columns(); j++) {
      b.cells[j] *= scale;
    }
  }

  private static boolean factorLeaf(Matrix s) {
    for (int i = 0; i < s.rows(); i++) {
      for (int j = i; j < s.rows(); j++) {
        double rest = s.get(i, j);
        for (int k = 0; k < i; k++) {
          rest -= s.get(k, i) * s.get(k, j);
        }
        if (j == i && !(rest > 0)) {
          return false;
        }
        s.set(i, j, j == i ? Math.sqrt(rest) : rest / s.get(i, i));
      }
    }
    return true;
  }

  /** About half, in whole leaves. */
  private static int split(int n) {
    return (n + LEAF) / (2 * LEAF) * LEAF;
  }
}
