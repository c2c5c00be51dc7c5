package org.fmcit.internal.linalg;

import static org.fmcit.internal.linalg.VectorTypes.FLOAT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The general matrix product, in tiles of four rows by two vectors that stay in registers.
 *
 * <p>Larger tiles fit AVX2's sixteen registers only in the best order of instructions. C2 often
 * picks another, spills a sum and runs at half the rate; this tile fits in any order. AVX-512 has
 * room for {@link VectorTallTiles}. The tiles are written out because vectors that cross a method
 * call are boxed. Each is too long to be inlined, so its caller cannot change how it is compiled.
 */
final class VectorTiles {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private VectorTiles() {}

  static void multiply(Product p, float[] a, float[] b, float[] c) {
    for (int column = 0; column < p.columns(); column += 2 * LANES) {
      boolean narrow = column + LANES == p.columns();
      // A last single vector is computed twice. Four sums alone would take as long, waiting for
      // each other, and would be one more kernel to compile.
      int second = narrow ? 0 : LANES;
      int done = narrow || !VectorTallTiles.FIT ? 0 : multiplyTall(p, a, b, c, column);
      for (int row = done; row < p.rows(); row += Product.TILE_ROWS) {
        int first = row * p.aDown();
        int at = row * p.cStride() + column;
        if (p.aAcross() == 1) {
          alongRows(
              a, first, p.aDown(), b, column, second, p.depth(), p.bStride(), c, at, p.cStride());
        } else {
          downColumns(
              a, first, p.aAcross(), b, column, second, p.depth(), p.bStride(), c, at, p.cStride());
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
      int second,
      int depth,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector zero = FLOAT.cast(FloatVector.zero(FLOATS));
    FloatVector c00 = zero;
    FloatVector c01 = zero;
    FloatVector c10 = zero;
    FloatVector c11 = zero;
    FloatVector c20 = zero;
    FloatVector c21 = zero;
    FloatVector c30 = zero;
    FloatVector c31 = zero;
    for (int k = 0; k < depth; k++) {
      FloatVector b0 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, k * stride + column));
      FloatVector b1 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, k * stride + column + second));
      FloatVector a0 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + k]));
      c00 = a0.fma(b0, FLOAT.cast(c00));
      c01 = a0.fma(b1, FLOAT.cast(c01));
      FloatVector a1 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + down + k]));
      c10 = a1.fma(b0, FLOAT.cast(c10));
      c11 = a1.fma(b1, FLOAT.cast(c11));
      FloatVector a2 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 2 * down + k]));
      c20 = a2.fma(b0, FLOAT.cast(c20));
      c21 = a2.fma(b1, FLOAT.cast(c21));
      FloatVector a3 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 3 * down + k]));
      c30 = a3.fma(b0, FLOAT.cast(c30));
      c31 = a3.fma(b1, FLOAT.cast(c31));
    }
    FLOAT.cast(c00).intoArray(c, at);
    FLOAT.cast(c01).intoArray(c, at + second);
    FLOAT.cast(c10).intoArray(c, at + cStride);
    FLOAT.cast(c11).intoArray(c, at + cStride + second);
    FLOAT.cast(c20).intoArray(c, at + 2 * cStride);
    FLOAT.cast(c21).intoArray(c, at + 2 * cStride + second);
    FLOAT.cast(c30).intoArray(c, at + 3 * cStride);
    FLOAT.cast(c31).intoArray(c, at + 3 * cStride + second);
  }

  /** For an A whose columns are contiguous. */
  private static void downColumns(
      float[] a,
      int first,
      int across,
      float[] b,
      int column,
      int second,
      int depth,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector zero = FLOAT.cast(FloatVector.zero(FLOATS));
    FloatVector c00 = zero;
    FloatVector c01 = zero;
    FloatVector c10 = zero;
    FloatVector c11 = zero;
    FloatVector c20 = zero;
    FloatVector c21 = zero;
    FloatVector c30 = zero;
    FloatVector c31 = zero;
    for (int top = column, left = first, end = column + depth * stride;
        top < end;
        top += stride, left += across) {
      FloatVector b0 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, top));
      FloatVector b1 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, top + second));
      FloatVector a0 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left]));
      c00 = a0.fma(b0, FLOAT.cast(c00));
      c01 = a0.fma(b1, FLOAT.cast(c01));
      FloatVector a1 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 1]));
      c10 = a1.fma(b0, FLOAT.cast(c10));
      c11 = a1.fma(b1, FLOAT.cast(c11));
      FloatVector a2 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 2]));
      c20 = a2.fma(b0, FLOAT.cast(c20));
      c21 = a2.fma(b1, FLOAT.cast(c21));
      FloatVector a3 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 3]));
      c30 = a3.fma(b0, FLOAT.cast(c30));
      c31 = a3.fma(b1, FLOAT.cast(c31));
    }
    FLOAT.cast(c00).intoArray(c, at);
    FLOAT.cast(c01).intoArray(c, at + second);
    FLOAT.cast(c10).intoArray(c, at + cStride);
    FLOAT.cast(c11).intoArray(c, at + cStride + second);
    FLOAT.cast(c20).intoArray(c, at + 2 * cStride);
    FLOAT.cast(c21).intoArray(c, at + 2 * cStride + second);
    FLOAT.cast(c30).intoArray(c, at + 3 * cStride);
    FLOAT.cast(c31).intoArray(c, at + 3 * cStride + second);
  }
}
