package org.fmcit.backend.internal;

import org.fmcit.backend.Network;

/**
 * A layer laid out for sampling: the weights of each output lie together, and the outputs are
 * padded to whole tiles.
 */
record PackedLayer(int inputs, int outputs, float[] weights, float[] biases) {
  /** Keeps the chosen inputs and outputs, in the order given. */
  static PackedLayer of(Network.Layer layer, int[] inputs, int[] outputs) {
    int padded = Product.pad(outputs.length, Product.TILE_ROWS);
    float[] weights = new float[padded * inputs.length];
    float[] biases = new float[padded];
    for (int o = 0; o < outputs.length; o++) {
      biases[o] = layer.biases()[outputs[o]];
      for (int i = 0; i < inputs.length; i++) {
        weights[o * inputs.length + i] = layer.weights()[inputs[i] * layer.outputs() + outputs[o]];
      }
    }
    return new PackedLayer(inputs.length, padded, weights, biases);
  }

  /** The product on a block of rows, whose matrices hold feature after feature. */
  Product product(int rows, float[] start, int startOffset, boolean rectify) {
    return new Product(outputs, rows, inputs, inputs, 1, rows, rows, start, startOffset, rectify);
  }
}
