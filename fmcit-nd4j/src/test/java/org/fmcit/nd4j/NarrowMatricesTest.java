package org.fmcit.nd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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

/** ND4J treats a matrix with a side of one as a vector or a scalar, on other paths. */
class NarrowMatricesTest {
  private static final int TOKENS = 3;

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
