package org.fmcit.nd4j;

import java.util.Arrays;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.shape.OneHot;
import org.nd4j.linalg.factory.Nd4j;

/** The forward and backward pass, with buffers for batches of one size. */
final class Pass implements AutoCloseable {
  private final DeviceMemory memory = new DeviceMemory();
  private final Network shape;
  private final int rows;
  private final int last;
  private final int embeddedWidth;
  private final int plainWidth;
  private final INDArray ones;
  private final INDArray inputs;
  private final @Nullable Tokens tokens;

  /** Each layer's outputs before the activation; the last layer's become the errors. */
  private final INDArray[] sums;

  /** Each hidden layer's activations, which the backward pass overwrites with their gradients. */
  private final INDArray[] activations;

  /**
   * Products with one-hot columns read and update the embedding. A scatter would be cheaper, but on
   * a GPU it adds in an order that changes from run to run.
   */
  private record Tokens(INDArray oneHot, INDArray embedded) {}

  Pass(Network shape, int rows) {
    this.shape = shape;
    this.rows = rows;
    last = shape.layers().size() - 1;
    embeddedWidth = shape.embeddingWidth();
    plainWidth = shape.inputs() - embeddedWidth;
    ones = memory.ones(rows);
    inputs = memory.zeros(Math.max(1, plainWidth), rows);
    tokens =
        embeddedWidth == 0
            ? null
            : new Tokens(
                memory.zeros(shape.embedding().length, rows), memory.zeros(embeddedWidth, rows));
    sums = new INDArray[last + 1];
    activations = new INDArray[last];
    for (int l = 0; l <= last; l++) {
      sums[l] = memory.zeros(shape.layers().get(l).outputs(), rows);
      if (l < last) {
        activations[l] = memory.zeros(shape.layers().get(l).outputs(), rows);
      }
    }
  }

  /** Returns the loss. */
  double forward(Parameters parameters, Batch batch) {
    try (DeviceMemory uploads = new DeviceMemory()) {
      firstLayer(parameters, batch, uploads);
      for (int l = 1; l <= last; l++) {
        Matrices.activate(shape.activation(), sums[l - 1], activations[l - 1]);
        Matrices.multiply(parameters.biases(l), ones, sums[l], 1, 0);
        Matrices.multiply(parameters.weights(l), activations[l - 1], sums[l], 1, 1);
      }
      Matrices.addScaled(-1, uploads.upload(batch.targets(), shape.outputs(), rows), sums[last]);
      return Math.pow(Matrices.norm(sums[last]), 2) / rows;
    }
  }

  private void firstLayer(Parameters parameters, Batch batch, DeviceMemory uploads) {
    Matrices.multiply(parameters.biases(0), ones, sums[0], 1, 0);
    if (plainWidth > 0) {
      inputs.assign(uploads.upload(batch.inputs(), plainWidth, rows));
      Matrices.multiply(parameters.firstWeights(embeddedWidth, plainWidth), inputs, sums[0], 1, 1);
    }
    if (tokens != null) {
      INDArray indices = uploads.own(Nd4j.createFromArray(Arrays.copyOf(batch.tokens(), rows)));
      Nd4j.exec(new OneHot(indices, tokens.oneHot().transpose(), shape.embedding().length));
      Matrices.multiply(parameters.embedding(), tokens.oneHot(), tokens.embedded(), 1, 0);
      Matrices.multiply(
          parameters.firstWeights(0, embeddedWidth), tokens.embedded(), sums[0], 1, 1);
    }
  }

  /** Writes the gradient of the loss that {@link #forward} has just returned. */
  void backward(Parameters parameters, Parameters gradient) {
    INDArray delta = sums[last].muli(2f / rows);
    for (int l = last; l > 0; l--) {
      Matrices.multiplyTransposedRight(delta, activations[l - 1], gradient.weights(l));
      Matrices.multiplyTransposedRight(delta, ones, gradient.biases(l));
      Matrices.multiplyTransposedLeft(parameters.weights(l), delta, activations[l - 1]);
      Matrices.toSlopes(shape.activation(), sums[l - 1]);
      delta = activations[l - 1].muli(sums[l - 1]);
    }
    Matrices.multiplyTransposedRight(delta, ones, gradient.biases(0));
    if (plainWidth > 0) {
      Matrices.multiplyTransposedRight(
          delta, inputs, gradient.firstWeights(embeddedWidth, plainWidth));
    }
    if (tokens != null) {
      INDArray embedded = tokens.embedded();
      Matrices.multiplyTransposedRight(delta, embedded, gradient.firstWeights(0, embeddedWidth));
      Matrices.multiplyTransposedLeft(parameters.firstWeights(0, embeddedWidth), delta, embedded);
      Matrices.multiplyTransposedRight(embedded, tokens.oneHot(), gradient.embedding());
    }
  }

  @Override
  public void close() {
    memory.close();
  }
}
