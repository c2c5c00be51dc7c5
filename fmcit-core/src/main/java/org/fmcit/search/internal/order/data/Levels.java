package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fmcit.internal.Ranks;

/** A column as its distinct values, how often each occurs, and which one each row has. */
final class Levels {
  /** The most levels that a category keeps; the rarest share the last. A code fits a byte. */
  static final int MAX_CATEGORIES = 127;

  static final int MISSING = -1;

  final double[] values;
  final int[] counts;
  final int[] ofRow;
  final int observed;

  private Levels(double[] values, int[] ofRow) {
    this.values = values;
    this.ofRow = ofRow;
    counts = new int[values.length];
    int seen = 0;
    for (int level : ofRow) {
      if (level != MISSING) {
        counts[level]++;
        seen++;
      }
    }
    observed = seen;
  }

  /** The levels in ascending order of their values. */
  static Levels ascending(double[] column) {
    int[] ofRow = new int[column.length];
    double[] distinct = new double[column.length];
    int count = 0;
    for (int row : Ranks.order(column)) {
      if (Double.isNaN(column[row])) {
        ofRow[row] = MISSING;
        continue;
      }
      if (count == 0 || column[row] != distinct[count - 1]) {
        distinct[count++] = column[row];
      }
      ofRow[row] = count - 1;
    }
    return new Levels(Arrays.copyOf(distinct, count), ofRow);
  }

  /** The commonest level first, and ties by their first row, so that labels do not matter. */
  Levels byFrequency() {
    int[] firstRow = new int[size()];
    for (int row = ofRow.length - 1; row >= 0; row--) {
      if (ofRow[row] != MISSING) {
        firstRow[ofRow[row]] = row;
      }
    }
    Integer[] ranked = IntStream.range(0, size()).boxed().toArray(Integer[]::new);
    Arrays.sort(
        ranked, Comparator.<Integer>comparingInt(k -> -counts[k]).thenComparing(k -> firstRow[k]));
    int[] renamed = new int[size()];
    double[] codes = new double[Math.min(size(), MAX_CATEGORIES)];
    for (int rank = 0; rank < ranked.length; rank++) {
      renamed[ranked[rank]] = Math.min(rank, MAX_CATEGORIES - 1);
    }
    Arrays.setAll(codes, k -> k);
    int[] recoded = new int[ofRow.length];
    for (int row = 0; row < ofRow.length; row++) {
      recoded[row] = ofRow[row] == MISSING ? MISSING : renamed[ofRow[row]];
    }
    return new Levels(codes, recoded);
  }

  int size() {
    return values.length;
  }

  /** The lowest level with at least this share of the observed rows at or below it. */
  int levelAt(double share) {
    int level = 0;
    for (int below = counts[0]; below < share * observed; below += counts[level]) {
      level++;
    }
    return level;
  }

  /** Each level's middle rank, between 0 and 1. */
  double[] midRanks() {
    double[] ranks = new double[size()];
    int below = 0;
    for (int k = 0; k < ranks.length; k++) {
      ranks[k] = (below + counts[k] / 2.0) / observed;
      below += counts[k];
    }
    return ranks;
  }

  double[] indicator(int level) {
    double[] function = new double[size()];
    function[level] = 1;
    return function;
  }

  /** The mean over the observed rows of the product of two functions of the level. */
  double meanProduct(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += counts[k] * a[k] * b[k];
    }
    return sum / observed;
  }

  private double mean(double[] function) {
    double sum = 0;
    for (int k = 0; k < function.length; k++) {
      sum += counts[k] * function[k];
    }
    return sum / observed;
  }

  /** A function of the level, less its mean. */
  double[] centred(double[] function) {
    double mean = mean(function);
    double[] centred = new double[function.length];
    for (int k = 0; k < function.length; k++) {
      centred[k] = function[k] - mean;
    }
    return centred;
  }

  /** A function of the level at each row, less its mean, and zero where the cell is missing. */
  float[] centredAtRows(double[] function) {
    double mean = mean(function);
    float[] feature = new float[ofRow.length];
    for (int row = 0; row < feature.length; row++) {
      feature[row] = ofRow[row] == MISSING ? 0 : (float) (function[ofRow[row]] - mean);
    }
    return feature;
  }
}
