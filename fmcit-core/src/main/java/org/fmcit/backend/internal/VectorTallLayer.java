package org.fmcit.backend.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.fmcit.internal.linalg.Product;

/** Two tiles of {@link VectorLayer} at once, where {@link #FIT} holds. */
final class VectorTallLayer {
  static final int ROWS = 2 * Product.TILE_ROWS;

  /** AVX-512 has the 32 registers that sixteen sums need. */
  static final boolean FIT = FloatVector.SPECIES_PREFERRED.vectorBitSize() >= 512;

  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int BLOCK = 2 * LANES;

  private VectorTallLayer() {}

  /** Eight outputs of one block of rows. */
  static void apply(
      float[] weights,
      int first,
      int inputs,
      float[] in,
      float[] biases,
      int bias,
      int floor,
      float[] out,
      int at) {
    FloatVector c00 = FloatVector.zero(FLOATS);
    FloatVector c01 = FloatVector.zero(FLOATS);
    FloatVector c10 = FloatVector.zero(FLOATS);
    FloatVector c11 = FloatVector.zero(FLOATS);
    FloatVector c20 = FloatVector.zero(FLOATS);
    FloatVector c21 = FloatVector.zero(FLOATS);
    FloatVector c30 = FloatVector.zero(FLOATS);
    FloatVector c31 = FloatVector.zero(FLOATS);
    FloatVector c40 = FloatVector.zero(FLOATS);
    FloatVector c41 = FloatVector.zero(FLOATS);
    FloatVector c50 = FloatVector.zero(FLOATS);
    FloatVector c51 = FloatVector.zero(FLOATS);
    FloatVector c60 = FloatVector.zero(FLOATS);
    FloatVector c61 = FloatVector.zero(FLOATS);
    FloatVector c70 = FloatVector.zero(FLOATS);
    FloatVector c71 = FloatVector.zero(FLOATS);
    int next = Product.TILE_ROWS * inputs;
    for (int top = 0, left = first; top < inputs * BLOCK; top += BLOCK, left += 4) {
      FloatVector b0 = FloatVector.fromArray(FLOATS, in, top);
      FloatVector b1 = FloatVector.fromArray(FLOATS, in, top + LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, weights[left]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      FloatVector a1 = FloatVector.broadcast(FLOATS, weights[left + 1]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      FloatVector a2 = FloatVector.broadcast(FLOATS, weights[left + 2]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      FloatVector a3 = FloatVector.broadcast(FLOATS, weights[left + 3]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
      FloatVector a4 = FloatVector.broadcast(FLOATS, weights[left + next]);
      c40 = a4.fma(b0, c40);
      c41 = a4.fma(b1, c41);
      FloatVector a5 = FloatVector.broadcast(FLOATS, weights[left + next + 1]);
      c50 = a5.fma(b0, c50);
      c51 = a5.fma(b1, c51);
      FloatVector a6 = FloatVector.broadcast(FLOATS, weights[left + next + 2]);
      c60 = a6.fma(b0, c60);
      c61 = a6.fma(b1, c61);
      FloatVector a7 = FloatVector.broadcast(FLOATS, weights[left + next + 3]);
      c70 = a7.fma(b0, c70);
      c71 = a7.fma(b1, c71);
    }
    IntVector lowest = IntVector.broadcast(IntVector.SPECIES_PREFERRED, floor);
    c00 = c00.add(biases[bias]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c00.intoArray(out, at);
    c01 = c01.add(biases[bias]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c01.intoArray(out, at + LANES);
    c10 = c10.add(biases[bias + 1]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c10.intoArray(out, at + BLOCK);
    c11 = c11.add(biases[bias + 1]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c11.intoArray(out, at + BLOCK + LANES);
    c20 = c20.add(biases[bias + 2]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c20.intoArray(out, at + 2 * BLOCK);
    c21 = c21.add(biases[bias + 2]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c21.intoArray(out, at + 2 * BLOCK + LANES);
    c30 = c30.add(biases[bias + 3]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c30.intoArray(out, at + 3 * BLOCK);
    c31 = c31.add(biases[bias + 3]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c31.intoArray(out, at + 3 * BLOCK + LANES);
    c40 = c40.add(biases[bias + 4]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c40.intoArray(out, at + 4 * BLOCK);
    c41 = c41.add(biases[bias + 4]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c41.intoArray(out, at + 4 * BLOCK + LANES);
    c50 = c50.add(biases[bias + 5]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c50.intoArray(out, at + 5 * BLOCK);
    c51 = c51.add(biases[bias + 5]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c51.intoArray(out, at + 5 * BLOCK + LANES);
    c60 = c60.add(biases[bias + 6]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c60.intoArray(out, at + 6 * BLOCK);
    c61 = c61.add(biases[bias + 6]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c61.intoArray(out, at + 6 * BLOCK + LANES);
    c70 = c70.add(biases[bias + 7]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c70.intoArray(out, at + 7 * BLOCK);
    c71 = c71.add(biases[bias + 7]).reinterpretAsInts().max(lowest).reinterpretAsFloats();
    c71.intoArray(out, at + 7 * BLOCK + LANES);
  }
}
