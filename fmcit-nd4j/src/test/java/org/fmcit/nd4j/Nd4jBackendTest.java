package org.fmcit.nd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scalar backend is the specification. */
class Nd4jBackendTest {
  private static final int TOKENS = 3;

  /** The sizes are tiny because ND4J takes other paths for a matrix with a side of one. */
  @Property(tries = 60, seed = "1")
  void trainingAndSamplingAgreeWithTheScalarBackend(
      @ForAll Activation activation,
      @ForAll @IntRange(min = 1, max = 3) int rows,
      @ForAll @IntRange(min = 0, max = 2) int embedded,
      @ForAll @IntRange(min = 0, max = 2) int conditions,
      @ForAll @IntRange(min = 1, max = 3) int width,
      @ForAll @IntRange(min = 1, max = 2) int outputs) {
    Network plain =
        Network.random(new Seed(1), activation, embedded + outputs + conditions, width, 2, outputs);
    Network start = embedded == 0 ? plain : plain.withEmbedding(new Seed(2), TOKENS, embedded);
    assertThat(trainAndSample(Backends.named("nd4j"), start, rows))
        .containsExactly(trainAndSample(Backends.named("scalar"), start, rows), within(1e-4f));
  }

  @ParameterizedTest
  @EnumSource(Activation.class)
  void lossesAndSamplesAgreeAtAwkwardSizes(Activation activation) {
    Network start =
        Network.random(new Seed(1), activation, 5 + 3 + 7, 37, 65, 19, 3)
            .withEmbedding(new Seed(2), TOKENS, 5);
    assertThat(trainAndSample(Backends.named("nd4j"), start, 207))
        .containsExactly(trainAndSample(Backends.named("scalar"), start, 207), within(1e-3f));
    Random random = new Random(2);
    Batch batch =
        new Batch(
            207,
            normals(random, 2100),
            normals(random, 700),
            random.ints(210, 0, TOKENS).toArray());
    Optimizer optimizer = new Optimizer(0.01f, 0, Float.POSITIVE_INFINITY, 0.5f);
    try (Trainer actual = Backends.named("nd4j").trainer(start, optimizer);
        Trainer expected = Backends.named("scalar").trainer(start, optimizer)) {
      for (int step = 0; step < 5; step++) {
        assertThat(actual.step(batch)).isCloseTo(expected.step(batch), within(1e-4));
        assertThat(actual.loss(batch)).isCloseTo(expected.loss(batch), within(1e-4));
      }
    }
  }

  @Test
  void noiseIsNormalFreshInEveryStepAndFixedByTheSeed() {
    // The start and three steps add four draws, with variance 4 only if all are independent.
    Step addNoise = new Step(new float[0], false, 1, 0, 0, 0, 1);
    Sampler sampler =
        Backends.named("nd4j")
            .sampler(
                Network.random(new Seed(1), Activation.RELU, 1, 2, 1),
                List.of(addNoise, addNoise, addNoise));
    Draw draw = Draw.fromNoise(20_001, new float[0], new Seed(1));
    float[] sums = sampler.run(draw);
    double[] sample = IntStream.range(0, sums.length).mapToDouble(row -> sums[row]).toArray();
    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(0, 2), sample))
        .isGreaterThan(0.001);
    assertThat(Stream.of(draw, draw, draw).parallel().map(sampler::run))
        .allMatch(again -> Arrays.equals(again, sums));
    assertThat(sampler.run(Draw.fromNoise(20_001, new float[0], new Seed(2)))).isNotEqualTo(sums);
  }

  @Test
  void aSmallCardSamplesInPartsAndRefusesWhatCannotFit() {
    Network start = Network.random(new Seed(1), Activation.RELU, 5, 9, 9, 3);
    // A run gets a sixteenth of the card: 28 of these rows.
    Backend small = new Nd4jBackend(false, new CardMemory(64 << 10, 64 << 10));
    assertThat(trainAndSample(small, start, 40))
        .containsExactly(trainAndSample(Backends.named("scalar"), start, 40), within(1e-3f));
    assertThatThrownBy(() -> trainAndSample(small, start, 400))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("too little memory", "--backend opencl");
    float[] noise =
        small
            .sampler(start, List.of(Step.reading(0, 0).withNoise(1)))
            .run(Draw.fromNoise(100, new float[0], new Seed(1)));
    assertThat(noise).hasSize(300).doesNotHaveDuplicates();
  }

  @Test
  void theSmallestCardSetsTheMemory() {
    CardMemory memory =
        CardMemory.of(
            List.of(
                Map.of("cuda.totalMemory", 16L << 30, "cuda.freeMemory", 1L << 30),
                Map.of("cuda.totalMemory", 8L << 30, "cuda.freeMemory", 7L << 30)));
    assertThat(memory.rowsOfOneRun(1024)).isEqualTo(1 << 19);
    memory.require(700L << 20);
    assertThatThrownBy(() -> memory.require(1L << 30)).hasMessageContaining("768 MB");
  }

  private static float[] trainAndSample(Backend backend, Network start, int rows) {
    Random random = new Random(1);
    int outputs = start.outputs();
    int plain = start.inputs() - start.embeddingWidth();
    Network trained;
    try (Trainer trainer = backend.trainer(start, new Optimizer(0.05f, 0.1f, 0.5f, 0.3f))) {
      // More sizes of batch than the trainer keeps buffers for.
      for (int size = rows; size < rows + 6; size++) {
        int[] tokens = random.ints(size, 0, TOKENS).toArray();
        trainer.step(
            new Batch(
                size, normals(random, size * plain), normals(random, size * outputs), tokens));
      }
      trained = trainer.weights();
    }
    float[] time = start.embeddingWidth() == 0 ? new float[0] : trained.embedding()[1];
    List<Step> steps =
        List.of(
            new Step(time, true, 1, 0.3f, 0, 0.5f, 0), new Step(time, false, 0, 0.7f, 1, 0.8f, 0));
    Draw draw =
        new Draw(
            rows,
            normals(random, rows * outputs),
            normals(random, rows * (plain - outputs)),
            outputs == 1 ? new int[0] : new int[] {0},
            normals(random, rows * (outputs - 1)),
            new Seed(3));
    return backend.sampler(trained, steps).run(draw);
  }

  private static float[] normals(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }
}
