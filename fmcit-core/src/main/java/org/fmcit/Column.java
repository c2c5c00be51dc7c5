package org.fmcit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable, named column. A missing cell is NaN. Ordinal and categorical cells hold the index
 * of their level.
 */
public final class Column implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final ColumnType type;
  private final double[] values;
  private final List<String> levels;
  private final int missing;
  private final boolean constant;
  private final long fingerprint;

  private Column(String name, ColumnType type, double[] values, List<String> levels) {
    this.name = name;
    this.type = type;
    this.values = values;
    this.levels = List.copyOf(levels);
    int absent = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    long hash = type == ColumnType.CATEGORICAL ? 1 : 0;
    for (int row = 0; row < values.length; row++) {
      double value = values[row];
      if (Double.isInfinite(value)) {
        throw new InputException(
            "Column '"
                + name
                + "' is infinite in row "
                + (row + 1)
                + ". Correct the cell or mark it as missing.");
      }
      if (Double.isNaN(value)) {
        absent++;
      } else {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      // Adding zero turns -0.0 into 0.0.
      hash = Seed.mix(hash, Double.doubleToLongBits(value + 0.0));
    }
    this.missing = absent;
    this.constant = !(low < high);
    this.fingerprint = hash;
  }

  /**
   * A numeric column with a copy of the values.
   *
   * @throws InputException if a value is infinite
   */
  public static Column numeric(String name, double... values) {
    return new Column(name, ColumnType.NUMERIC, values.clone(), List.of());
  }

  /**
   * Unordered levels. A code is an index into {@code levels}, or -1 for a missing cell.
   *
   * @throws InputException if a code is out of that range
   */
  public static Column categorical(String name, int[] codes, List<String> levels) {
    return new Column(name, ColumnType.CATEGORICAL, decode(name, codes, levels), levels);
  }

  /**
   * Levels from lowest to highest. A code is an index into them, or -1 for a missing cell.
   *
   * @throws InputException if a code is out of that range
   */
  public static Column ordinal(String name, int[] codes, List<String> levels) {
    return new Column(name, ColumnType.ORDINAL, decode(name, codes, levels), levels);
  }

  private static double[] decode(String name, int[] codes, List<String> levels) {
    double[] values = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] < -1 || codes[row] >= levels.size()) {
        throw new InputException(
            "Column '"
                + name
                + "' has the code "
                + codes[row]
                + " in row "
                + (row + 1)
                + ". Use -1 to "
                + (levels.size() - 1)
                + ".");
      }
      values[row] = codes[row] < 0 ? Double.NaN : codes[row];
    }
    return values;
  }

  public String name() {
    return name;
  }

  public ColumnType type() {
    return type;
  }

  /** The names of the levels; empty for a numeric column. */
  public List<String> levels() {
    return levels;
  }

  public int size() {
    return values.length;
  }

  public double get(int row) {
    return values[row];
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  public int missingCount() {
    return missing;
  }

  /** Whether the column has fewer than two distinct values. */
  public boolean isConstant() {
    return constant;
  }

  /** Whether the codes cannot stand in for numbers: three or more levels without an order. */
  public boolean isUnordered() {
    return type == ColumnType.CATEGORICAL && levels.size() > 2;
  }

  /**
   * A hash of the contents alone. Randomness and search order are keyed by it, so that renaming or
   * moving a column changes no result.
   */
  public long fingerprint() {
    return fingerprint;
  }

  /** The same contents under another name. */
  public Column withName(String newName) {
    return new Column(newName, type, values, levels);
  }

  Column selectRows(int[] rows) {
    double[] selected = new double[rows.length];
    Arrays.setAll(selected, i -> values[rows[i]]);
    return new Column(name, type, selected, levels);
  }

  @Override
  public String toString() {
    return name + " (" + type + ", " + values.length + " rows)";
  }
}
