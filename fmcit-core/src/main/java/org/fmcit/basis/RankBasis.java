package org.fmcit.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.internal.ContentOrder;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.Partition;

/** The centred, orthonormal functions of one column: polynomials of its ranks, or its levels. */
final class RankBasis {
  static final int DEGREE = 6;

  private final List<double[]> functions = new ArrayList<>();
  private final Ties ties;

  /** A column with few distinct values has fewer functions, and one with many levels has none. */
  RankBasis(Column column) {
    int rows = column.size();
    double[] constant = new double[rows];
    Arrays.fill(constant, 1 / Math.sqrt(rows));
    functions.add(constant);
    if (column.type() == ColumnType.CATEGORICAL) {
      Partition levels = Partition.of(ContentOrder.codesByAppearance(column));
      ties = Ties.ofLevels(levels.counts(), rows);
      for (int level = 1; !ties.manyLevels() && level < levels.size(); level++) {
        addIndicator(levels.codes(), level);
      }
    } else {
      double[] ranks = Ranks.mean(column.values());
      ties = Ties.ofRanks(ranks);
      addPolynomials(ranks);
    }
  }

  /** In rising degree. */
  float[][] functions() {
    return functions.stream().skip(1).map(RankBasis::single).toArray(float[][]::new);
  }

  Ties ties() {
    return ties;
  }

  private void addIndicator(int[] codes, int level) {
    double[] indicator = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      indicator[row] = codes[row] == level ? 1 : 0;
    }
    add(indicator);
  }

  private void addPolynomials(double[] ranks) {
    int rows = ranks.length;
    for (int degree = 1; degree <= DEGREE && functions.size() == degree; degree++) {
      double[] next = functions.get(degree - 1).clone();
      for (int row = 0; row < rows; row++) {
        next[row] *= (2 * ranks[row] - 1) / rows - 1;
      }
      add(next);
    }
  }

  private void add(double[] candidate) {
    double before = Vectors.dot(candidate, candidate);
    for (double[] known : functions) {
      subtract(candidate, Vectors.dot(candidate, known), known);
    }
    double after = Vectors.dot(candidate, candidate);
    if (after > 1e-10 * before) {
      subtract(candidate, 1 - 1 / Math.sqrt(after), candidate);
      functions.add(candidate);
    }
  }

  private static void subtract(double[] from, double factor, double[] other) {
    for (int row = 0; row < from.length; row++) {
      from[row] -= factor * other[row];
    }
  }

  private static float[] single(double[] values) {
    float[] rounded = new float[values.length];
    for (int row = 0; row < values.length; row++) {
      rounded[row] = (float) values[row];
    }
    return rounded;
  }
}
