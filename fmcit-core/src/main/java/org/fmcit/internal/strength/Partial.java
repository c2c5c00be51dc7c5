package org.fmcit.internal.strength;

/**
 * A design made orthonormal by Cholesky's method, with one parent's columns last. The coordinates
 * from {@link #start} on then hold what that parent adds to the others. A column that the earlier
 * ones span gets the coordinate 0.
 */
final class Partial {
  private static final double SPANNED = 1e-8;

  final Design design;

  /** The first coordinate of the parent. */
  final int start;

  /** The degrees of freedom of the whole design. */
  final int rank;

  /** Those that the parent adds. */
  final int addedRank;

  private final int[] columns;
  private final double[][] lower;

  Partial(Design design, int parent) {
    this.design = design;
    columns = new int[design.width];
    start = list(parent, false, 0);
    list(parent, true, start);
    lower = new double[design.width][];
    int all = 0;
    int added = 0;
    for (int j = 0; j < lower.length; j++) {
      double[] row = new double[j + 1];
      for (int k = 0; k < j; k++) {
        row[k] = design.product(columns[j], columns[k]);
      }
      substitute(row, 0, j);
      double size = design.product(columns[j], columns[j]);
      double left = size - squares(row, 0, j);
      if (left > SPANNED * size) {
        row[j] = Math.sqrt(left);
        all++;
        added += j >= start ? 1 : 0;
      }
      lower[j] = row;
    }
    rank = all;
    addedRank = added;
  }

  private int list(int parent, boolean own, int from) {
    int next = from;
    for (int b = 0; b < design.blocks.size(); b++) {
      if (design.blocks.get(b).uses(parent) == own) {
        for (int column = design.offsets[b]; column < design.offsets[b + 1]; column++) {
          columns[next++] = column;
        }
      }
    }
    return next;
  }

  private void substitute(double[] values, int from, int to) {
    for (int j = from; j < to; j++) {
      double[] row = lower[j];
      double sum = values[j];
      for (int k = from; k < j; k++) {
        sum -= row[k] * values[k];
      }
      values[j] = row[j] > 0 ? sum / row[j] : 0;
    }
  }

  /**
   * The coordinates of a response, from its inner products with the columns. Those before {@code
   * from} are taken as 0.
   */
  double[] coordinates(double[] cross, int from) {
    double[] values = new double[columns.length];
    for (int j = from; j < values.length; j++) {
      values[j] = cross[columns[j]];
    }
    substitute(values, from, values.length);
    return values;
  }

  /** The coefficients of the columns for the coordinates from this one on. */
  double[] coefficients(double[] coordinates, int from) {
    double[] left = new double[columns.length];
    System.arraycopy(coordinates, from, left, from, left.length - from);
    double[] coefficients = new double[columns.length + 1];
    for (int j = columns.length - 1; j >= 0; j--) {
      double[] row = lower[j];
      double value = row[j] > 0 ? left[j] / row[j] : 0;
      coefficients[columns[j]] = value;
      for (int k = 0; k < j; k++) {
        left[k] -= row[k] * value;
      }
    }
    return coefficients;
  }

  /** The least-squares fit of a response. */
  double[] fit(double[] response) {
    return design.fitted(coefficients(coordinates(design.cross(response), 0), 0));
  }

  /**
   * The response's coordinate along a straight line in the parent, whose effect has these knots.
   */
  double trend(double[] coordinates, double[] knots) {
    double along = 0;
    double length = 0;
    for (int j = 0; j < knots.length; j++) {
      double line = 0;
      for (int i = j; i < knots.length; i++) {
        line += knots[i] * lower[start + i][start + j];
      }
      along += line * coordinates[start + j];
      length += line * line;
    }
    return length > SPANNED * design.rows ? along / Math.sqrt(length) : 0;
  }

  static double squares(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i] * values[i];
    }
    return sum;
  }
}
