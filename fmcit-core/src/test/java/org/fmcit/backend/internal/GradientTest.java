package org.fmcit.backend.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks training against a forward pass in double precision that shares no code with it. */
class GradientTest {
  @ParameterizedTest
  @CsvSource({"scalar,RELU", "scalar,SILU", "vector,RELU", "vector,SILU"})
  void gradientsAgreeWithFiniteDifferences(String kernels, Activation activation) {
    Network network =
        Network.random(new Seed(3), activation, 5, 9, 7, 2).withEmbedding(new Seed(4), 3, 2);
    // More rows than one chunk, and no multiple of a tile.
    Batch batch = randomBatch(network, 131, 5);
    Kernels chosen = kernels.equals("scalar") ? new ScalarKernels() : new VectorKernels();
    JavaTrainer trainer = new JavaTrainer(chosen, network, Optimizer.adam(0.01f));
    assertThat(trainer.loss(batch)).isCloseTo(loss(network, batch), within(1e-5));
    List<float[]> gradients = arrays(trainer.gradient(batch));
    List<float[]> values = arrays(network);
    for (int array = 0; array < values.size(); array++) {
      for (int i = 0; i < values.get(array).length; i++) {
        assertThat((double) gradients.get(array)[i])
            .isCloseTo(slope(network, batch, values.get(array), i), within(2e-5));
      }
    }
  }

  @Test
  void theFirstAdamStepMovesEachWeightByTheRateAgainstItsGradient() {
    Network network = Network.random(new Seed(3), Activation.SILU, 3, 8, 8, 1);
    Batch batch = randomBatch(network, 20, 6);
    JavaTrainer trainer =
        new JavaTrainer(
            new VectorKernels(), network, new Optimizer(0.01f, 2, Float.POSITIVE_INFINITY, 0.25f));
    float[] gradient = trainer.gradient(batch).layers().get(2).weights();
    trainer.step(batch);
    float[] before = network.layers().get(2).weights();
    for (int i = 0; i < before.length; i++) {
      float stepped = before[i] * 0.98f - 0.01f * Math.signum(gradient[i]);
      assertThat(trainer.weights().layers().get(2).weights()[i])
          .isCloseTo(0.75f * before[i] + 0.25f * stepped, within(1e-6f));
    }
  }

  static Batch randomBatch(Network network, int rows, long seed) {
    Random random = new Random(seed);
    Batch batch = Batch.allocate(network, rows);
    for (float[] values : List.of(batch.inputs(), batch.targets())) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) random.nextGaussian();
      }
    }
    for (int i = 0; i < batch.tokens().length; i++) {
      batch.tokens()[i] = random.nextInt(network.embedding().length);
    }
    return batch;
  }

  static List<float[]> arrays(Network network) {
    List<float[]> arrays = new ArrayList<>(List.of(network.embedding()));
    network.layers().forEach(layer -> arrays.addAll(List.of(layer.weights(), layer.biases())));
    return arrays;
  }

  private static double slope(Network network, Batch batch, float[] values, int index) {
    float kept = values[index];
    float high = kept + 1e-6f;
    float low = kept - 1e-6f;
    values[index] = high;
    double above = loss(network, batch);
    values[index] = low;
    double below = loss(network, batch);
    values[index] = kept;
    return (above - below) / ((double) high - low);
  }

  private static double loss(Network network, Batch batch) {
    int embedded = network.embeddingWidth();
    int plain = network.inputs() - embedded;
    double sum = 0;
    for (int row = 0; row < batch.rows(); row++) {
      double[] inputs = new double[network.inputs()];
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] =
            i < embedded
                ? network.embedding()[batch.tokens()[row]][i]
                : batch.inputs()[row * plain + i - embedded];
      }
      double[] outputs = forward(network, inputs);
      for (int o = 0; o < outputs.length; o++) {
        sum += Math.pow(outputs[o] - batch.targets()[row * outputs.length + o], 2);
      }
    }
    return sum / batch.rows();
  }

  static double[] forward(Network network, double[] inputs) {
    double[] values = inputs;
    for (int l = 0; l < network.layers().size(); l++) {
      Network.Layer layer = network.layers().get(l);
      double[] next = new double[layer.outputs()];
      for (int o = 0; o < next.length; o++) {
        double u = layer.biases()[o];
        for (int i = 0; i < values.length; i++) {
          u += values[i] * layer.weights()[i * next.length + o];
        }
        double activated =
            network.activation() == Activation.RELU ? Math.max(u, 0) : u / (1 + Math.exp(-u));
        next[o] = l == network.layers().size() - 1 ? u : activated;
      }
      values = next;
    }
    return values;
  }
}
