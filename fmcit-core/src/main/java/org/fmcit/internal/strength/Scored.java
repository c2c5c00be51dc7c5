package org.fmcit.internal.strength;

import java.util.Arrays;
import org.fmcit.Column;
import org.fmcit.internal.Ranks;

/**
 * A column on some rows, as normal scores. Its distinct values are its levels: in ascending order
 * or, for categories without an order, from the commonest down.
 */
final class Scored {
  final boolean unordered;

  /** Each row's level. */
  final int[] level;

  /** Each row's normal score. Tied rows share the mean of theirs. */
  final double[] normalScore;

  /** What is regressed: the same, unless the column is {@link #inOwnUnits}. */
  final double[] score;

  /** The rows, by ascending level. */
  final int[] order;

  /** Each level's value in the column. */
  final double[] values;

  /** Each level's score. */
  final double[] levelScores;

  /** The variance of the scores that each level's tie hides. */
  final double[] hiddenVariance;

  /** The quantiles are the normal scores of as many untied rows. */
  Scored(Column column, int[] rows, double[] quantiles) {
    unordered = column.isUnordered();
    double[] keys = keys(column, rows);
    order = Ranks.order(keys);
    int n = rows.length;
    level = new int[n];
    score = new double[n];
    normalScore = score;
    double[] distinct = new double[n];
    double[] means = new double[n];
    hiddenVariance = new double[n];
    int levels = 0;
    for (int start = 0, end = 0; start < n; start = end, levels++) {
      double sum = 0;
      double squares = 0;
      for (; end < n && keys[order[end]] == keys[order[start]]; end++) {
        sum += quantiles[end];
        squares += quantiles[end] * quantiles[end];
      }
      double mean = sum / (end - start);
      for (int i = start; i < end; i++) {
        level[order[i]] = levels;
        score[order[i]] = mean;
      }
      distinct[levels] = column.get(rows[order[start]]);
      means[levels] = mean;
      hiddenVariance[levels] = squares / (end - start) - mean * mean;
    }
    values = Arrays.copyOf(distinct, levels);
    levelScores = Arrays.copyOf(means, levels);
  }

  private Scored(Scored ranked, double[] levelScores) {
    unordered = false;
    level = ranked.level;
    order = ranked.order;
    values = ranked.values;
    normalScore = ranked.normalScore;
    this.levelScores = levelScores;
    hiddenVariance = ranked.hiddenVariance;
    score = new double[level.length];
    for (int i = 0; i < score.length; i++) {
      score[i] = levelScores[level[i]];
    }
  }

  /** The column with its own values, standardised, as the scores. */
  Scored inOwnUnits() {
    if (unordered || levels() < 3) {
      return this;
    }
    // Scaled down first, so that no square overflows.
    double size = Math.max(-values[0], values[values.length - 1]);
    double mean = 0;
    for (int own : level) {
      mean += values[own] / size / level.length;
    }
    double variance = 0;
    for (int own : level) {
      variance += (values[own] / size - mean) * (values[own] / size - mean) / level.length;
    }
    double[] standard = new double[values.length];
    for (int l = 0; l < standard.length; l++) {
      standard[l] = (values[l] / size - mean) / Math.sqrt(variance);
    }
    return new Scored(this, standard);
  }

  /** Equally common categories go by first appearance, so that their names do not matter. */
  private static double[] keys(Column column, int[] rows) {
    double[] keys = new double[rows.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = column.get(rows[i]);
    }
    if (column.isUnordered()) {
      int[] counts = new int[column.levels().size()];
      int[] firstRows = new int[counts.length];
      for (int i = keys.length - 1; i >= 0; i--) {
        counts[(int) keys[i]]++;
        firstRows[(int) keys[i]] = i;
      }
      for (int i = 0; i < keys.length; i++) {
        keys[i] = firstRows[(int) keys[i]] - (double) keys.length * counts[(int) keys[i]];
      }
    }
    return keys;
  }

  int rows() {
    return level.length;
  }

  int levels() {
    return values.length;
  }

  /** 1 for the rows whose level is in this range, 0 for the others, less the mean of that. */
  double[] indicator(int lowest, int highest) {
    int count = 0;
    for (int own : level) {
      count += own >= lowest && own <= highest ? 1 : 0;
    }
    double share = (double) count / level.length;
    double[] centred = new double[level.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = level[i] >= lowest && level[i] <= highest ? 1 - share : -share;
    }
    return centred;
  }

  /** The value that has this score, interpolated between the levels and kept within them. */
  double valueAt(double someScore) {
    return translate(someScore, values);
  }

  /** The same on any other scale, which is given for each level. */
  double translate(double someScore, double[] scale) {
    int found = Arrays.binarySearch(levelScores, someScore);
    int above = found >= 0 ? found : -found - 1;
    if (found >= 0 || above == 0 || above == scale.length) {
      return scale[Math.min(above, scale.length - 1)];
    }
    double share =
        (someScore - levelScores[above - 1]) / (levelScores[above] - levelScores[above - 1]);
    return (1 - share) * scale[above - 1] + share * scale[above];
  }

  /** A row for each level at these quantiles, which ascend. */
  int[] rowsAt(double[] quantiles) {
    int[] rows = new int[quantiles.length];
    int count = 0;
    for (double quantile : quantiles) {
      int row = order[(int) (quantile * (order.length - 1))];
      if (count == 0 || level[row] != level[rows[count - 1]]) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** A row for each of the first levels. */
  int[] rowsOfLevels(int most) {
    int[] rows = new int[Math.min(most, levels())];
    for (int row = 0; row < level.length; row++) {
      if (level[row] < rows.length) {
        rows[level[row]] = row;
      }
    }
    return rows;
  }
}
