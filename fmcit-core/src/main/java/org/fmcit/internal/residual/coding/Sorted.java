package org.fmcit.internal.residual.coding;

import java.util.Arrays;
import org.fmcit.internal.Ranks;

/**
 * A column in rising order.
 *
 * @param rows the row at each place
 * @param values the value at each place, moved and scaled into [-1, 1] so that squares stay finite
 * @param runs the first place of each distinct value, and then the number of rows
 */
record Sorted(int[] rows, double[] values, int[] runs) {
  /** Ties stand in the order of {@code first}. */
  static Sorted of(double[] raw, int[] first) {
    int[] rows = Ranks.order(raw, first);
    int count = rows.length;
    double middle = raw[rows[count / 2]] / 2;
    double reach = Math.max(middle - raw[rows[0]] / 2, raw[rows[count - 1]] / 2 - middle);
    double[] values = new double[count];
    int[] runs = new int[count + 1];
    int distinct = 0;
    for (int place = 0; place < count; place++) {
      values[place] = reach > 0 ? (raw[rows[place]] / 2 - middle) / reach : 0;
      if (place == 0 || raw[rows[place]] != raw[rows[place - 1]]) {
        runs[distinct++] = place;
      }
    }
    runs[distinct] = count;
    return new Sorted(rows, values, Arrays.copyOf(runs, distinct + 1));
  }

  int distinct() {
    return runs.length - 1;
  }

  int runLength(int run) {
    return runs[run + 1] - runs[run];
  }

  /** The chance that two different rows hold the same value. */
  double tieChance() {
    double pairs = 0;
    for (int run = 0; run < distinct(); run++) {
      pairs += runLength(run) * (runLength(run) - 1.0);
    }
    return pairs / (rows.length * (rows.length - 1.0));
  }

  /**
   * At most so many classes of neighbouring values, as equal as the ties allow. A value that fills
   * a class's share of the rows has a class to itself.
   */
  Partition classes(int most) {
    int light = rows.length;
    int heavy = 0;
    for (int run = 0; run < distinct(); run++) {
      if (runLength(run) * (long) most >= rows.length) {
        light -= runLength(run);
        heavy++;
      }
    }
    double share = distinct() <= most ? 1 : Math.max(1, light / (double) Math.max(1, most - heavy));
    int[] codes = new int[rows.length];
    int code = 0;
    int filled = 0;
    for (int run = 0; run < distinct(); run++) {
      if (filled >= share || (filled > 0 && runLength(run) >= share)) {
        code++;
        filled = 0;
      }
      filled += runLength(run);
      for (int place = runs[run]; place < runs[run + 1]; place++) {
        codes[rows[place]] = code;
      }
    }
    return Partition.of(codes);
  }

  /** Values given place by place, as a column of mean 0 and deviation 1. */
  float[] standardised(double[] byPlace) {
    double mean = 0;
    for (double value : byPlace) {
      mean += value;
    }
    mean /= byPlace.length;
    double squares = 0;
    for (double value : byPlace) {
      squares += (value - mean) * (value - mean);
    }
    double scale = squares > 0 ? Math.sqrt(byPlace.length / squares) : 0;
    float[] column = new float[byPlace.length];
    for (int place = 0; place < column.length; place++) {
      column[rows[place]] = (float) ((byPlace[place] - mean) * scale);
    }
    return column;
  }
}
