package org.fmcit.backend.internal;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Step;
import org.fmcit.backend.Trainer;

/** Gives a backend and the plain Java one the same work, in the shapes that the tests use. */
public final class BackendCheck {
  /** Rounding stays far below this, and one wrong term goes far above it. */
  public static final double TOLERANCE = 1e-3;

  private static final int ROWS = 203;
  private static final int TRAINING_STEPS = 4;
  private static final int SAMPLER_STEPS = 6;
  private static final int TOKENS = 11;

  /**
   * One comparison.
   *
   * @param difference the largest, relative to the plain value where that is above 1
   */
  public record Finding(String work, double difference) {
    /** A difference that is no number fails. */
    public boolean passes() {
      return difference <= TOLERANCE;
    }
  }

  private record Shape(String name, Network network, int stepInputs, int rows) {}

  private BackendCheck() {}

  /**
   * Compares training and sampling. The samples have noise only if the backend takes draws of the
   * plain one's size, by which it claims the same noise.
   */
  public static List<Finding> run(Backend backend) {
    boolean noisy = backend.preferredRows() == JavaBackend.DRAW_ROWS;
    List<Finding> findings = new ArrayList<>();
    for (Shape shape : shapes()) {
      findings.add(compare("training, " + shape.name(), backend, on -> train(on, shape)));
      String sampling = noisy ? "sampling, " : "sampling without noise, ";
      findings.add(compare(sampling + shape.name(), backend, on -> sample(on, shape, noisy)));
    }
    return findings;
  }

  private static List<Shape> shapes() {
    Seed seed = new Seed(1);
    Network denoiser =
        Network.random(seed, Activation.SILU, 64 + 11, 128, 128, 128, 1)
            .withEmbedding(seed.derive(1), TOKENS, 64);
    return List.of(
        new Shape("as in fmcit", Network.random(seed, Activation.RELU, 13, 256, 256, 12), 1, ROWS),
        new Shape(
            "as in fmcit-latent", Network.random(seed, Activation.RELU, 9, 64, 64, 1), 1, ROWS),
        new Shape("as in cdcit", denoiser, 64, ROWS),
        new Shape("odd sizes", Network.random(seed, Activation.SILU, 15, 37, 65, 19, 3), 5, ROWS),
        // Too wide for a card's local memory.
        new Shape("a wide layer", Network.random(seed, Activation.SILU, 9, 2051, 5), 1, ROWS / 4));
  }

  private static Finding compare(String work, Backend backend, Function<Backend, float[]> task) {
    float[] expected = task.apply(JavaBackend.scalar());
    float[] actual = task.apply(backend);
    double largest = actual.length == expected.length ? 0 : Double.NaN;
    for (int i = 0; i < Math.min(actual.length, expected.length); i++) {
      double difference = Math.abs(actual[i] - expected[i]);
      largest = Math.max(largest, difference / Math.max(1, Math.abs(expected[i])));
    }
    return new Finding(work, largest);
  }

  /**
   * The losses, and then what the trained network gives. Adam magnifies the rounding of a gradient
   * near zero, so single weights would not compare.
   */
  private static float[] train(Backend backend, Shape shape) {
    Network start = shape.network();
    UniformRandomProvider random = new Seed(2).random();
    int rows = shape.rows();
    Batch batch =
        new Batch(
            rows,
            uniform(random, rows * (start.inputs() - start.embeddingWidth())),
            uniform(random, rows * start.outputs()),
            random.ints(rows, 0, TOKENS).toArray());
    float[] losses = new float[TRAINING_STEPS + 1];
    Network trained;
    try (Trainer trainer = backend.trainer(start, new Optimizer(0.002f, 0.5f, 0.5f, 0.6f))) {
      for (int step = 0; step < TRAINING_STEPS; step++) {
        losses[step] = (float) trainer.step(batch.first(rows - 7 * step));
      }
      losses[TRAINING_STEPS] = (float) trainer.loss(batch);
      trained = trainer.weights();
    }
    Shape learned = new Shape(shape.name(), trained, shape.stepInputs(), 16);
    return join(List.of(losses, sample(JavaBackend.scalar(), learned, false)));
  }

  /** Two draws with other rows, seeds and clamped coordinates. */
  private static float[] sample(Backend backend, Shape shape, boolean noisy) {
    Network network = shape.network();
    UniformRandomProvider random = new Seed(3).random();
    List<Step> steps = new ArrayList<>();
    for (int k = 0; k < SAMPLER_STEPS; k++) {
      float[] inputs = uniform(random, shape.stepInputs());
      steps.add(new Step(inputs, k % 2 == 0, 0.6f, 0.8f, 0.2f, 0.9f, noisy ? 0.1f * k : 0));
    }
    int dimensions = network.outputs();
    int conditions = network.inputs() - shape.stepInputs() - dimensions;
    List<Draw> draws = new ArrayList<>();
    for (int d = 0; d < 2; d++) {
      int rows = shape.rows() / (1 + 2 * d);
      int[] clamped = IntStream.range(0, d * dimensions / 2).map(c -> 2 * c + 1).toArray();
      draws.add(
          new Draw(
              rows,
              noisy && d == 0 ? null : uniform(random, rows * dimensions),
              uniform(random, rows * conditions),
              clamped,
              uniform(random, rows * clamped.length),
              new Seed(4).derive(d)));
    }
    return join(backend.sampler(network, steps).runAll(draws));
  }

  private static float[] uniform(UniformRandomProvider random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(-2, 2);
    }
    return values;
  }

  private static float[] join(List<float[]> parts) {
    FloatBuffer joined = FloatBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(joined::put);
    return joined.array();
  }
}
