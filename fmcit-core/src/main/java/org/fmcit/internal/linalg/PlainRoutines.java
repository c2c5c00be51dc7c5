package org.fmcit.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Vectors;

/** The innermost loops in plain Java. */
final class PlainRoutines implements Routines {
  @Override
  public int floatLanes() {
    return 4;
  }

  @Override
  public void multiply(Product p, float[] a, float[] b, float[] c) {
    for (int row = 0; row < p.rows(); row += 2) {
      for (int column = 0; column < p.columns(); column += 4) {
        twoByFour(p, a, row * p.aDown(), b, column, c, row * p.cStride() + column);
      }
    }
  }

  private static void twoByFour(
      Product p, float[] a, int first, float[] b, int column, float[] c, int corner) {
    float upper0 = 0;
    float upper1 = 0;
    float upper2 = 0;
    float upper3 = 0;
    float lower0 = 0;
    float lower1 = 0;
    float lower2 = 0;
    float lower3 = 0;
    for (int k = 0; k < p.depth(); k++) {
      float upper = a[first + k * p.aAcross()];
      float lower = a[first + p.aDown() + k * p.aAcross()];
      int at = k * p.bStride() + column;
      upper0 += upper * b[at];
      upper1 += upper * b[at + 1];
      upper2 += upper * b[at + 2];
      upper3 += upper * b[at + 3];
      lower0 += lower * b[at];
      lower1 += lower * b[at + 1];
      lower2 += lower * b[at + 2];
      lower3 += lower * b[at + 3];
    }
    store(c, corner, upper0, upper1, upper2, upper3);
    store(c, corner + p.cStride(), lower0, lower1, lower2, lower3);
  }

  private static void store(
      float[] c, int at, float first, float second, float third, float fourth) {
    c[at] = first;
    c[at + 1] = second;
    c[at + 2] = third;
    c[at + 3] = fourth;
  }

  @Override
  public void dotTile(
      float[] a0,
      float[] a1,
      float[] a2,
      float[] a3,
      float[] b0,
      float[] b1,
      int from,
      int to,
      float[] sums) {
    for (int lane = 0; lane < Dots.LANES; lane++) {
      float c00 = 0;
      float c01 = 0;
      float c10 = 0;
      float c11 = 0;
      float c20 = 0;
      float c21 = 0;
      float c30 = 0;
      float c31 = 0;
      for (int row = from + lane; row < to; row += Dots.LANES) {
        c00 += a0[row] * b0[row];
        c01 += a0[row] * b1[row];
        c10 += a1[row] * b0[row];
        c11 += a1[row] * b1[row];
        c20 += a2[row] * b0[row];
        c21 += a2[row] * b1[row];
        c30 += a3[row] * b0[row];
        c31 += a3[row] * b1[row];
      }
      sums[lane] = c00;
      sums[lane + Dots.LANES] = c01;
      sums[lane + 2 * Dots.LANES] = c10;
      sums[lane + 3 * Dots.LANES] = c11;
      sums[lane + 4 * Dots.LANES] = c20;
      sums[lane + 5 * Dots.LANES] = c21;
      sums[lane + 6 * Dots.LANES] = c30;
      sums[lane + 7 * Dots.LANES] = c31;
    }
  }

  @Override
  public void wideDots(List<float[]> columns, float[] b, double[] out) {
    for (int j = 0; j < columns.size(); j++) {
      out[j] = Vectors.dot(columns.get(j), b);
    }
  }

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
