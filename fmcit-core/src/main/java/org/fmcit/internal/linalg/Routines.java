package org.fmcit.internal.linalg;

import java.util.List;
import org.fmcit.internal.Vectors;

/** The innermost loops. The plain implementation is the specification of the vector one. */
public interface Routines {
  /** The height of the tile of a matrix product. */
  int TILE_ROWS = 6;

  /** Exponents are raised to this, which keeps slow subnormal numbers out of later products. */
  double LOWEST_EXPONENT = -80;

  /** The columns of a single-precision product come in multiples of this. */
  int floatLanes();

  /** Sets c to a times b, in single precision. */
  void multiply(Product shape, float[] a, float[] b, float[] c);

  /**
   * Writes eight sums for each of a0 · b0, a0 · b1, a1 · b0 and so on: sum k is over the rows from
   * + k, from + k + 8 and so on. The number of rows is a multiple of eight.
   */
  void dotTile(
      float[] a0,
      float[] a1,
      float[] a2,
      float[] a3,
      float[] b0,
      float[] b1,
      int from,
      int to,
      float[] sums);

  /**
   * Sets {@code out[j]} to the inner product of column j with b, summed in double precision. Each
   * is that of {@link Vectors#dot(float[], float[])}, bit for bit.
   */
  void wideDots(List<float[]> columns, float[] b, double[] out);

  /** The width of the tile of a matrix product. */
  int tileColumns();

  /**
   * Writes one tile of a product, by rows. For each of {@code depth} steps, {@code a} holds one
   * value a tile row and {@code b} one a tile column.
   */
  void tile(int depth, double[] a, int fromA, double[] b, int fromB, double[] out);

  /** Adds a multiple of a tile to the rows of {@code c} that start at {@code at}. */
  void addTile(double scale, double[] tile, double[] c, int at, int stride);

  /** Adds to {@code out} the weighted sum of {@code count} rows that lie {@code stride} apart. */
  void addRows(
      double[] weights,
      int count,
      double[] rows,
      int from,
      int stride,
      double[] out,
      int at,
      int length);

  /** Writes the squared distances from one row to {@code length} rows, starting at {@code from}. */
  void squaredDistances(double[][] columns, int row, int from, int length, double[] out, int at);

  /** Replaces each v by exp(factor · v). No product may be positive. */
  void exp(double factor, double[] values, int from, int length);

  /** Replaces each v by cos(2π v). */
  void cosineOfTurns(double[] values);
}
