package org.fmcit.backend.internal;

import static org.fmcit.internal.linalg.VectorTypes.FLOAT;

import jdk.incubator.vector.FloatVector;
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
      float floor,
      float[] out,
      int at) {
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
    int next = Product.TILE_ROWS * inputs;
    for (int top = 0, left = first; top < inputs * BLOCK; top += BLOCK, left += 4) {
      FloatVector b0 = FLOAT.cast(FloatVector.fromArray(FLOATS, in, top));
      FloatVector b1 = FLOAT.cast(FloatVector.fromArray(FLOATS, in, top + LANES));
      FloatVector a0 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left]));
      c00 = a0.fma(b0, FLOAT.cast(c00));
      c01 = a0.fma(b1, FLOAT.cast(c01));
      FloatVector a1 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + 1]));
      c10 = a1.fma(b0, FLOAT.cast(c10));
      c11 = a1.fma(b1, FLOAT.cast(c11));
      FloatVector a2 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + 2]));
      c20 = a2.fma(b0, FLOAT.cast(c20));
      c21 = a2.fma(b1, FLOAT.cast(c21));
      FloatVector a3 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + 3]));
      c30 = a3.fma(b0, FLOAT.cast(c30));
      c31 = a3.fma(b1, FLOAT.cast(c31));
      FloatVector a4 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + next]));
      c40 = a4.fma(b0, FLOAT.cast(c40));
      c41 = a4.fma(b1, FLOAT.cast(c41));
      FloatVector a5 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + next + 1]));
      c50 = a5.fma(b0, FLOAT.cast(c50));
      c51 = a5.fma(b1, FLOAT.cast(c51));
      FloatVector a6 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + next + 2]));
      c60 = a6.fma(b0, FLOAT.cast(c60));
      c61 = a6.fma(b1, FLOAT.cast(c61));
      FloatVector a7 = FLOAT.cast(FloatVector.broadcast(FLOATS, weights[left + next + 3]));
      c70 = a7.fma(b0, FLOAT.cast(c70));
      c71 = a7.fma(b1, FLOAT.cast(c71));
    }
    FloatVector lowest = FLOAT.cast(FloatVector.broadcast(FLOATS, floor));
    FloatVector shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias]));
    c00 = FLOAT.cast(FLOAT.cast(c00).add(shift));
    FLOAT.cast(c00.max(lowest)).intoArray(out, at);
    c01 = FLOAT.cast(FLOAT.cast(c01).add(shift));
    FLOAT.cast(c01.max(lowest)).intoArray(out, at + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 1]));
    c10 = FLOAT.cast(FLOAT.cast(c10).add(shift));
    FLOAT.cast(c10.max(lowest)).intoArray(out, at + BLOCK);
    c11 = FLOAT.cast(FLOAT.cast(c11).add(shift));
    FLOAT.cast(c11.max(lowest)).intoArray(out, at + BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 2]));
    c20 = FLOAT.cast(FLOAT.cast(c20).add(shift));
    FLOAT.cast(c20.max(lowest)).intoArray(out, at + 2 * BLOCK);
    c21 = FLOAT.cast(FLOAT.cast(c21).add(shift));
    FLOAT.cast(c21.max(lowest)).intoArray(out, at + 2 * BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 3]));
    c30 = FLOAT.cast(FLOAT.cast(c30).add(shift));
    FLOAT.cast(c30.max(lowest)).intoArray(out, at + 3 * BLOCK);
    c31 = FLOAT.cast(FLOAT.cast(c31).add(shift));
    FLOAT.cast(c31.max(lowest)).intoArray(out, at + 3 * BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 4]));
    c40 = FLOAT.cast(FLOAT.cast(c40).add(shift));
    FLOAT.cast(c40.max(lowest)).intoArray(out, at + 4 * BLOCK);
    c41 = FLOAT.cast(FLOAT.cast(c41).add(shift));
    FLOAT.cast(c41.max(lowest)).intoArray(out, at + 4 * BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 5]));
    c50 = FLOAT.cast(FLOAT.cast(c50).add(shift));
    FLOAT.cast(c50.max(lowest)).intoArray(out, at + 5 * BLOCK);
    c51 = FLOAT.cast(FLOAT.cast(c51).add(shift));
    FLOAT.cast(c51.max(lowest)).intoArray(out, at + 5 * BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 6]));
    c60 = FLOAT.cast(FLOAT.cast(c60).add(shift));
    FLOAT.cast(c60.max(lowest)).intoArray(out, at + 6 * BLOCK);
    c61 = FLOAT.cast(FLOAT.cast(c61).add(shift));
    FLOAT.cast(c61.max(lowest)).intoArray(out, at + 6 * BLOCK + LANES);
    shift = FLOAT.cast(FloatVector.broadcast(FLOATS, biases[bias + 7]));
    c70 = FLOAT.cast(FLOAT.cast(c70).add(shift));
    FLOAT.cast(c70.max(lowest)).intoArray(out, at + 7 * BLOCK);
    c71 = FLOAT.cast(FLOAT.cast(c71).add(shift));
    FLOAT.cast(c71.max(lowest)).intoArray(out, at + 7 * BLOCK + LANES);
  }
}
