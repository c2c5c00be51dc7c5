package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.internal.Vectors;

/**
 * Finds columns that are linear combinations of earlier ones, up to the rounding of a saved file.
 *
 * <p>The rows are first folded into a few hundred random sums (a count sketch), which keeps every
 * exact relation. Gram-Schmidt then runs on overlapping windows of columns, always narrower than
 * the rows are many, so the cost is linear in the cells and a lack of rows is never taken for a
 * relation. Each candidate is confirmed on the real rows.
 */
final class LinearRelations {
  private static final int WINDOW = 256;
  private static final int SPARE_ROWS = 10;
  private static final int MOST_CANDIDATES = 50;
  private static final double TOLERANCE = 2e-4;

  private final List<Column> columns;
  private final int rowCount;

  /** The sketch of each centred column, scaled to length 1, and the length it had. */
  private final double[][] sketches;

  private final double[] lengths;
  private final BitSet explained = new BitSet();
  private final List<List<Column>> relations = new ArrayList<>();
  private int candidates;

  /** Each relation lists the determined column and then its terms. */
  static List<List<Column>> find(List<Column> all) {
    if (all.size() < 2) {
      return List.of();
    }
    List<Column> columns = all;
    int[] rows = DataSet.of(all).completeRows();
    if (rows.length < Math.min(all.get(0).size(), Math.min(all.size(), WINDOW) + 2 * SPARE_ROWS)) {
      columns = all.stream().filter(column -> column.missingCount() == 0).toList();
      rows = IntStream.range(0, all.get(0).size()).toArray();
    }
    int window = Math.min(WINDOW, rows.length - SPARE_ROWS);
    if (window < 2 || columns.size() < 2) {
      return List.of();
    }
    LinearRelations search = new LinearRelations(columns, rows);
    if (columns.size() > window) {
      search.scanPairs();
    }
    for (int start = 0, end = 0; end < columns.size(); start += window / 2) {
      end = Math.min(start + window, columns.size());
      search.scan(IntStream.range(start, end).toArray(), false);
    }
    return search.relations;
  }

  private LinearRelations(List<Column> columns, int[] rows) {
    this.columns = columns;
    this.rowCount = rows.length;
    int size = Math.min(rows.length, Math.min(columns.size(), WINDOW) + 4 * SPARE_ROWS);
    double[] weights = new double[rows.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = random.nextDouble(0.5, 1.5) * (random.nextBoolean() ? 1 : -1);
    }
    sketches = new double[columns.size()][];
    lengths = new double[columns.size()];
    for (int c = 0; c < sketches.length; c++) {
      sketches[c] = sketch(columns.get(c).values(), rows, weights, size);
      lengths[c] = normalise(sketches[c]);
      explained.set(c, !(lengths[c] > 0 && Double.isFinite(lengths[c])));
    }
  }

  private static double[] sketch(double[] values, int[] rows, double[] weights, int size) {
    // Measuring from the first row keeps a column that is constant on these rows exactly zero.
    double origin = values[rows[0]];
    double mean = 0;
    for (int row : rows) {
      mean += (values[row] - origin) / rows.length;
    }
    double[] sketch = new double[size];
    for (int i = 0; i < rows.length; i++) {
      sketch[i % size] += weights[i] * (values[rows[i]] - origin - mean);
    }
    return sketch;
  }

