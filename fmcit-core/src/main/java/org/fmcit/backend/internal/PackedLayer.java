package org.fmcit.backend.internal;

import org.fmcit.backend.Network;
import org.fmcit.internal.linalg.Product;

/** A layer laid out for sampling: tile after tile of four outputs, each input after input. */
record PackedLayer(int inputs, int outputs, float[] weights, float[] biases) {
  /** Keeps the chosen inputs and outputs, in the order given. */
  static PackedLayer of(Network.Layer layer, int[] inputs, int[] outputs) {
    int padded = Product.pad(outputs.length, Product.TILE_ROWS);
    PackedLayer packed =
        new PackedLayer(
            inputs.length, padded, new float[padded * inputs.length], new float[padded]);
    for (int o = 0; o < outputs.length; o++) {
      packed.biases[o] = layer.biases()[outputs[o]];
      for (int i = 0; i < inputs.length; i++) {
        packed.weights[packed.position(o, i)] =
            layer.weights()[inputs[i] * layer.outputs() + outputs[o]];
      }
    }
    return packed;
  }

  int position(int output, int input) {
    int inTile = output % Product.TILE_ROWS;
    return (output - inTile) * inputs + input * Product.TILE_ROWS + inTile;
  }
}
