package org.fmcit.internal.residual.coding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Tails;

/** The coded columns of a table without missing cells. */
public final class CodedTable {
  private final int rows;
  private final Seed seed;
  private final Lazy<float[]> quantiles = new Lazy<>(this::normalQuantiles);
  private final List<Lazy<CodedColumn>> columns = new ArrayList<>();

  public CodedTable(DataSet data, Seed seed) {
    this.rows = data.rowCount();
    this.seed = seed;
    for (Column column : data.columns()) {
      columns.add(new Lazy<>(() -> new CodedColumn(column, seed, quantiles)));
    }
  }

  private float[] normalQuantiles() {
    float[] values = new float[rows];
    for (int place = 0; place < rows / 2; place++) {
      values[place] = (float) Tails.normalQuantile((place + 0.5) / rows);
      values[rows - 1 - place] = -values[place];
    }
    return values;
  }

  public int rows() {
    return rows;
  }

  /** The normal score of each rank. */
  public float[] quantiles() {
    return quantiles.get();
  }

  public CodedColumn column(int index) {
    return columns.get(index).get();
  }

  public ConditionSet conditions(List<Integer> set) {
    return ConditionSet.of(rows, set.stream().map(this::column).toList());
  }

  /** A network's input columns for a whole set, side by side. */
  public float[][] inputs(List<Integer> set) {
    return set.stream().flatMap(c -> column(c).inputs().stream()).toArray(float[][]::new);
  }

  /** An order of columns that does not depend on where they stand in the table. */
  public Comparator<Integer> byContents() {
    return Comparator.<Integer>comparingLong(c -> column(c).key()).thenComparingInt(c -> c);
  }

  /** The seed of work on a column and a set. */
  public Seed seed(int column, List<Integer> set) {
    long sum = set.size();
    for (int member : set) {
      sum += column(member).key();
    }
    return seed.derive(1 + column(column).key()).derive(sum);
  }
}
