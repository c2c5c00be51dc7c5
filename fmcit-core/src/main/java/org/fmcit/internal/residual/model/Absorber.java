package org.fmcit.internal.residual.model;

import java.util.List;
import org.fmcit.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes the weighted fit of some sweeps out of a column. One sweep is exact at once; several take
 * turns until the column settles (Gaure 2013).
 */
public final class Absorber {
  private static final int MOST_ROUNDS = 30;

  /** The share of the column's sum of squares that a last round may still move. */
  private static final double SETTLED = 1e-7;

  private final List<Sweep> sweeps;
  private final double ridge;

  /** The same sweeps with each row's weight in their columns. */
  private final Sweep[] weighted;

  private final double[][] norms;

  /** Without weights or shrinkage. */
  public Absorber(List<Sweep> sweeps) {
    this(sweeps, null, 0);
  }

  Absorber(List<Sweep> sweeps, float @Nullable [] weights, double ridge) {
    this.sweeps = List.copyOf(sweeps);
    this.ridge = ridge;
    weighted = new Sweep[sweeps.size()];
    norms = new double[sweeps.size()][];
    for (int i = 0; i < weighted.length; i++) {
      Sweep sweep = sweeps.get(i);
      weighted[i] =
          weights == null
              ? sweep
              : new Sweep(sweep.classes(), Vectors.product(sweep.column(), weights));
      norms[i] = weighted[i].sums(sweep.column());
    }
  }

  /** The degrees of freedom that the sweeps use. */
  public double degrees() {
    double degrees = 0;
    for (double[] sweep : norms) {
      for (double norm : sweep) {
        degrees += norm > 0 ? norm / (norm + ridge) : 0;
      }
    }
    return degrees;
  }

  /** What the sweeps leave of the values; without sweeps, the same array. */
  public float[] rest(float[] values) {
    if (sweeps.isEmpty()) {
      return values;
    }
    float[] rest = values.clone();
    double[][] coefficients = new double[sweeps.size()][];
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = new double[norms[i].length];
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double moved = 0;
      for (int i = 0; i < coefficients.length; i++) {
        moved += refit(i, coefficients[i], rest);
      }
      if (sweeps.size() == 1 || moved <= SETTLED * Vectors.dot(rest, rest)) {
        break;
      }
    }
    return rest;
  }

  /** Returns the sum of squares by which the fit moved. */
  private double refit(int index, double[] coefficients, float[] rest) {
    double[] steps = weighted[index].sums(rest);
    double moved = 0;
    for (int code = 0; code < steps.length; code++) {
      double norm = norms[index][code];
      steps[code] = norm > 0 ? (steps[code] - ridge * coefficients[code]) / (norm + ridge) : 0;
      coefficients[code] += steps[code];
      moved += norm * steps[code] * steps[code];
    }
    int[] codes = sweeps.get(index).classes().codes();
    float[] column = sweeps.get(index).column();
    for (int row = 0; row < rest.length; row++) {
      rest[row] = (float) (rest[row] - steps[codes[row]] * column[row]);
    }
    return moved;
  }
}
