package org.fmcit.baselines.cdcit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Sampler;
import org.fmcit.internal.Lazy;

/** Copies of Y from a trained model, by number. They are drawn in groups, on first use. */
final class Copies implements IntFunction<double[]> {
  private final Options options;
  private final int rows;
  private final int perGroup;
  private final List<Lazy<float[]>> groups;

  /** One copy for each repeat, on the rows of the conditions, of which there is at least one. */
  Copies(Sampler sampler, double[][] conditions, Options options, Seed seed, Context context) {
    this.options = options;
    int count = options.repeats();
    rows = conditions[0].length;
    perGroup = Math.max(1, Math.min(count, context.backend().preferredRows() / rows));
    groups =
        IntStream.range(0, (count + perGroup - 1) / perGroup)
            .mapToObj(
                group -> {
                  int size = Math.min(perGroup, count - group * perGroup) * rows;
                  return new Lazy<>(() -> draw(sampler, conditions, size, seed.derive(group)));
                })
            .toList();
  }

  private static float[] draw(Sampler sampler, double[][] conditions, int size, Seed seed) {
    int width = conditions.length;
    float[] repeated = new float[size * width];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < width; j++) {
        repeated[i * width + j] = (float) conditions[j][i % conditions[j].length];
      }
    }
    return sampler.run(Draw.fromNoise(size, repeated, seed));
  }

  /** How many consecutive copies are drawn together. */
  int perGroup() {
    return perGroup;
  }

  @Override
  public double[] apply(int number) {
    float[] group = groups.get(number / perGroup).get();
    double[] copy = new double[rows];
    for (int row = 0; row < rows; row++) {
      copy[row] = group[number % perGroup * rows + row];
      if (!Double.isFinite(copy[row])) {
        throw options.divergence();
      }
    }
    return copy;
  }
}
