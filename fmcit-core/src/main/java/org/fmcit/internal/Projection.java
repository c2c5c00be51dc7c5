package org.fmcit.internal;

/**
 * Works from inner products alone: projects some columns out of two groups of columns, A and B, and
 * orthonormalises each group in order. A column that the earlier ones already span is dropped.
 */
public final class Projection {
  /** The share of its squared length that a column must keep; well above single-precision error. */
  private static final double SMALLEST_REST = 1e-4;

  /**
   * Functions of correlated conditions are nearly collinear. This share on their diagonal outweighs
   * the rounding of their products, which would otherwise grow until every later column is dropped.
   */
  private static final double RIDGE = 4e-5;

  private final double[][] factor;
  private final double[] inversePivots;
  private final int firstA;
  private final int firstB;

  /**
   * Factorises by Cholesky, in place.
   *
   * @param gram the lower triangle of inner products: the projected columns, then A, then B
   */
  public Projection(double[][] gram, int firstA, int firstB) {
    this.factor = gram;
    this.firstA = firstA;
    this.firstB = firstB;
    inversePivots = new double[gram.length];
    for (int i = 0; i < gram.length; i++) {
      double[] row = gram[i];
      double rest = row[i] * (i < firstA ? 1 + RIDGE : 1);
      for (int j = 0; j < i; j++) {
        if (isCross(i, j)) {
          row[j] -= dot(row, gram[j], 0, firstA);
        } else {
          double known =
              j < firstB
                  ? dot(row, gram[j], 0, j)
                  : dot(row, gram[j], 0, firstA) + dot(row, gram[j], firstB, j);
          row[j] = (row[j] - known) * inversePivots[j];
          rest -= row[j] * row[j];
        }
      }
      inversePivots[i] = rest > SMALLEST_REST * row[i] ? 1 / Math.sqrt(rest) : 0;
    }
  }

  private boolean isCross(int i, int j) {
    return i >= firstB && j >= firstA && j < firstB;
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int k = from;
    for (; k + 1 < to; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd + (k < to ? a[k] * b[k] : 0);
  }

  /** The number of columns in this range that were kept. */
  public int rank(int from, int to) {
    int rank = 0;
    for (int i = from; i < to; i++) {
      rank += inversePivots[i] > 0 ? 1 : 0;
    }
    return rank;
  }

  /** The squared length of a column once the earlier ones are projected out; zero if dropped. */
  public double rest(int column) {
    double inverse = inversePivots[column];
    return inverse > 0 ? 1 / (inverse * inverse) : 0;
  }

  /** The inner products of the new A with the new B; zero for dropped columns. */
  public double[][] correlations() {
    double[][] cross = new double[firstB - firstA][factor.length - firstB];
    for (int a = 0; a < cross.length; a++) {
      for (int b = 0; b < cross[a].length; b++) {
        double value = factor[firstB + b][firstA + a];
        for (int k = 0; k < a; k++) {
          value -= factor[firstA + a][firstA + k] * cross[k][b];
        }
        cross[a][b] = value * inversePivots[firstA + a];
      }
    }
    for (double[] row : cross) {
      for (int b = 0; b < row.length; b++) {
        for (int k = 0; k < b; k++) {
          row[b] -= factor[firstB + b][firstB + k] * row[k];
        }
        row[b] *= inversePivots[firstB + b];
      }
    }
    return cross;
  }

  /** The weights on the original columns that give this column of the new A or B. */
  public double[] weights(int column) {
    double[] weights = new double[factor.length];
    weights[column] = 1;
    for (int i = column; i >= 0; i--) {
      weights[i] *= inversePivots[i];
      for (int j = 0; j < i; j++) {
        weights[j] -= isCross(i, j) ? 0 : factor[i][j] * weights[i];
      }
    }
    return weights;
  }
}
