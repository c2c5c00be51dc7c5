package org.fmcit.backend.internal;

import static org.fmcit.internal.linalg.VectorTypes.FLOAT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.fmcit.internal.linalg.Product;

/**
 * The sampler's layer: the tile of the general product with constant strides, and with the bias and
 * ReLU fused in. It takes one input a turn: unrolled, by hand or by the compiler, the sums leave
 * the registers and the rate halves.
 */
final class VectorLayer {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int BLOCK = 2 * LANES;

  /** As a mask it tells the compiler that no index overflows, which shortens the loop. */
  private static final int MOST_INPUTS = (1 << 24) - 1;

  private VectorLayer() {}

  static void apply(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out) {
    float floor = rectify ? 0 : Float.NEGATIVE_INFINITY;
    int output = 0;
    for (;
        VectorTallLayer.FIT && output + VectorTallLayer.ROWS <= layer.outputs();
        output += VectorTallLayer.ROWS) {
      VectorTallLayer.apply(
          layer.weights(),
          output * layer.inputs(),
          layer.inputs(),
          in,
          biases,
          offset + output,
          floor,
          out,
          output * BLOCK);
    }
    for (; output < layer.outputs(); output += Product.TILE_ROWS) {
      tile(
          layer.weights(),
          output * layer.inputs(),
          layer.inputs(),
          in,
          biases,
          offset + output,
          floor,
          out,
          output * BLOCK);
    }
  }

  /** Four outputs of one block of rows. */
  private static void tile(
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
    int end = (inputs & MOST_INPUTS) * BLOCK;
    for (int top = 0, left = first; top < end; top += BLOCK, left += 4) {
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
  }
}
