package org.fmcit.backend.internal;

import org.fmcit.backend.Network;
import org.fmcit.internal.linalg.Product;
import org.fmcit.internal.linalg.Routines;

/**
 * A dense layer in training, padded to whole tiles. Matrices hold row after row. The biases are one
 * more row of weights, fed by a column of ones, so that one product serves each direction.
 */
final class TrainedLayer {

  private final Routines routines;
  private final int trueInputs;
  private final int trueOutputs;

  /** The position of the column of ones. */
  private final int inputs;

  private final int outputs;
  private final int inputStride;
  private final int outputStride;
  private final int weightStride;
  private final int weightRows;
  private final Parameters parameters;
  private final float[] transposed;
  private final float[] partialGradient;

  TrainedLayer(Kernels kernels, Network.Layer layer, boolean first) {
    routines = kernels.algebra().routines();
    int lanes = kernels.lanes();
    trueInputs = layer.inputs();
    trueOutputs = layer.outputs();
    inputs = first ? trueInputs : Product.pad(trueInputs, lanes);
    outputs = Product.pad(trueOutputs, lanes);
    inputStride = Product.pad(inputs + 1, lanes);
    outputStride = outputs + lanes;
    // Rows that lie a large power of two apart would share a few cache sets.
    weightStride = outputs % 128 == 0 ? outputStride : outputs;
    weightRows = Product.pad(inputs + 1, Product.TILE_ROWS);
    float[] weights = new float[weightRows * weightStride];
    for (int i = 0; i < trueInputs; i++) {
      System.arraycopy(layer.weights(), i * trueOutputs, weights, i * weightStride, trueOutputs);
    }
    System.arraycopy(layer.biases(), 0, weights, inputs * weightStride, trueOutputs);
    parameters = Parameters.of(weights);
    transposed = new float[trueOutputs * inputStride];
    partialGradient = new float[weights.length];
  }

  Parameters parameters() {
    return parameters;
  }

  int inputStride() {
    return inputStride;
  }

  int outputStride() {
    return outputStride;
  }

  int paddedOutputs() {
    return outputs;
  }

  /** A matrix for this layer's inputs, with its column of ones in place. */
  float[] newInputs(int rows) {
    float[] matrix = new float[rows * inputStride];
    for (int row = 0; row < rows; row++) {
      matrix[row * inputStride + inputs] = 1;
    }
    return matrix;
  }

  void forward(boolean averaged, int rows, float[] in, float[] out) {
    Product shape =
        new Product(
            Product.pad(rows, Product.TILE_ROWS),
            outputs,
            inputs + 1,
            inputStride,
            1,
            weightStride,
            outputStride);
    routines.multiply(shape, in, averaged ? parameters.average() : parameters.values(), out);
  }

  /** Sets the gradient of the weights from these rows, or adds to it. */
  void gradient(int rows, float[] in, float[] outGradient, boolean add) {
    Product shape =
        new Product(weightRows, outputs, rows, 1, inputStride, outputStride, weightStride);
    float[] gradient = parameters.gradient();
    routines.multiply(shape, in, outGradient, add ? partialGradient : gradient);
    for (int i = 0; add && i < gradient.length; i++) {
      gradient[i] += partialGradient[i];
    }
  }

  /** Must follow each change of the weights before {@link #backward} is used. */
  void prepareBackward() {
    float[] weights = parameters.values();
    for (int o = 0; o < trueOutputs; o++) {
      for (int i = 0; i < trueInputs; i++) {
        transposed[o * inputStride + i] = weights[i * weightStride + o];
      }
    }
  }

  void backward(int rows, float[] outGradient, float[] inGradient) {
    Product shape =
        new Product(
            Product.pad(rows, Product.TILE_ROWS),
            Product.pad(inputs, routines.floatLanes()),
            trueOutputs,
            outputStride,
            1,
            inputStride,
            inputStride);
    routines.multiply(shape, outGradient, transposed, inGradient);
  }

  /** One of this layer's parameter arrays, without the padding. */
  Network.Layer unpad(float[] padded) {
    Network.Layer layer = Network.Layer.zero(trueInputs, trueOutputs);
    for (int i = 0; i < trueInputs; i++) {
      System.arraycopy(padded, i * weightStride, layer.weights(), i * trueOutputs, trueOutputs);
    }
    System.arraycopy(padded, inputs * weightStride, layer.biases(), 0, trueOutputs);
    return layer;
  }
}
