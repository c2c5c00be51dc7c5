package org.fmcit.backend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.fmcit.internal.linalg.Product;

/** Backpropagation and AdamW. A batch goes through in chunks that stay in cache. */
final class JavaTrainer implements Trainer {
  private static final int CHUNK = JavaBackend.SUMMED_ROWS;

  private final Kernels kernels;
  private final Network start;
  private final Optimizer optimizer;
  private final TrainedLayer[] layers;
  private final Parameters embedding;
  private final List<Parameters> parameters = new ArrayList<>();

  /** Entry l belongs to the inputs of layer l, and the last one to the network's outputs. */
  private final float[][] values;

  private final float[][] gradients;
  private final float[][] slopes;
  private int steps;

  JavaTrainer(Kernels kernels, Network start, Optimizer optimizer) {
    this.kernels = kernels;
    this.start = start;
    this.optimizer = optimizer;
    int count = start.layers().size();
    layers = new TrainedLayer[count];
    values = new float[count + 1][];
    for (int l = 0; l < count; l++) {
      layers[l] = new TrainedLayer(kernels, start.layers().get(l), l == 0);
      values[l] = layers[l].newInputs(CHUNK);
      parameters.add(layers[l].parameters());
    }
    values[count] = new float[CHUNK * layers[count - 1].outputStride()];
    gradients = Arrays.stream(values).map(v -> new float[v.length]).toArray(float[][]::new);
    slopes =
        Arrays.stream(values).map(v -> new float[isRelu() ? 0 : v.length]).toArray(float[][]::new);
    int width = start.embeddingWidth();
    float[] table = new float[Product.pad(start.embedding().length * width, kernels.lanes())];
    for (int token = 0; token < start.embedding().length; token++) {
      System.arraycopy(start.embedding()[token], 0, table, token * width, width);
    }
    embedding = Parameters.of(table);
    parameters.add(embedding);
  }

  @Override
  public double step(Batch batch) {
    double loss = backpropagate(batch);
    AdamStep step =
        AdamStep.of(optimizer, ++steps, Float.isFinite(optimizer.clipNorm()) ? gradientNorm() : 0);
    for (Parameters group : parameters) {
      Elementwise.adam(group, step);
    }
    return loss;
  }

  @Override
  public double loss(Batch batch) {
    double sum = 0;
    for (int first = 0; first < batch.rows(); first += CHUNK) {
      sum += forward(batch, first, Math.min(CHUNK, batch.rows() - first), true);
    }
    return sum / batch.rows();
  }

  @Override
  public Network weights() {
    return export(Parameters::average);
  }

  /** The gradient of the loss, in the shape of the network. */
  Network gradient(Batch batch) {
    backpropagate(batch);
    return export(Parameters::gradient);
  }

  private boolean isRelu() {
    return start.activation() == Activation.RELU;
  }

  private double backpropagate(Batch batch) {
    int lowest = start.embeddingWidth() > 0 ? 0 : 1;
    for (int l = lowest; l < layers.length; l++) {
      layers[l].prepareBackward();
    }
    Arrays.fill(embedding.gradient(), 0);
    double sum = 0;
    for (int first = 0; first < batch.rows(); first += CHUNK) {
      int rows = Math.min(CHUNK, batch.rows() - first);
      sum += forward(batch, first, rows, false);
      for (int l = layers.length - 1; l >= 0; l--) {
        layers[l].gradient(rows, values[l], gradients[l + 1], first > 0);
        if (l >= lowest) {
          layers[l].backward(rows, gradients[l + 1], gradients[l]);
        }
        if (l > 0) {
          throughActivation(l, rows * layers[l].inputStride());
        }
      }
      intoEmbedding(batch, first, rows);
    }
    return sum / batch.rows();
  }

  /** Returns the chunk's squared error and leaves the gradient at the outputs. */
  private double forward(Batch batch, int first, int rows, boolean averaged) {
    load(batch, first, rows, averaged ? embedding.average() : embedding.values());
    int last = layers.length - 1;
    for (int l = 0; l <= last; l++) {
      layers[l].forward(averaged, rows, values[l], values[l + 1]);
      if (l < last && isRelu()) {
        Elementwise.relu(values[l + 1], rows * layers[l].outputStride());
      }
      for (int row = 0; l < last && !isRelu() && row < rows; row++) {
        int at = row * layers[l].outputStride();
        kernels.silu(values[l + 1], slopes[l + 1], at, at + layers[l].paddedOutputs());
      }
    }
    return squaredError(batch, first, rows);
  }

  private double squaredError(Batch batch, int first, int rows) {
    int outputs = start.outputs();
    int stride = layers[layers.length - 1].outputStride();
    float[] predicted = values[layers.length];
    float[] gradient = gradients[layers.length];
    float scale = 2f / batch.rows();
    double sum = 0;
    for (int o = 0; o < outputs; o++) {
      for (int row = 0; row < rows; row++) {
        float error = predicted[row * stride + o] - batch.targets()[(first + row) * outputs + o];
        gradient[row * stride + o] = scale * error;
        sum += error * error;
      }
    }
    return sum;
  }

  private void load(Batch batch, int first, int rows, float[] table) {
    int width = start.embeddingWidth();
    int plain = start.inputs() - width;
    int stride = layers[0].inputStride();
    for (int row = 0; row < rows; row++) {
      if (width > 0) {
        System.arraycopy(
            table, batch.tokens()[first + row] * width, values[0], row * stride, width);
      }
      System.arraycopy(
          batch.inputs(), (first + row) * plain, values[0], row * stride + width, plain);
    }
  }

  private void throughActivation(int layer, int count) {
    float[] gradient = gradients[layer];
    if (isRelu()) {
      Elementwise.gate(gradient, values[layer], count);
      return;
    }
    float[] slope = slopes[layer];
    for (int i = 0; i < count; i++) {
      gradient[i] *= slope[i];
    }
  }

  private void intoEmbedding(Batch batch, int first, int rows) {
    int width = start.embeddingWidth();
    for (int row = 0; width > 0 && row < rows; row++) {
      int at = batch.tokens()[first + row] * width;
      for (int i = 0; i < width; i++) {
        embedding.gradient()[at + i] += gradients[0][row * layers[0].inputStride() + i];
      }
    }
  }

  private double gradientNorm() {
    double sum = 0;
    for (Parameters group : parameters) {
      for (float g : group.gradient()) {
        sum += g * g;
      }
    }
    return Math.sqrt(sum);
  }

  private Network export(Function<Parameters, float[]> part) {
    int width = start.embeddingWidth();
    float[][] table = new float[start.embedding().length][];
    Arrays.setAll(
        table, t -> Arrays.copyOfRange(part.apply(embedding), t * width, (t + 1) * width));
    return new Network(
        Arrays.stream(layers).map(l -> l.unpad(part.apply(l.parameters()))).toList(),
        start.activation(),
        table);
  }
}