  /** Finds rescaled copies at any distance: their sketches have the same sum, up to its sign. */
  private void scanPairs() {
    double[] keys =
        Arrays.stream(sketches).mapToDouble(s -> Math.abs(Arrays.stream(s).sum())).toArray();
    List<Integer> order =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> keys[c]))
            .toList();
    for (int i = 0; i < keys.length; i++) {
      for (int j = i + 1; j < Math.min(keys.length, i + 4); j++) {
        scan(
            new int[] {Math.min(order.get(i), order.get(j)), Math.max(order.get(i), order.get(j))},
            false);
      }
    }
  }

  /** Orthogonalises the columns in turn. In a final scan, all but the last are its terms. */
  private void scan(int[] chosen, boolean last) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> triangle = new ArrayList<>();
    int[] members = new int[chosen.length];
    for (int c : chosen) {
      if (explained.get(c) || (!last && candidates >= MOST_CANDIDATES)) {
        continue;
      }
      double[] rest = sketches[c].clone();
      int rank = basis.size();
      double[] shares = new double[rank + 1];
      for (int k = 0; k < rank; k++) {
        shares[k] = removeShare(rest, basis.get(k));
      }
      shares[rank] = normalise(rest);
      members[rank] = c;
      if (shares[rank] > TOLERANCE) {
        basis.add(rest);
        triangle.add(shares);
      } else if (last) {
        confirm(Arrays.copyOf(members, rank + 1), solve(triangle, shares));
      } else {
        candidates++;
        double[] weights = solve(triangle, shares);
        double noise = Math.max(1e-9, 20 * shares[rank]);
        scan(
            IntStream.rangeClosed(0, rank)
                .filter(k -> k == rank || Math.abs(weights[k]) > noise)
                .map(k -> members[k])
                .toArray(),
            true);
      }
    }
  }

  /** Records the relation if it holds on all rows that are complete for its columns. */
  private void confirm(int[] members, double[] weights) {
    int target = members[weights.length];
    double[] values = columns.get(target).values();
    double[] rest = values.clone();
    List<Column> relation = new ArrayList<>(List.of(columns.get(target)));
    for (int k = 0; k < weights.length; k++) {
      Column term = columns.get(members[k]);
      relation.add(term);
      double weight = weights[k] * lengths[target] / lengths[members[k]];
      for (int row = 0; row < rest.length; row++) {
        rest[row] -= weight * term.get(row);
      }
    }
    // Medians, since one shared outlier makes any two columns nearly proportional.
    double[] errors = deviations(rest);
    double[] spread = Arrays.stream(deviations(values)).filter(d -> d > 0).toArray();
    boolean exact =
        errors.length > 0
            && errors[errors.length - 1] <= 10 * TOLERANCE * spread[spread.length / 2];
    // Among more columns than rows, sparse ones coincide by chance.
    boolean chance = columns.size() > rowCount && spread.length < SPARE_ROWS + weights.length;
    if (exact && !chance && !relation.stream().allMatch(LinearRelations::isSparse)) {
      explained.set(target);
      relations.add(relation);
    }
  }

  /** Columns with a handful of non-zero cells coincide by chance. */
  static boolean isSparse(Column column) {
    long filled =
        IntStream.range(0, column.size()).filter(row -> Math.abs(column.get(row)) > 0).count();
    return filled < SPARE_ROWS && 3 * filled < column.size();
  }

  /** The sorted distances from the median, without missing cells. */
  private static double[] deviations(double[] values) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    return Arrays.stream(sorted)
        .map(v -> Math.abs(v - sorted[sorted.length / 2]))
        .sorted()
        .toArray();
  }

  private static double[] solve(List<double[]> triangle, double[] shares) {
    double[] weights = Arrays.copyOf(shares, triangle.size());
    for (int k = weights.length - 1; k >= 0; k--) {
      weights[k] /= triangle.get(k)[k];
      for (int i = 0; i < k; i++) {
        weights[i] -= weights[k] * triangle.get(k)[i];
      }
    }
    return weights;
  }

  private static double removeShare(double[] vector, double[] unit) {
    double share = Vectors.dot(vector, unit);
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= share * unit[i];
    }
    return share;
  }

  private static double normalise(double[] vector) {
    double length = Math.sqrt(Vectors.dot(vector, vector));
    for (int i = 0; length > 0 && i < vector.length; i++) {
      vector[i] /= length;
    }
    return length;
  }
}
