package org.fmcit.internal.residual.coding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A division of the rows into classes, none of them empty.
 *
 * @param codes the class of each row
 * @param counts the rows of each class
 */
public record Partition(int[] codes, int[] counts) {
  /** From codes that leave no gap. */
  public static Partition of(int[] codes) {
    int highest = 0;
    for (int code : codes) {
      highest = Math.max(highest, code);
    }
    int[] counts = new int[highest + 1];
    for (int code : codes) {
      counts[code]++;
    }
    return new Partition(codes, counts);
  }

  /** All rows in one class. */
  public static Partition whole(int rows) {
    return new Partition(new int[rows], new int[] {rows});
  }

  public int size() {
    return counts.length;
  }

  /** The combinations that occur, numbered in the order of their first rows. */
  public Partition cross(Partition other) {
    int[] crossed = new int[codes.length];
    long combinations = (long) size() * other.size();
    if (combinations > 16L * codes.length) {
      Map<Long, Integer> numbers = new HashMap<>();
      Arrays.setAll(
          crossed,
          row ->
              numbers.computeIfAbsent(
                  (long) codes[row] * other.size() + other.codes[row], key -> numbers.size()));
      return of(crossed);
    }
    for (int row = 0; row < crossed.length; row++) {
      crossed[row] = codes[row] * other.size() + other.codes[row];
    }
    return renumbered(crossed, (int) combinations);
  }

  /** The classes of some rows alone. */
  Partition select(int[] rows) {
    int[] selected = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = codes[rows[i]];
    }
    return renumbered(selected, size());
  }

  private static Partition renumbered(int[] codes, int bound) {
    int[] numbers = new int[bound];
    int seen = 0;
    for (int row = 0; row < codes.length; row++) {
      if (numbers[codes[row]] == 0) {
        numbers[codes[row]] = ++seen;
      }
      codes[row] = numbers[codes[row]] - 1;
    }
    return of(codes);
  }

  /** The rows, class after class. */
  public int[] rowsByClass() {
    int[] next = new int[size()];
    for (int code = 1; code < next.length; code++) {
      next[code] = next[code - 1] + counts[code - 1];
    }
    int[] rows = new int[codes.length];
    for (int row = 0; row < rows.length; row++) {
      rows[next[codes[row]]++] = row;
    }
    return rows;
  }
}
