package org.fmcit.baselines.internal.dense;

import java.util.Arrays;

/** The innermost loops in plain Java. */
final class PlainRoutines implements Routines {
  @Override
  public int tileColumns() {
    return 2;
  }

  @Override
  public void tile(int depth, double[] a, int fromA, double[] b, int fromB, double[] out) {
    for (int top = 0; top < TILE_ROWS; top += 3) {
      double left0 = 0;
      double left1 = 0;
      double left2 = 0;
      double right0 = 0;
      double right1 = 0;
      double right2 = 0;
      for (int k = 0; k < depth; k++) {
        int i = fromA + top + k * TILE_ROWS;
        double left = b[fromB + 2 * k];
        double right = b[fromB + 2 * k + 1];
        left0 += a[i] * left;
        right0 += a[i] * right;
        left1 += a[i + 1] * left;
        right1 += a[i + 1] * right;
        left2 += a[i + 2] * left;
        right2 += a[i + 2] * right;
      }
      out[2 * top] = left0;
      out[2 * top + 1] = right0;
      out[2 * top + 2] = left1;
      out[2 * top + 3] = right1;
      out[2 * top + 4] = left2;
      out[2 * top + 5] = right2;
    }
  }

  @Override
  public void addTile(double scale, double[] tile, double[] c, int at, int stride) {
    for (int i = 0; i < TILE_ROWS; i++) {
      c[at + i * stride] += scale * tile[2 * i];
      c[at + i * stride + 1] += scale * tile[2 * i + 1];
    }
  }

  @Override
  public void addRows(
      double[] weights,
      int count,
      double[] rows,
      int from,
      int stride,
      double[] out,
      int at,
      int length) {
    for (int k = 0; k < count; k++) {
      double weight = weights[k];
      int start = from + k * stride;
      for (int j = 0; j < length; j++) {
        out[at + j] += weight * rows[start + j];
      }
    }
  }

  @Override
  public void squaredDistances(
      double[][] columns, int row, int from, int length, double[] out, int at) {
    Arrays.fill(out, at, at + length, 0);
    for (double[] column : columns) {
      double centre = column[row];
      for (int j = 0; j < length; j++) {
        double difference = column[from + j] - centre;
        out[at + j] += difference * difference;
      }
    }
  }

  @Override
  public void exp(double factor, double[] values, int from, int length) {
    for (int j = from; j < from + length; j++) {
      values[j] = Math.exp(Math.max(LOWEST_EXPONENT, factor * values[j]));
    }
  }

  @Override
  public void cosineOfTurns(double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = cosineOfTurns(values[j]);
    }
  }

  static double cosineOfTurns(double turns) {
    return Math.cos(2 * Math.PI * (turns - Math.rint(turns)));
  }
}
