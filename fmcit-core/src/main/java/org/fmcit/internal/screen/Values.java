package org.fmcit.internal.screen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.internal.Ranks;

/** The cells of one column in a sample, as positions among its distinct values. */
final class Values {
  static final int MISSING = -1;

  final Column column;

  /** For each row of the sample, an index into {@link #distinct}, or {@link #MISSING}. */
  final int[] codes;

  /** In ascending order. */
  final double[] distinct;

  final int[] counts;
  final int present;

  /** The mid-rank of each distinct value, between 0 and 1. */
  private final float[] ranks;

  Values(Column column, int[] rows) {
    this.column = column;
    double[] cells = new double[rows.length];
    Arrays.setAll(cells, i -> column.get(rows[i]));
    codes = new int[rows.length];
    double[] found = new double[rows.length];
    int[] tally = new int[rows.length];
    int kinds = 0;
    for (int row : Ranks.order(cells)) {
      if (Double.isNaN(cells[row])) {
        codes[row] = MISSING;
        continue;
      }
      if (kinds == 0 || cells[row] != found[kinds - 1]) {
        found[kinds++] = cells[row];
      }
      codes[row] = kinds - 1;
      tally[kinds - 1]++;
    }
    distinct = Arrays.copyOf(found, kinds);
    counts = Arrays.copyOf(tally, kinds);
    present = Arrays.stream(counts).sum();
    ranks = new float[kinds];
    for (int code = 0, below = 0; code < kinds; below += counts[code++]) {
      ranks[code] = (below + counts[code] / 2f) / present;
    }
  }

  static List<String> names(List<Values> columns) {
    return columns.stream().map(Values::name).toList();
  }

  /** The number of stretches of equal cells. */
  long runs() {
    return IntStream.range(0, codes.length).filter(i -> i == 0 || codes[i] != codes[i - 1]).count();
  }

  String name() {
    return column.name();
  }

  int kinds() {
    return distinct.length;
  }

  boolean isOrdered() {
    return !column.isUnordered();
  }

  boolean isNumeric() {
    return column.type() == ColumnType.NUMERIC;
  }

  boolean isWhole() {
    return Arrays.stream(distinct).allMatch(value -> value == Math.rint(value));
  }

  /** The rank of a cell between 0 and 1, or NaN if it is missing. */
  double rank(int row) {
    return codes[row] == MISSING ? Double.NaN : ranks[codes[row]];
  }

  /** How unlike two cells are, from 0 to 1, or NaN if one is missing. */
  double distance(int row, int other) {
    double gap = Math.abs(rank(row) - rank(other));
    return isOrdered() ? gap : Math.signum(gap);
  }
}
