package org.fmcit.backend.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;
import org.junit.jupiter.api.Test;

class BackendAgreementTest {
  private static final Backend SCALAR = Backends.named("scalar");
  private static final Backend VECTOR = Backends.named("vector");

  @Property(tries = 40, seed = "11")
  void samplersAgreeAtAwkwardSizes(
      @ForAll @IntRange(min = 1, max = 70) int rows,
      @ForAll @IntRange(min = 2, max = 13) int dimensions,
      @ForAll @IntRange(min = 1, max = 45) int width,
      @ForAll Activation activation) {
    Network network =
        Network.random(new Seed(width), activation, dimensions + 3, width, width + 1, dimensions);
    float[] values = GradientTest.randomBatch(network, rows, 1).inputs();
    List<Step> steps =
        List.of(
            new Step(new float[] {0.2f}, true, 0.9f, 0.4f, 0, 0.5f, 0.5f),
            new Step(new float[] {0.7f}, false, 0.3f, 0.8f, 0.6f, 1, 0.1f));
    Draw draw = new Draw(rows, null, values, new int[] {dimensions / 2}, values, new Seed(rows));
    assertThat(VECTOR.sampler(network, steps).run(draw))
        .containsExactly(SCALAR.sampler(network, steps).run(draw), within(1e-4f));
  }

  @Property(tries = 25, seed = "12")
  void trainersAgreeAtAwkwardSizes(
      @ForAll @IntRange(min = 1, max = 207) int rows,
      @ForAll @IntRange(min = 1, max = 17) int outputs,
      @ForAll @IntRange(min = 1, max = 35) int width,
      @ForAll Activation activation) {
    Network network =
        Network.random(new Seed(width), activation, 6, width, width + 2, outputs)
            .withEmbedding(new Seed(2), 5, 3);
    Batch batch = GradientTest.randomBatch(network, rows, 2);
    Optimizer optimizer = new Optimizer(0.01f, 0.05f, 0.5f, 0.3f);
    Trainer plain = SCALAR.trainer(network, optimizer);
    Trainer fast = VECTOR.trainer(network, optimizer);
    double first = plain.loss(batch);
    for (int step = 0; step < 4; step++) {
      assertThat(fast.step(batch)).isCloseTo(plain.step(batch), within(1e-3));
    }
    assertThat(fast.loss(batch)).isCloseTo(plain.loss(batch), within(1e-3)).isLessThan(first);
  }

  @Test
  void aStepFollowsItsDefinition() {
    Network network = Network.random(new Seed(1), Activation.SILU, 5, 11, 6, 3);
    Step step = new Step(new float[] {0.25f}, true, 0.5f, 2, 0.125f, 3, 0);
    Draw draw =
        new Draw(
            1,
            new float[] {1, -2, 0.5f},
            new float[] {0.75f},
            new int[] {1},
            new float[] {7},
            new Seed(0));
    double[] field = GradientTest.forward(network, new double[] {0.25, 1, -2, 0.5, 0.75});
    float[] expected = {(float) (0.625 + 2 * field[0]), 21, (float) (0.3125 + 2 * field[2])};
    assertThat(VECTOR.sampler(network, List.of(step)).run(draw))
        .containsExactly(expected, within(1e-5f));
  }

  @Test
  void noiseIsStandardNormalAndFreshForEachKey() {
    double[] first = noise(new Seed(1).derive(1).value());
    double[] second = noise(new Seed(1).derive(2).value());
    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), first))
        .isLessThan(0.005);
    assertThat(Arrays.stream(first).map(z -> z * z * z * z).average().orElseThrow())
        .isCloseTo(3, within(0.1));
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    assertThat(pearson.correlation(first, second)).isCloseTo(0, within(0.01));
    assertThat(
            pearson.correlation(
                Arrays.copyOf(first, first.length - 1), Arrays.copyOfRange(first, 1, first.length)))
        .isCloseTo(0, within(0.01));
  }

  private static double[] noise(long key) {
    float[] values = new float[1 << 17];
    new VectorKernels().normal(key, IntStream.range(0, values.length).toArray(), 0, values);
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  @Test
  void aSamplerRefusesWhatItWouldMisread() {
    Backend backend = JavaBackend.scalar();
    Network network = Network.random(new Seed(1), Activation.RELU, 3, 4, 2);
    Step step = Step.reading(0.5f);
    for (List<Step> steps :
        List.of(List.<Step>of(), List.of(step, Step.reading()), List.of(Step.reading(1, 2)))) {
      assertThatThrownBy(() -> backend.sampler(network, steps))
          .isExactlyInstanceOf(IllegalArgumentException.class);
    }
    Draw descending = new Draw(1, null, new float[0], new int[] {1, 0}, new float[2], new Seed(1));
    assertThatThrownBy(() -> backend.sampler(network, List.of(step)).run(descending))
        .hasMessageContaining("ascend");
  }
}
