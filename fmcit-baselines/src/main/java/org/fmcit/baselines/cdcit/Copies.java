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

  /** The groups that the sampler runs in one call. */
  private final int perBatch;

  private final List<Lazy<List<float[]>>> batches;

  /** One copy for each repeat, on the rows of the conditions, of which there is at least one. */
  Copies(Sampler sampler, double[][] conditions, Options options, Seed seed, Context context) {
    this.options = options;
    int count = options.repeats();
    rows = conditions[0].length;
    perGroup = Math.max(1, Math.min(count, context.backend().preferredRows() / rows));
    int groups = (count + perGroup - 1) / perGroup;
    perBatch = Math.max(1, Math.min(groups, sampler.batchRows() / (perGroup * rows)));
    batches =
        IntStream.iterate(0, first -> first < groups, first -> first + perBatch)
            .mapToObj(
                first -> {
                  int end = Math.min(groups, first + perBatch);
                  return new Lazy<>(() -> sampler.runAll(draws(conditions, first, end, seed)));
                })
            .toList();
  }

  /** One draw for each of these groups. They share their conditions. */
  private List<Draw> draws(double[][] conditions, int first, int end, Seed seed) {
    int width = conditions.length;
    float[] repeated = new float[perGroup * rows * width];
    for (int i = 0; i < perGroup * rows; i++) {
      for (int j = 0; j < width; j++) {
        repeated[i * width + j] = (float) conditions[j][i % rows];
      }
    }
    return IntStream.range(first, end)
        .mapToObj(
            group -> {
              int size = Math.min(perGroup, options.repeats() - group * perGroup) * rows;
              return Draw.fromNoise(size, repeated, seed.derive(group));
            })
        .toList();
  }

  /** How many consecutive copies are drawn together. */
  int perGroup() {
    return perGroup;
  }

  @Override
  public double[] apply(int number) {
    int index = number / perGroup;
    float[] group = batches.get(index / perBatch).get().get(index % perBatch);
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
