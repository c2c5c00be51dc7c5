package org.fmcit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The question whether column x is independent of column y given a set of columns, by index. */
public final class Query {
  private final int x;
  private final int y;
  private final int[] given;

  private Query(int x, int y, int[] given) {
    this.x = x;
    this.y = y;
    this.given = given;
  }

  /**
   * A query, whose set is sorted and freed of repeats.
   *
   * @throws InputException if x is y, the set holds one of them, or an index is negative
   */
  public static Query of(int x, int y, int... given) {
    int[] set = given.clone();
    Arrays.sort(set);
    int size = 0;
    for (int column : set) {
      if (size == 0 || set[size - 1] != column) {
        set[size++] = column;
      }
    }
    Query query = new Query(x, y, size == set.length ? set : Arrays.copyOf(set, size));
    if (x == y || query.isGiven(x) || query.isGiven(y)) {
      throw new InputException("X, Y and the conditioning set overlap in " + query + ".");
    }
    if (x < 0 || y < 0 || (size > 0 && set[0] < 0)) {
      throw new InputException("A column index is negative in " + query + ".");
    }
    return query;
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  /** A copy of the conditioning set, in ascending order. */
  public int[] given() {
    return given.clone();
  }

  public int givenCount() {
    return given.length;
  }

  public boolean isGiven(int column) {
    return Arrays.binarySearch(given, column) >= 0;
  }

  /** Whether a table of so many columns has all that the query names. */
  public boolean isWithin(int columnCount) {
    return Math.max(x, y) < columnCount
        && (given.length == 0 || given[given.length - 1] < columnCount);
  }

  /** X, Y and then the conditioning set. */
  public int[] columns() {
    int[] columns = new int[given.length + 2];
    columns[0] = x;
    columns[1] = y;
    System.arraycopy(given, 0, columns, 2, given.length);
    return columns;
  }

  /** The same question about a table in which column {@code c} stands at {@code positions[c]}. */
  public Query map(int[] positions) {
    int[] moved = new int[given.length];
    Arrays.setAll(moved, i -> positions[given[i]]);
    return of(positions[x], positions[y], moved);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that
        && x == that.x
        && y == that.y
        && Arrays.equals(given, that.given);
  }

  @Override
  public int hashCode() {
    long hash = Seed.mix(x, y);
    for (int column : given) {
      hash = Seed.mix(hash, column);
    }
    return (int) hash;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + " | " + Arrays.toString(given) + ")";
  }
}
