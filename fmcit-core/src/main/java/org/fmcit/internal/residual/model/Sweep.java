package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Partition;

/**
 * A term with a coefficient for each class of a partition: the classes' means, or their slopes on a
 * covariate. Fitting it takes two passes over the rows, however many classes there are.
 *
 * @param column ones, or the covariate less its mean in each class
 */
public record Sweep(Partition classes, float[] column) {
  /** The means that hold a set's factors fixed. */
  public static List<Sweep> means(ConditionSet set) {
    List<Sweep> sweeps = new ArrayList<>();
    if (set.cells().size() > 1 || !set.wide().isEmpty()) {
      float[] ones = Vectors.constant(set.rows(), 1);
      sweeps.add(new Sweep(set.cells(), ones));
      set.wide().forEach(factor -> sweeps.add(new Sweep(factor, ones)));
    }
    return sweeps;
  }

  /** Whether the other sweep is the same term. */
  public boolean isSameAs(Sweep other) {
    return Arrays.equals(classes.codes(), other.classes.codes())
        && Arrays.equals(column, other.column);
  }

  /** The sum in each class of this term's column times the values. */
  double[] sums(float[] values) {
    double[] sums = new double[classes.size()];
    int[] codes = classes.codes();
    for (int row = 0; row < codes.length; row++) {
      sums[codes[row]] += (double) column[row] * values[row];
    }
    return sums;
  }
}
