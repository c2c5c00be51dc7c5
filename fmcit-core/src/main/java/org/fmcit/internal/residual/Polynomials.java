package org.fmcit.internal.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Projection;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.model.Absorber;
import org.fmcit.internal.residual.model.Sweep;

/**
 * Four orthonormal functions of each noise, of rising degree, with the cells' means and the {@link
 * Nuisance} functions projected out. A function that the others span is all zeros.
 *
 * @param values by noise, degree and row
 * @param freeRows the rows less the dimension that was projected out
 */
record Polynomials(float[][][] values, double freeRows) {
  static final int DEGREE = 4;

  /** What a column must keep of its sum of squares within the cells to be more than rounding. */
  private static final double SMALLEST_REST = 1e-7;

  /**
   * The regression of the polynomials on what is projected out.
   *
   * @param columns the projected functions and then the polynomials, less their cells' means
   * @param first where the polynomials begin among them
   */
  record Fit(float[][] columns, Projection factor, int first, double freeRows) {
    /** The sum of squares that the columns before it leave of a polynomial. */
    double rest(int polynomial) {
      return factor.rest(first + polynomial);
    }
  }

  static Polynomials of(List<End.Noise> noises, Nuisance nuisance, boolean projection) {
    Fit fit = fit(noises, nuisance, projection);
    float[][][] values = new float[noises.size()][DEGREE][nuisance.set().rows()];
    for (int k = 0; k < noises.size() * DEGREE; k++) {
      double[] weights = fit.factor.weights(fit.first + k);
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] != 0) {
          Vectors.add(values[k / DEGREE][k % DEGREE], (float) weights[i], fit.columns[i]);
        }
      }
    }
    return new Polynomials(values, fit.freeRows);
  }

  static Fit fit(List<End.Noise> noises, Nuisance nuisance, boolean projection) {
    ConditionSet set = nuisance.set();
    List<Sweep> sweeps = Sweep.means(set);
    List<float[]> columns = new ArrayList<>();
    if (sweeps.isEmpty()) {
      columns.add(Vectors.constant(set.rows(), 1));
    }
    if (projection) {
      noises.forEach(noise -> addSlopes(noise.slopes(), sweeps));
      columns.addAll(nuisance.functions(noises));
    }
    int first = columns.size();
    for (End.Noise noise : noises) {
      float[][] polynomials = Vectors.chebyshev(noise.ranks(), DEGREE);
      polynomials[0] = noise.scores();
      columns.addAll(Arrays.asList(polynomials));
    }
    Absorber absorber = new Absorber(sweeps);
    float[][] swept = columns.stream().map(c -> within(absorber, c)).toArray(float[][]::new);
    double[][] gram = nuisance.gram(swept, projection && sweeps.isEmpty());
    Projection factor = new Projection(gram, first, first + DEGREE);
    return new Fit(swept, factor, first, set.rows() - absorber.degrees() - factor.rank(0, first));
  }

  private static void addSlopes(List<Sweep> slopes, List<Sweep> sweeps) {
    for (Sweep slope : slopes) {
      if (sweeps.stream().noneMatch(slope::isSameAs)) {
        sweeps.add(slope);
      }
    }
  }

  private static float[] within(Absorber absorber, float[] column) {
    float[] rest = absorber.rest(column);
    boolean vanished =
        rest != column && Vectors.dot(rest, rest) <= SMALLEST_REST * Vectors.dot(column, column);
    return vanished ? new float[column.length] : rest;
  }
}
