package org.fmcit.internal.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Partition;
import org.fmcit.internal.residual.model.Chances;

/**
 * The rows of a query with a discrete X. Where Y is discrete too and the cells hold every condition
 * fixed, rows that agree in all three are one unit, so the rest of the work is that of a table.
 *
 * @param byCell the units, cell after cell
 * @param cells the cell of each unit
 * @param counts the rows of each unit
 * @param x the place of each unit's class of X
 * @param y the same for Y; empty if Y is not discrete
 */
record Units(int[] byCell, int[] cells, float[] counts, int[] x, int[] y) {
  static Units ofRows(ConditionSet set, int[] x, int[] y) {
    Partition cells = set.cells();
    return new Units(cells.rowsByClass(), cells.codes(), Vectors.constant(set.rows(), 1), x, y);
  }

  static Units of(ConditionSet set, Chances x, Chances y) {
    long entries = (long) set.cells().size() * x.classes() * y.classes();
    if (!set.isStratified() || entries > set.rows()) {
      return ofRows(set, x.places(), y.places());
    }
    int[] table = new int[(int) entries];
    int[] cells = set.cells().codes();
    for (int row = 0; row < cells.length; row++) {
      table[(cells[row] * x.classes() + x.places()[row]) * y.classes() + y.places()[row]]++;
    }
    int[] filled = IntStream.range(0, table.length).filter(entry -> table[entry] > 0).toArray();
    int size = filled.length;
    Units units =
        new Units(new int[size], new int[size], new float[size], new int[size], new int[size]);
    for (int unit = 0; unit < size; unit++) {
      int entry = filled[unit];
      units.byCell[unit] = unit;
      units.cells[unit] = entry / y.classes() / x.classes();
      units.counts[unit] = table[entry];
      units.x[unit] = entry / y.classes() % x.classes();
      units.y[unit] = entry % y.classes();
    }
    return units;
  }

  /** Those of some units whose place is below the boundary, or is not; their order stays. */
  static int[] part(int[] units, int[] places, int boundary, boolean upper) {
    int[] part = new int[units.length];
    int size = 0;
    for (int unit : units) {
      part[size] = unit;
      size += places[unit] >= boundary == upper ? 1 : 0;
    }
    return Arrays.copyOf(part, size);
  }
}
