package org.fmcit.flow;

import java.util.Arrays;
import java.util.List;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Sampler;
import org.fmcit.internal.BoundedCache;

/**
 * Imputed copies of the test rows. One imputation gives every column, and its noise is keyed by the
 * set and the copy's number, so queries with the same set share their draws.
 */
final class Imputations {
  private final SplitTable table;
  private final Sampler sampler;
  private final Seed seed;
  private final BoundedCache<Key, float[]> groups;

  /** The copies that are drawn in one call, to give the backend the batch that it wants. */
  private final int groupSize;

  private record Key(List<Integer> given, int group) {}

  Imputations(SplitTable table, Sampler sampler, int mostRepeats, Context context) {
    this.table = table;
    this.sampler = sampler;
    this.seed = context.seed().derive("imputation");
    this.groupSize =
        Math.max(1, Math.min(mostRepeats, context.backend().preferredRows() / table.testRows()));
    this.groups =
        new BoundedCache<>((long) Float.BYTES * groupSize * table.testRows() * table.width());
  }

  int groupSize() {
    return groupSize;
  }

  /** One coordinate of each copy in a group, given the coordinates in ascending order. */
  double[][] copies(int[] given, int group, int coordinate) {
    float[] drawn =
        groups.get(
            new Key(Arrays.stream(given).boxed().toList(), group), key -> draw(given, group));
    int rows = table.testRows();
    double[][] copies = new double[groupSize][rows];
    for (int row = 0; row < groupSize * rows; row++) {
      copies[row / rows][row % rows] = drawn[row * table.width() + coordinate];
    }
    return copies;
  }

  private float[] draw(int[] given, int group) {
    int rows = groupSize * table.testRows();
    float[] values = new float[rows * given.length];
    Seed noise = seed.derive(group);
    for (int c = 0; c < given.length; c++) {
      noise = noise.derive(given[c]);
      double[] column = table.test()[given[c]];
      for (int row = 0; row < rows; row++) {
        values[row * given.length + c] = (float) column[row % column.length];
      }
    }
    return sampler.run(new Draw(rows, null, new float[0], given, values, noise));
  }
}
