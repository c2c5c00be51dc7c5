package org.fmcit.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
  @ParameterizedTest
  @CsvSource({"false,RELU", "false,SILU", "true,RELU", "true,SILU"})
  void gradientsAgreeWithFiniteDifferences(boolean cramped, Activation activation) {
    Network network =
        Network.random(new Seed(3), activation, 5, 9, 7, 2).withEmbedding(new Seed(4), 3, 2);
    Batch batch = Work.batch(new Random(5), network, 131);
    Device device = cramped ? Devices.cramped() : Devices.real();
    try (OpenClTrainer trainer = new OpenClTrainer(device, network, Optimizer.adam(0.01f))) {
      assertThat(trainer.loss(batch)).isCloseTo(loss(network, batch), within(1e-5));
      List<float[]> gradients = Work.arrays(trainer.gradient(batch));
      List<float[]> values = Work.arrays(network);
      for (int array = 0; array < values.size(); array++) {
        for (int i = 0; i < values.get(array).length; i++) {
          assertThat((double) gradients.get(array)[i])
              .isCloseTo(slope(network, batch, values.get(array), i), within(2e-5));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithThePlainBackendAtAwkwardSizes(boolean cramped) {
    Device device = cramped ? Devices.cramped() : Devices.real();
    Optimizer optimizer = new Optimizer(0.01f, 0.05f, 0.5f, 0.3f);
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int embedded = random.nextInt(4);
      int inputs = embedded + random.nextInt(embedded == 0 ? 1 : 0, 12);
      int width = random.nextInt(1, 90);
      int outputs = random.nextInt(1, 18);
      int[] sizes =
          trial % 3 == 0
              ? new int[] {inputs, width, outputs}
              : new int[] {inputs, width, random.nextInt(1, 40), outputs};
      Network plain = Network.random(new Seed(trial), Activation.values()[trial % 2], sizes);
      Network start = embedded == 0 ? plain : plain.withEmbedding(new Seed(2), 5, embedded);
      try (Trainer actual = new OpenClTrainer(device, start, optimizer);
          Trainer expected = Devices.SCALAR.trainer(start, optimizer)) {
        for (int step = 0; step < 4; step++) {
          Batch batch = Work.batch(random, start, trial == 0 ? 1 : random.nextInt(1, 208));
          assertThat(actual.step(batch)).isCloseTo(expected.step(batch), within(1e-3));
          assertThat(actual.loss(batch)).isCloseTo(expected.loss(batch), within(1e-3));
        }
        assertClose(actual.weights(), expected.weights(), 1e-3f);
      }
    }
  }

  @Test
  void aNetworkWithReluGetsTheVectorBackendsWeightsToTheLastBit() {
    assumeTrue(Backends.fallbackNote().isEmpty(), "The vector backend cannot run.");
    assumeTrue(Devices.real().programs().dividesExactly(), "The device rounds quotients loosely.");
    Network start = Network.random(new Seed(1), Activation.RELU, 7, 70, 45, 6);
    Optimizer optimizer = new Optimizer(0.01f, 0.05f, Float.POSITIVE_INFINITY, 0.04f);
    Random random = new Random(1);
    try (Trainer actual = Devices.backend().trainer(start, optimizer);
        Trainer expected = Backends.named("vector").trainer(start, optimizer)) {
      for (int step = 0; step < 20; step++) {
        Batch batch = Work.batch(random, start, 300);
        actual.step(batch);
        expected.step(batch);
      }
      assertClose(actual.weights(), expected.weights(), 0);
    }
  }

  @Test
  void freesItsMemoryEvenIfThereIsTooLittle() {
    Device device = Devices.limited(Devices::cramp);
    Network small = Network.random(new Seed(1), Activation.RELU, 3, 8, 1);
    Trainer trainer = new OpenClTrainer(device, small, Optimizer.adam(0.01f));
    trainer.step(Work.batch(new Random(1), small, 9));
    assertThat(device.memory().held()).isPositive();
    trainer.close();
    trainer.close();
    assertThatThrownBy(trainer::weights).isInstanceOf(IllegalStateException.class);
    // The first fits in one buffer, but its seven copies do not fit the device.
    for (int width : new int[] {450, 600}) {
      Network large = Network.random(new Seed(1), Activation.RELU, 3, width, width, 1);
      assertThatThrownBy(() -> new OpenClTrainer(device, large, Optimizer.adam(0.01f)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("too little memory", "smaller width", "\"auto\"");
    }
    assertThat(device.memory().held()).isZero();
  }

  @Test
  void refusesATokenBeyondTheEmbedding() {
    Network network =
        Network.random(new Seed(1), Activation.RELU, 2, 3, 1).withEmbedding(new Seed(2), 4, 2);
    try (Trainer trainer = Devices.backend().trainer(network, Optimizer.adam(0.01f))) {
      Batch batch = new Batch(1, new float[0], new float[1], new int[] {4});
      assertThatThrownBy(() -> trainer.step(batch)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  private static void assertClose(Network actual, Network expected, float tolerance) {
    List<float[]> wanted = Work.arrays(expected);
    List<float[]> found = Work.arrays(actual);
    assertThat(found).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      assertThat(found.get(i)).containsExactly(wanted.get(i), within(tolerance));
    }
  }

  private static double slope(Network network, Batch batch, float[] values, int index) {
    float kept = values[index];
    float[] ends = {kept - 1e-6f, kept + 1e-6f};
    double[] losses = new double[2];
    for (int side = 0; side < 2; side++) {
      values[index] = ends[side];
      losses[side] = loss(network, batch);
    }
    values[index] = kept;
    return (losses[1] - losses[0]) / ((double) ends[1] - ends[0]);
  }

  /** In double precision, and sharing no code with any backend. */
  private static double loss(Network network, Batch batch) {
    int embedded = network.embeddingWidth();
    int plain = network.inputs() - embedded;
    double sum = 0;
    for (int row = 0; row < batch.rows(); row++) {
      double[] values = new double[network.inputs()];
      for (int i = 0; i < embedded; i++) {
        values[i] = network.embedding()[batch.tokens()[row]][i];
      }
      for (int i = 0; i < plain; i++) {
        values[embedded + i] = batch.inputs()[row * plain + i];
      }
      for (int l = 0; l < network.layers().size(); l++) {
        values = apply(network.layers().get(l), l == 0 ? values : activate(network, values));
      }
      for (int o = 0; o < values.length; o++) {
        sum += Math.pow(values[o] - batch.targets()[row * values.length + o], 2);
      }
    }
    return sum / batch.rows();
  }

  private static double[] activate(Network network, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double u = sums[i];
      sums[i] = network.activation() == Activation.RELU ? Math.max(u, 0) : u / (1 + Math.exp(-u));
    }
    return sums;
  }

  private static double[] apply(Network.Layer layer, double[] inputs) {
    double[] sums = new double[layer.outputs()];
    for (int o = 0; o < sums.length; o++) {
      sums[o] = layer.biases()[o];
      for (int i = 0; i < inputs.length; i++) {
        sums[o] += inputs[i] * layer.weights()[i * sums.length + o];
      }
    }
    return sums;
  }
}
