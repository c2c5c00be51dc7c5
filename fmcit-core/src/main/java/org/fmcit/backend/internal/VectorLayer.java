package org.fmcit.backend.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.fmcit.internal.linalg.Product;

/**
 * The sampler's layer: the tile of the general product with constant strides, two inputs a turn,
 * and with the bias and ReLU fused in. ReLU is an integer maximum, since negative floats are
 * negative integers and a float maximum must mind NaN.
 */
final class VectorLayer {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int BLOCK = 2 * LANES;

  private VectorLayer() {}

  static void apply(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out) {
    int floor = rectify ? 0 : Integer.MIN_VALUE;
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
    for (int top = 0, left = first; top < inputs * BLOCK; top += 2 * BLOCK, left += 8) {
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
      b0 = FloatVector.fromArray(FLOATS, in, top + BLOCK);
      b1 = FloatVector.fromArray(FLOATS, in, top + BLOCK + LANES);
      a0 = FloatVector.broadcast(FLOATS, weights[left + 4]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      a1 = FloatVector.broadcast(FLOATS, weights[left + 5]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      a2 = FloatVector.broadcast(FLOATS, weights[left + 6]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      a3 = FloatVector.broadcast(FLOATS, weights[left + 7]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
    }
    IntVector lowest = IntVector.broadcast(IntVector.SPECIES_PREFERRED, floor);
    c00.add(biases[bias]).reinterpretAsInts().max(lowest).reinterpretAsFloats().intoArray(out, at);
    c01.add(biases[bias])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + LANES);
    c10.add(biases[bias + 1])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + BLOCK);
    c11.add(biases[bias + 1])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + BLOCK + LANES);
    c20.add(biases[bias + 2])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + 2 * BLOCK);
    c21.add(biases[bias + 2])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + 2 * BLOCK + LANES);
    c30.add(biases[bias + 3])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + 3 * BLOCK);
    c31.add(biases[bias + 3])
        .reinterpretAsInts()
        .max(lowest)
        .reinterpretAsFloats()
        .intoArray(out, at + 3 * BLOCK + LANES);
  }
}
