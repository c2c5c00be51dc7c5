package org.fmcit.internal.strength;

import java.util.Arrays;

/**
 * Adjacent columns of a design in which each row has at most two entries: {@code low} in the column
 * {@code index}, and {@code high} in the next. So a curve costs no more than two plain columns.
 */
final class Block {
  private static final double OUTER_KNOT = 2.3;

  /** This cubic share puts the knots closer together in the middle, where most rows are. */
  private static final double KNOT_CROWDING = 0.45;

  final int[] index;
  final double[] low;
  final double[] high;

  /** The coefficients with which the columns add up to the score. */
  final double[] knots;

  /** The parents that it depends on. */
  final int[] parents;

  private Block(int[] index, double[] low, double[] high, double[] knots, int... parents) {
    this.index = index;
    this.low = low;
    this.high = high;
    this.knots = knots;
    this.parents = parents;
  }

  /** A single column. */
  static Block of(double[] values, int... parents) {
    int n = values.length;
    return new Block(new int[n], values, new double[n], new double[1], parents);
  }

  static Block constant(int rows) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return of(ones);
  }

  /** A column for each level if they are few or unordered, and else a linear spline. */
  static Block effect(Scored column, int parent, int segments, int mostCategories) {
    int n = column.rows();
    int[] index = new int[n];
    double[] low = new double[n];
    double[] high = new double[n];
    if (column.unordered || column.levels() <= segments + 1) {
      int width = column.unordered ? Math.min(column.levels(), mostCategories) : column.levels();
      for (int i = 0; i < n; i++) {
        index[i] = Math.min(column.level[i], width - 1);
        low[i] = 1;
      }
      return new Block(index, low, high, Arrays.copyOf(column.levelScores, width), parent);
    }
    double[] knots = knots(column, segments);
    int segment = 0;
    for (int i : column.order) {
      while (segment < knots.length - 2 && column.score[i] > knots[segment + 1]) {
        segment++;
      }
      index[i] = segment;
      high[i] = (column.score[i] - knots[segment]) / (knots[segment + 1] - knots[segment]);
      low[i] = 1 - high[i];
    }
    return new Block(index, low, high, knots, parent);
  }

  /** The scores of the rows at fixed quantiles. Ties can make them fewer, but leave two. */
  private static double[] knots(Scored column, int segments) {
    double[] knots = new double[segments + 1];
    int count = 0;
    int rank = 0;
    for (int j = 0; j <= segments; j++) {
      double t = 2.0 * j / segments - 1;
      double place = OUTER_KNOT * t * (1 - KNOT_CROWDING + KNOT_CROWDING * t * t);
      while (rank < column.rows() - 1 && column.normalScore[column.order[rank]] < place) {
        rank++;
      }
      double knot = column.score[column.order[rank]];
      if (count == 0 || knot > knots[count - 1]) {
        knots[count++] = knot;
      }
    }
    return count < 2
        ? new double[] {column.levelScores[0], column.levelScores[column.levels() - 1]}
        : Arrays.copyOf(knots, count);
  }

  int width() {
    return knots.length;
  }

  boolean uses(int parent) {
    for (int own : parents) {
      if (own == parent) {
        return true;
      }
    }
    return false;
  }

  /** The row's value under the coefficients that start at this offset. */
  double at(int row, double[] coefficients, int offset) {
    int column = offset + index[row];
    return low[row] * coefficients[column] + high[row] * coefficients[column + 1];
  }
}
