package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fmcit.internal.message.Words;

/**
 * The columns by which a table is sorted or grouped: the first over all rows, the next within its
 * blocks, and so on. Neighbours in such a table are alike without depending on each other.
 */
final class SortKeys {
  private static final int MOST_ROUNDS = 8;

  /** Shorter blocks are too short to look into, and their key is treated as a trend. */
  static final int SHORTEST_BLOCK = 6;

  private static final Set<String> TIMES =
      Set.of("t", "time", "timestamp", "date", "year", "quarter", "month", "week", "day", "period");

  /** The columns that are no keys. */
  final List<Values> others;

  /** The block of each row, counting up from 0. */
  final int[] blocks;

  /** Whether any column is a key. */
  boolean sorted;

  /** What the last key is, if it changes within the blocks. */
  Trend trend = Trend.NONE;

  enum Trend {
    NONE,
    /** It is named as a time. */
    CLOCK,
    /** It rises in equal steps. */
    GRID,
    MEASUREMENT
  }

  SortKeys(Sample sample) {
    others = new ArrayList<>(sample.columns());
    blocks = new int[sample.size()];
    for (int round = 0;
        round < MOST_ROUNDS && trend == Trend.NONE && blockLength() >= SHORTEST_BLOCK;
        round++) {
      List<Values> keys = others.stream().filter(c -> isMonotone(c) || isGrouped(c)).toList();
      others.removeIf(column -> keys.contains(column) && runs(column) == blockCount());
      Values coarsest =
          keys.stream()
              .filter(column -> runs(column) > blockCount())
              .min(Comparator.comparingInt(this::runs))
              .orElse(null);
      if (coarsest == null) {
        return;
      }
      sorted = true;
      if (coarsest.isNumeric() && blocks.length < SHORTEST_BLOCK * runs(coarsest)) {
        trend = trendOf(keys);
        others.removeAll(keys);
      } else {
        split(coarsest);
        others.remove(coarsest);
      }
    }
  }

  private static Trend trendOf(List<Values> keys) {
    if (keys.stream()
        .anyMatch(key -> Words.ofName(key.name()).stream().allMatch(TIMES::contains))) {
      return Trend.CLOCK;
    }
    return keys.stream().anyMatch(SortKeys::isEvenlySpaced) ? Trend.GRID : Trend.MEASUREMENT;
  }

  double blockLength() {
    return (double) blocks.length / blockCount();
  }

  private int blockCount() {
    return blocks[blocks.length - 1] + 1;
  }

  private boolean startsRun(Values column, int row) {
    return row == 0 || blocks[row] != blocks[row - 1] || column.codes[row] != column.codes[row - 1];
  }

  private int runs(Values column) {
    return (int) IntStream.range(0, blocks.length).filter(row -> startsRun(column, row)).count();
  }

  private void split(Values key) {
    int[] finer = new int[blocks.length];
    for (int row = 1; row < finer.length; row++) {
      finer[row] = finer[row - 1] + (startsRun(key, row) ? 1 : 0);
    }
    System.arraycopy(finer, 0, blocks, 0, finer.length);
  }

  private boolean isMonotone(Values column) {
    int rises = 0;
    int falls = 0;
    for (int row = 0, last = -1; row < blocks.length; row++) {
      if (column.codes[row] != Values.MISSING) {
        if (last >= 0 && blocks[last] == blocks[row]) {
          rises += column.codes[row] > column.codes[last] ? 1 : 0;
          falls += column.codes[row] < column.codes[last] ? 1 : 0;
        }
        last = row;
      }
    }
    // A few rows may have been added after the sorting.
    return 50 * Math.min(rises, falls) <= rises + falls;
  }

  /** Whether the rows of each value stand together within a block. */
  private boolean isGrouped(Values column) {
    int[] lastBlock = new int[column.kinds()];
    Arrays.fill(lastBlock, -1);
    int runs = 0;
    int returns = 0;
    for (int row = 0; row < blocks.length; row++) {
      int code = column.codes[row];
      if (code != Values.MISSING && startsRun(column, row)) {
        runs++;
        returns += lastBlock[code] == blocks[row] ? 1 : 0;
        lastBlock[code] = blocks[row];
      }
    }
    return 50 * returns <= runs && runs <= 0.6 * column.present;
  }

  /** Whether most steps are alike, as those of years, months or working days are. */
  private static boolean isEvenlySpaced(Values column) {
    double[] steps = new double[Math.max(0, column.kinds() - 1)];
    Arrays.setAll(steps, i -> column.distinct[i + 1] - column.distinct[i]);
    Arrays.sort(steps);
    return steps.length > 0 && steps[7 * steps.length / 10] <= 1.15 * steps[steps.length / 10];
  }
}
