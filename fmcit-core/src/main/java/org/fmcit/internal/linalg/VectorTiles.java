package org.fmcit.internal.linalg;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The general matrix product, in tiles of four rows by two vectors that stay in registers.
 *
 * <p>Larger tiles fit AVX2's sixteen registers only in the best order of instructions. C2 often
 * picks another, spills a sum and runs at half the rate; this tile fits in any order. AVX-512 has
 * room for {@link VectorTallTiles}. The tiles are written out because vectors that cross a method
 * call are boxed.
 */
final class VectorTiles {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private VectorTiles() {}

  static void multiply(Product p, float[] a, float[] b, float[] c) {
    for (int column = 0; column < p.columns(); column += 2 * LANES) {
      boolean narrow = column + LANES == p.columns();
      int done = narrow || !VectorTallTiles.FIT ? 0 : multiplyTall(p, a, b, c, column);
      for (int row = done; row < p.rows(); row += Product.TILE_ROWS) {
        int first = row * p.aDown();
        int at = row * p.cStride() + column;
        if (narrow) {
          oneWide(
              a,
              first,
              p.aDown(),
              p.aAcross(),
              b,
              column,
              p.depth(),
              p.bStride(),
              c,
              at,
              p.cStride());
        } else if (p.aAcross() == 1) {
          alongRows(a, first, p.aDown(), b, column, p.depth(), p.bStride(), c, at, p.cStride());
        } else {
          downColumns(a, first, p.aAcross(), b, column, p.depth(), p.bStride(), c, at, p.cStride());
        }
      }
    }
  }

  /** Fills two vectors of columns as far down as tall tiles reach, and returns that row. */
  private static int multiplyTall(Product p, float[] a, float[] b, float[] c, int column) {
    int row = 0;
    for (; row + VectorTallTiles.ROWS <= p.rows(); row += VectorTallTiles.ROWS) {
      int first = row * p.aDown();
      int at = row * p.cStride() + column;
      if (p.aAcross() == 1) {
        VectorTallTiles.alongRows(
            a, first, p.aDown(), b, column, p.depth(), p.bStride(), c, at, p.cStride());
      } else {
        VectorTallTiles.downColumns(
            a, first, p.aAcross(), b, column, p.depth(), p.bStride(), c, at, p.cStride());
      }
    }
    return row;
  }

  /** For an A whose rows are contiguous. */
  private static void alongRows(
      float[] a,
      int first,
      int down,
      float[] b,
      int column,
      int depth,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c01 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c11 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c21 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    FloatVector c31 = FloatVector.zero(FLOATS);
    for (int k = 0; k < depth; k++) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, b, k * stride + column);
      FloatVector b1 = FloatVector.fromArray(FLOATS, b, k * stride + column + LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[first + k]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[first + down + k]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[first + 2 * down + k]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[first + 3 * down + k]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
    }
    c00.intoArray(c, at);
    c01.intoArray(c, at + LANES);
    c10.intoArray(c, at + cStride);
    c11.intoArray(c, at + cStride + LANES);
    c20.intoArray(c, at + 2 * cStride);
    c21.intoArray(c, at + 2 * cStride + LANES);
    c30.intoArray(c, at + 3 * cStride);
    c31.intoArray(c, at + 3 * cStride + LANES);
  }

  /** For an A whose columns are contiguous. */
  private static void downColumns(
      float[] a,
      int first,
      int across,
      float[] b,
      int column,
      int depth,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c01 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c11 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c21 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    FloatVector c31 = FloatVector.zero(FLOATS);
    for (int top = column, left = first, end = column + depth * stride;
        top < end;
        top += stride, left += across) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, b, top);
      FloatVector b1 = FloatVector.fromArray(FLOATS, b, top + LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[left]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[left + 1]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[left + 2]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[left + 3]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
    }
    c00.intoArray(c, at);
    c01.intoArray(c, at + LANES);
    c10.intoArray(c, at + cStride);
    c11.intoArray(c, at + cStride + LANES);
    c20.intoArray(c, at + 2 * cStride);
    c21.intoArray(c, at + 2 * cStride + LANES);
    c30.intoArray(c, at + 3 * cStride);
    c31.intoArray(c, at + 3 * cStride + LANES);
  }

  /** For a last, single vector of columns. */
  private static void oneWide(
      float[] a,
      int first,
      int down,
      int across,
      float[] b,
      int column,
      int depth,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    for (int top = column, left = first, end = column + depth * stride;
        top < end;
        top += stride, left += across) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, b, top);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[left]);
      c00 = a0.fma(b0, c00);
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[left + down]);
      c10 = a1.fma(b0, c10);
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[left + 2 * down]);
      c20 = a2.fma(b0, c20);
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[left + 3 * down]);
      c30 = a3.fma(b0, c30);
    }
    c00.intoArray(c, at);
    c10.intoArray(c, at + cStride);
    c20.intoArray(c, at + 2 * cStride);
    c30.intoArray(c, at + 3 * cStride);
  }
}
