package org.fmcit.backend.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The matrix product, in tiles of four rows by up to three vectors that stay in registers: twelve
 * sums, three operands and one broadcast fill the sixteen registers of AVX2.
 *
 * <p>The tiles are written out because vectors that cross a method call are boxed. Their loops have
 * a variable stride on purpose: C2 unrolls a counted loop, spills a sum, and runs at half the rate.
 * ReLU is an integer maximum, since negative floats are negative integers and a float maximum must
 * mind NaN.
 */
final class VectorTiles {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private VectorTiles() {}

  static void multiply(Product p, float[] a, float[] b, float[] c) {
    int column = 0;
    while (column < p.columns()) {
      int left = (p.columns() - column) / LANES;
      // Two tiles of two beat one of three and one of one.
      int vectors = left == 4 ? 2 : Math.min(3, left);
      int end = p.depth() * p.bStride() + column;
      for (int row = 0; row < p.rows(); row += Product.TILE_ROWS) {
        int first = row * p.aDown();
        int at = row * p.cStride() + column;
        switch (vectors) {
          case 3 ->
              threeWide(
                  a,
                  first,
                  p.aDown(),
                  p.aAcross(),
                  b,
                  column,
                  end,
                  p.bStride(),
                  c,
                  at,
                  p.cStride());
          case 2 ->
              twoWide(
                  a,
                  first,
                  p.aDown(),
                  p.aAcross(),
                  b,
                  column,
                  end,
                  p.bStride(),
                  c,
                  at,
                  p.cStride());
          default ->
              oneWide(
                  a,
                  first,
                  p.aDown(),
                  p.aAcross(),
                  b,
                  column,
                  end,
                  p.bStride(),
                  c,
                  at,
                  p.cStride());
        }
      }
      column += vectors * LANES;
    }
    if (p.rectify() || p.start().length > 0) {
      finish(p, c);
    }
  }

  private static void finish(Product p, float[] c) {
    int floor = p.rectify() ? 0 : Integer.MIN_VALUE;
    if (p.start().length == 0) {
      finishRange(c, 0, p.rows() * p.cStride(), 0, floor);
      return;
    }
    for (int row = 0; row < p.rows(); row++) {
      finishRange(c, row * p.cStride(), row * p.cStride() + p.columns(), p.startOf(row), floor);
    }
  }

  private static void finishRange(float[] c, int from, int to, float start, int floor) {
    FloatVector shift = FloatVector.broadcast(FLOATS, start);
    IntVector lowest = IntVector.broadcast(IntVector.SPECIES_PREFERRED, floor);
    for (int at = from; at != to; at += LANES) {
      FloatVector.fromArray(FLOATS, c, at).add(shift).reinterpretAsInts().max(lowest).reinterpretAsFloats().intoArray(c, at);
    }
  }

  private static void threeWide(
      float[] a,
      int first,
      int down,
      int across,
      float[] b,
      int column,
      int end,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c01 = FloatVector.zero(FLOATS);
    FloatVector c02 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c11 = FloatVector.zero(FLOATS);
    FloatVector c12 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c21 = FloatVector.zero(FLOATS);
    FloatVector c22 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    FloatVector c31 = FloatVector.zero(FLOATS);
    FloatVector c32 = FloatVector.zero(FLOATS);
    for (int top = column, left = first; top < end; top += stride, left += across) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, b, top);
      FloatVector b1 = FloatVector.fromArray(FLOATS, b, top + LANES);
      FloatVector b2 = FloatVector.fromArray(FLOATS, b, top + 2 * LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[left]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      c02 = a0.fma(b2, c02);
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[left + down]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      c12 = a1.fma(b2, c12);
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[left + 2 * down]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      c22 = a2.fma(b2, c22);
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[left + 3 * down]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
      c32 = a3.fma(b2, c32);
    }
    c00.intoArray(c, at);
    c01.intoArray(c, at + LANES);
    c02.intoArray(c, at + 2 * LANES);
    c10.intoArray(c, at + cStride);
    c11.intoArray(c, at + cStride + LANES);
    c12.intoArray(c, at + cStride + 2 * LANES);
    c20.intoArray(c, at + 2 * cStride);
    c21.intoArray(c, at + 2 * cStride + LANES);
    c22.intoArray(c, at + 2 * cStride + 2 * LANES);
    c30.intoArray(c, at + 3 * cStride);
    c31.intoArray(c, at + 3 * cStride + LANES);
    c32.intoArray(c, at + 3 * cStride + 2 * LANES);
  }

  private static void twoWide(
      float[] a,
      int first,
      int down,
      int across,
      float[] b,
      int column,
      int end,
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
    for (int top = column, left = first; top < end; top += stride, left += across) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, b, top);
      FloatVector b1 = FloatVector.fromArray(FLOATS, b, top + LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[left]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[left + down]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[left + 2 * down]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[left + 3 * down]);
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

  private static void oneWide(
      float[] a,
      int first,
      int down,
      int across,
      float[] b,
      int column,
      int end,
      int stride,
      float[] c,
      int at,
      int cStride) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    for (int top = column, left = first; top < end; top += stride, left += across) {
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
