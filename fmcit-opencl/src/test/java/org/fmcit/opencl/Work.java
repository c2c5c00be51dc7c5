package org.fmcit.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.Seed;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;

/** Random batches, steps and draws. */
final class Work {
  private Work() {}

  static float[] normals(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  static Batch batch(Random random, Network network, int rows) {
    return new Batch(
        rows,
        normals(random, rows * (network.inputs() - network.embeddingWidth())),
        normals(random, rows * network.outputs()),
        random.ints(rows, 0, Math.max(1, network.embedding().length)).toArray());
  }

  /** Steps with one input that use every term, though not each in every step. */
  static List<Step> steps(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            k -> new Step(new float[] {0.3f * k}, k % 3 == 1, 0.5f, 0.7f, 0.2f, 0.8f, k % 2 * 0.4f))
        .toList();
  }

  /** For a network whose steps have one input. */
  static Draw draw(Random random, Network network, int rows) {
    int dimensions = network.outputs();
    int[] clamped = IntStream.range(0, dimensions).filter(d -> random.nextInt(3) == 0).toArray();
    return new Draw(
        rows,
        random.nextBoolean() ? null : normals(random, rows * dimensions),
        normals(random, rows * (network.inputs() - 1 - dimensions)),
        clamped,
        normals(random, rows * clamped.length),
        new Seed(random.nextLong()));
  }

  static List<float[]> arrays(Network network) {
    List<float[]> arrays = new ArrayList<>(List.of(network.embedding()));
    network.layers().forEach(layer -> arrays.addAll(List.of(layer.weights(), layer.biases())));
    return arrays;
  }
}
