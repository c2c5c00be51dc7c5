package org.fmcit.flow;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fmcit.Context;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Sampler;
import org.fmcit.internal.BoundedCache;

/**
 * Imputed copies of the test rows. One imputation gives every column, and its noise is keyed by the
 * set and the copy's number, so queries with the same set share their draws.
 */
final class Imputations {
  /** A set's draws are cut down to the announced coordinates if that saves this factor. */
  private static final int LEAST_SAVING = 16;

  private final SplitTable table;
  private final Sampler sampler;
  private final Seed seed;
  private final BoundedCache<Key, float[]> groups;

  /** The copies that share a draw and its seed. */
  private final int drawSize;

  /** The draws that hold all copies. */
  private final int drawCount;

  /** The draws that are run in one call, to give the sampler the batch that it wants. */
  private final int groupDraws;

  /** The coordinates that are kept of a set's draws, if not all. */
  private final Map<List<Integer>, List<Integer>> kept;

  /** No coordinates stand for all. */
  private record Key(List<Integer> given, int group, List<Integer> coordinates) {}

  Imputations(SplitTable table, Sampler sampler, int mostRepeats, Context context) {
    this.table = table;
    this.sampler = sampler;
    this.seed = context.seed().derive("imputation");
    this.drawSize =
        Math.max(1, Math.min(mostRepeats, context.backend().preferredRows() / table.testRows()));
    this.drawCount = (mostRepeats - 1) / drawSize + 1;
    this.groupDraws =
        Math.max(1, Math.min(drawCount, sampler.batchRows() / (drawSize * table.testRows())));
    this.groups = new BoundedCache<>(bytes(table.width()));
    this.kept = Map.of();
  }

  private Imputations(Imputations shared, Map<List<Integer>, List<Integer>> kept) {
    this.table = shared.table;
    this.sampler = shared.sampler;
    this.seed = shared.seed;
    this.drawSize = shared.drawSize;
    this.drawCount = shared.drawCount;
    this.groupDraws = shared.groupDraws;
    this.groups = shared.groups;
    this.kept = kept;
  }

  /**
   * The same copies, but only those that these queries read are kept. On a wide table the cache
   * would otherwise lose a set's draws before its next query.
   */
  Imputations expecting(Collection<Query> queries) {
    Map<List<Integer>, Set<Integer>> read = new HashMap<>();
    for (Query query : queries) {
      Query asked = query.map(table.coordinates());
      read.computeIfAbsent(list(asked.given()), set -> new TreeSet<>()).add(asked.x());
    }
    Map<List<Integer>, List<Integer>> few = new HashMap<>();
    read.forEach(
        (given, coordinates) -> {
          if (LEAST_SAVING * coordinates.size() <= table.width()) {
            few.put(given, List.copyOf(coordinates));
          }
        });
    return new Imputations(this, few);
  }

  /** The copies in each group but the last, which may have fewer. */
  int groupSize() {
    return groupDraws * drawSize;
  }

  /** One coordinate of each copy in a group, given the coordinates in ascending order. */
  double[][] copies(int[] given, int group, int coordinate) {
    List<Integer> set = list(given);
    List<Integer> few = kept.getOrDefault(set, List.of());
    boolean cut = few.contains(coordinate);
    int width = cut ? few.size() : table.width();
    int position = cut ? few.indexOf(coordinate) : coordinate;
    float[] drawn =
        groups.get(
            new Key(set, group, cut ? few : List.of()),
            bytes(width),
            key -> cut ? select(draw(given, group), few) : draw(given, group));
    int rows = table.testRows();
    double[][] copies = new double[drawn.length / width / rows][rows];
    for (int row = 0; row < copies.length * rows; row++) {
      copies[row / rows][row % rows] = drawn[row * width + position];
    }
    return copies;
  }

  private long bytes(int coordinates) {
    return (long) Float.BYTES * groupSize() * table.testRows() * coordinates;
  }

  private static List<Integer> list(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private float[] select(float[] drawn, List<Integer> coordinates) {
    int width = coordinates.size();
    float[] selected = new float[drawn.length / table.width() * width];
    for (int at = 0; at < selected.length; at++) {
      selected[at] = drawn[at / width * table.width() + coordinates.get(at % width)];
    }
    return selected;
  }

  private float[] draw(int[] given, int group) {
    int rows = drawSize * table.testRows();
    float[] values = new float[rows * given.length];
    for (int c = 0; c < given.length; c++) {
      double[] column = table.test()[given[c]];
      for (int row = 0; row < rows; row++) {
        values[row * given.length + c] = (float) column[row % column.length];
      }
    }
    List<Draw> draws = new ArrayList<>();
    for (int d = group * groupDraws; d < Math.min(drawCount, (group + 1) * groupDraws); d++) {
      Seed noise = seed.derive(d);
      for (int coordinate : given) {
        noise = noise.derive(coordinate);
      }
      draws.add(new Draw(rows, null, new float[0], given, values, noise));
    }
    if (draws.size() == 1) {
      return sampler.run(draws.get(0));
    }
    FloatBuffer joined = FloatBuffer.allocate(draws.size() * rows * table.width());
    sampler.runAll(draws).forEach(joined::put);
    return joined.array();
  }
}
