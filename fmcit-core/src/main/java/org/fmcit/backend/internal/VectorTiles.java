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
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private VectorTiles() {}

  static void multiply(Product p, float[] a, float[] b, float[] c) {
    int column = 0;
    while (column < p.columns()) {
      int left = (p.columns() - column) / LANES;
      // Two tiles of two beat one of three and one of one.
      int vectors = left == 4 ? 2 : Math.min(3, left);
      for (int row = 0; row < p.rows(); row += Product.TILE_ROWS) {
        switch (vectors) {
          case 3 -> threeWide(p, a, b, c, row, column);
          case 2 -> twoWide(p, a, b, c, row, column);
          default -> oneWide(p, a, b, c, row, column);
        }
      }
      column += vectors * LANES;
    }
  }

  private static void threeWide(Product p, float[] a, float[] b, float[] c, int row, int column) {
    FloatVector c00 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row]);
    FloatVector c01 = c00;
    FloatVector c02 = c00;
    FloatVector c10 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 1]);
    FloatVector c11 = c10;
    FloatVector c12 = c10;
    FloatVector c20 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 2]);
    FloatVector c21 = c20;
    FloatVector c22 = c20;
    FloatVector c30 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 3]);
    FloatVector c31 = c30;
    FloatVector c32 = c30;
    int down = p.aDown();
    int across = p.aAcross();
    int stride = p.bStride();
    int left = row * down;
    int end = p.depth() * stride + column;
    for (int top = column; top < end; top += stride, left += across) {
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
    IntVector floor = IntVector.broadcast(INTS, p.rectify() ? 0 : Integer.MIN_VALUE);
    int at = row * p.cStride() + column;
    c00.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c01.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    c02.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + 2 * LANES);
    at += p.cStride();
    c10.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c11.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    c12.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + 2 * LANES);
    at += p.cStride();
    c20.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c21.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    c22.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + 2 * LANES);
    at += p.cStride();
    c30.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c31.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    c32.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + 2 * LANES);
  }

  private static void twoWide(Product p, float[] a, float[] b, float[] c, int row, int column) {
    FloatVector c00 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row]);
    FloatVector c01 = c00;
    FloatVector c10 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 1]);
    FloatVector c11 = c10;
    FloatVector c20 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 2]);
    FloatVector c21 = c20;
    FloatVector c30 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 3]);
    FloatVector c31 = c30;
    int down = p.aDown();
    int across = p.aAcross();
    int stride = p.bStride();
    int left = row * down;
    int end = p.depth() * stride + column;
    for (int top = column; top < end; top += stride, left += across) {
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
    IntVector floor = IntVector.broadcast(INTS, p.rectify() ? 0 : Integer.MIN_VALUE);
    int at = row * p.cStride() + column;
    c00.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c01.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    at += p.cStride();
    c10.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c11.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    at += p.cStride();
    c20.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c21.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
    at += p.cStride();
    c30.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    c31.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at + LANES);
  }

  private static void oneWide(Product p, float[] a, float[] b, float[] c, int row, int column) {
    FloatVector c00 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row]);
    FloatVector c10 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 1]);
    FloatVector c20 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 2]);
    FloatVector c30 = FloatVector.broadcast(FLOATS, p.start()[p.startOffset() + row + 3]);
    int down = p.aDown();
    int across = p.aAcross();
    int stride = p.bStride();
    int left = row * down;
    int end = p.depth() * stride + column;
    for (int top = column; top < end; top += stride, left += across) {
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
    IntVector floor = IntVector.broadcast(INTS, p.rectify() ? 0 : Integer.MIN_VALUE);
    int at = row * p.cStride() + column;
    c00.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    at += p.cStride();
    c10.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    at += p.cStride();
    c20.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
    at += p.cStride();
    c30.reinterpretAsInts().max(floor).reinterpretAsFloats().intoArray(c, at);
  }
}
