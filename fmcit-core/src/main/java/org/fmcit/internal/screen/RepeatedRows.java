package org.fmcit.internal.screen;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.message.Remedy;

/**
 * Tells rows that were copied from rows that agree by chance. Where rows agree by chance, others
 * agree in all cells but one; a copied row has no such near miss.
 */
public final class RepeatedRows {
  private static final double LEAST_SHARE = 0.01;
  private static final int MOST_PROBES = 300;
  private static final int FEWEST_DISTINCT_ROWS = 15;

  /** A hash of each row: the sum of those of its cells, so that one can be taken out again. */
  private final long[] hashes;

  private final List<Column> columns;

  /** For the first of some equal rows their number, and 0 for the others. */
  private final int[] copies;

  private final int[] firsts;

  private RepeatedRows(List<Column> columns, int rows) {
    this.columns = columns;
    hashes = new long[rows];
    for (int c = 0; c < columns.size(); c++) {
      for (int row = 0; row < rows; row++) {
        hashes[row] += cellHash(c, row);
      }
    }
    copies = new int[rows];
    FirstSeen seen = new FirstSeen(rows);
    for (int row = 0; row < rows; row++) {
      copies[seen.add(hashes[row], row)]++;
    }
    firsts = IntStream.range(0, rows).filter(row -> copies[row] > 0).toArray();
  }

  /** The rows that repeat no earlier one. */
  public static int[] firstOfEach(DataSet data) {
    return new RepeatedRows(data.columns(), data.rowCount()).firsts;
  }

  /** Redundant columns would rule out every near miss, so only the essential ones are compared. */
  static Optional<String> warning(DataSet data, List<Column> essential, Set<Double> sentinels) {
    int rows = data.rowCount();
    RepeatedRows found = new RepeatedRows(essential, rows);
    if (rows - found.firsts.length < Math.max(2, LEAST_SHARE * rows)
        || !(found.isMultiplied() || found.areCopies(sentinels))) {
      return Optional.empty();
    }
    int repeats = rows - firstOfEach(data).length;
    if (repeats == 0) {
      return Optional.empty();
    }
    return Optional.of(
        repeats
            + " of the "
            + rows
            + " rows repeat an earlier row in every column, more than chance explains. Each copy"
            + " counts as new evidence, which gives false edges. Unless they are separate cases, drop"
            + " them with "
            + Remedy.DROP_REPEATED.of()
            + ".");
  }

  /** Whether every row stands an even number of times, or the like, but not as in a design. */
  private boolean isMultiplied() {
    int[] sizes = Arrays.stream(firsts).map(row -> copies[row]).distinct().toArray();
    BigInteger divisor =
        Arrays.stream(sizes).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::gcd);
    return firsts.length >= FEWEST_DISTINCT_ROWS && sizes.length > 1 && divisor.intValue() > 1;
  }

  /** Rows of zeros, missing cells and sentinels agree without being copies. */
  private boolean areCopies(Set<Double> sentinels) {
    int[] repeated = Arrays.stream(firsts).filter(row -> copies[row] > 1).toArray();
    int[] probes = new int[Math.min(repeated.length, MOST_PROBES)];
    Arrays.setAll(probes, i -> repeated[(int) ((long) i * repeated.length / probes.length)]);
    boolean[] nearlyMissed = new boolean[probes.length];
    double[] logChances = new double[probes.length];
    int[] filled = new int[probes.length];
    boolean measured = false;
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      int[] sameElsewhere = matches(probes, row -> hashes[row] - cellHash(column, row));
      int[] sameHere = matches(probes, row -> cellHash(column, row));
      measured |= Arrays.stream(sameHere).average().orElse(0) <= Math.max(2, firsts.length / 15.0);
      for (int i = 0; i < probes.length; i++) {

        nearlyMissed[i] |= sameElsewhere[i] > 1;
        logChances[i] += Math.log((sameHere[i] - 0.5) / firsts.length);
        double cell = columns.get(c).get(probes[i]);
        filled[i] += Math.abs(cell) > 0 && !sentinels.contains(cell) ? 1 : 0;
      }
    }
    double improbable = Math.log(0.02 / firsts.length);
    long copied =
        IntStream.range(0, probes.length)
            .filter(i -> !nearlyMissed[i] && logChances[i] < improbable && filled[i] > 1)
            .count();
    // Among many linked categories, a few rows agree by chance and yet have no near miss.
    boolean enough =
        measured || repeated.length >= Math.max(2 * FEWEST_DISTINCT_ROWS, 0.05 * firsts.length);
    return enough && firsts.length >= FEWEST_DISTINCT_ROWS && copied >= 0.6 * probes.length;
  }

  /** For each probe, the number of distinct rows with its key. */
  private int[] matches(int[] probes, IntToLongFunction key) {
    FirstSeen wanted = new FirstSeen(8 * probes.length);
    int[] slots = new int[probes.length];
    Arrays.setAll(slots, i -> wanted.add(key.applyAsLong(probes[i]), i));
    int[] counts = new int[probes.length];
    for (int row : firsts) {
      int slot = wanted.find(key.applyAsLong(row));
      if (slot >= 0) {
        counts[slot]++;
      }
    }
    return Arrays.stream(slots).map(slot -> counts[slot]).toArray();
  }

  private long cellHash(int column, int row) {
    // Adding zero turns -0.0 into 0.0.
    return new Seed(column)
        .derive(Double.doubleToLongBits(columns.get(column).get(row) + 0.0))
        .value();
  }

  /** A map from well-mixed hashes to the first index that had each, without boxing. */
  private static final class FirstSeen {
    private final long[] keys;

    /** One more than the index, so that 0 is a free slot. */
    private final int[] indices;

    FirstSeen(int capacity) {
      keys = new long[capacity + capacity / 2 + 1];
      indices = new int[keys.length];
    }

    int add(long key, int index) {
      int slot = slot(key);
      if (indices[slot] == 0) {
        keys[slot] = key;
        indices[slot] = index + 1;
      }
      return indices[slot] - 1;
    }

    /** The index, or -1. */
    int find(long key) {
      return indices[slot(key)] - 1;
    }

    private int slot(long key) {
      int slot = (int) ((key >>> Integer.SIZE) * keys.length >>> Integer.SIZE);
      while (indices[slot] != 0 && keys[slot] != key) {
        slot = slot + 1 == keys.length ? 0 : slot + 1;
      }
      return slot;
    }
  }
}
