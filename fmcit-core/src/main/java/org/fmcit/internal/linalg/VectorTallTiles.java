package org.fmcit.internal.linalg;

import static org.fmcit.internal.linalg.VectorTypes.FLOAT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The tiles of {@link VectorTiles} with eight rows. Each sum is taken in the same order, so the
 * height of a tile changes no result.
 */
final class VectorTallTiles {
  static final int ROWS = 2 * Product.TILE_ROWS;

  /** AVX-512 has the 32 registers that sixteen sums need. */
  static final boolean FIT = FloatVector.SPECIES_PREFERRED.vectorBitSize() >= 512;

  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private VectorTallTiles() {}

  /** For an A whose rows are contiguous. */
  static void alongRows(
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
    FloatVector zero = FLOAT.cast(FloatVector.zero(FLOATS));
    FloatVector c00 = zero;
    FloatVector c01 = zero;
    FloatVector c10 = zero;
    FloatVector c11 = zero;
    FloatVector c20 = zero;
    FloatVector c21 = zero;
    FloatVector c30 = zero;
    FloatVector c31 = zero;
    FloatVector c40 = zero;
    FloatVector c41 = zero;
    FloatVector c50 = zero;
    FloatVector c51 = zero;
    FloatVector c60 = zero;
    FloatVector c61 = zero;
    FloatVector c70 = zero;
    FloatVector c71 = zero;
    for (int k = 0; k < depth; k++) {
      FloatVector b0 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, k * stride + column));
      FloatVector b1 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, k * stride + column + LANES));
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
      FloatVector a4 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 4 * down + k]));
      c40 = a4.fma(b0, FLOAT.cast(c40));
      c41 = a4.fma(b1, FLOAT.cast(c41));
      FloatVector a5 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 5 * down + k]));
      c50 = a5.fma(b0, FLOAT.cast(c50));
      c51 = a5.fma(b1, FLOAT.cast(c51));
      FloatVector a6 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 6 * down + k]));
      c60 = a6.fma(b0, FLOAT.cast(c60));
      c61 = a6.fma(b1, FLOAT.cast(c61));
      FloatVector a7 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[first + 7 * down + k]));
      c70 = a7.fma(b0, FLOAT.cast(c70));
      c71 = a7.fma(b1, FLOAT.cast(c71));
    }
    FLOAT.cast(c00).intoArray(c, at);
    FLOAT.cast(c01).intoArray(c, at + LANES);
    FLOAT.cast(c10).intoArray(c, at + cStride);
    FLOAT.cast(c11).intoArray(c, at + cStride + LANES);
    FLOAT.cast(c20).intoArray(c, at + 2 * cStride);
    FLOAT.cast(c21).intoArray(c, at + 2 * cStride + LANES);
    FLOAT.cast(c30).intoArray(c, at + 3 * cStride);
    FLOAT.cast(c31).intoArray(c, at + 3 * cStride + LANES);
    FLOAT.cast(c40).intoArray(c, at + 4 * cStride);
    FLOAT.cast(c41).intoArray(c, at + 4 * cStride + LANES);
    FLOAT.cast(c50).intoArray(c, at + 5 * cStride);
    FLOAT.cast(c51).intoArray(c, at + 5 * cStride + LANES);
    FLOAT.cast(c60).intoArray(c, at + 6 * cStride);
    FLOAT.cast(c61).intoArray(c, at + 6 * cStride + LANES);
    FLOAT.cast(c70).intoArray(c, at + 7 * cStride);
    FLOAT.cast(c71).intoArray(c, at + 7 * cStride + LANES);
  }

  /** For an A whose columns are contiguous. */
  static void downColumns(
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
    FloatVector zero = FLOAT.cast(FloatVector.zero(FLOATS));
    FloatVector c00 = zero;
    FloatVector c01 = zero;
    FloatVector c10 = zero;
    FloatVector c11 = zero;
    FloatVector c20 = zero;
    FloatVector c21 = zero;
    FloatVector c30 = zero;
    FloatVector c31 = zero;
    FloatVector c40 = zero;
    FloatVector c41 = zero;
    FloatVector c50 = zero;
    FloatVector c51 = zero;
    FloatVector c60 = zero;
    FloatVector c61 = zero;
    FloatVector c70 = zero;
    FloatVector c71 = zero;
    for (int top = column, left = first, end = column + depth * stride;
        top < end;
        top += stride, left += across) {
      FloatVector b0 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, top));
      FloatVector b1 = FLOAT.cast(FloatVector.fromArray(FLOATS, b, top + LANES));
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
      FloatVector a4 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 4]));
      c40 = a4.fma(b0, FLOAT.cast(c40));
      c41 = a4.fma(b1, FLOAT.cast(c41));
      FloatVector a5 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 5]));
      c50 = a5.fma(b0, FLOAT.cast(c50));
      c51 = a5.fma(b1, FLOAT.cast(c51));
      FloatVector a6 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 6]));
      c60 = a6.fma(b0, FLOAT.cast(c60));
      c61 = a6.fma(b1, FLOAT.cast(c61));
      FloatVector a7 = FLOAT.cast(FloatVector.broadcast(FLOATS, a[left + 7]));
      c70 = a7.fma(b0, FLOAT.cast(c70));
      c71 = a7.fma(b1, FLOAT.cast(c71));
    }
    FLOAT.cast(c00).intoArray(c, at);
    FLOAT.cast(c01).intoArray(c, at + LANES);
    FLOAT.cast(c10).intoArray(c, at + cStride);
    FLOAT.cast(c11).intoArray(c, at + cStride + LANES);
    FLOAT.cast(c20).intoArray(c, at + 2 * cStride);
    FLOAT.cast(c21).intoArray(c, at + 2 * cStride + LANES);
    FLOAT.cast(c30).intoArray(c, at + 3 * cStride);
    FLOAT.cast(c31).intoArray(c, at + 3 * cStride + LANES);
    FLOAT.cast(c40).intoArray(c, at + 4 * cStride);
    FLOAT.cast(c41).intoArray(c, at + 4 * cStride + LANES);
    FLOAT.cast(c50).intoArray(c, at + 5 * cStride);
    FLOAT.cast(c51).intoArray(c, at + 5 * cStride + LANES);
    FLOAT.cast(c60).intoArray(c, at + 6 * cStride);
    FLOAT.cast(c61).intoArray(c, at + 6 * cStride + LANES);
    FLOAT.cast(c70).intoArray(c, at + 7 * cStride);
    FLOAT.cast(c71).intoArray(c, at + 7 * cStride + LANES);
  }
}
