package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Routines;

/**
 * Least squares on some sweeps and a growing list of terms, by Cholesky's factor. A term that the
 * earlier ones span is dropped.
 */
final class LeastSquares {
  /** The share of its squared length that a term must keep; above single-precision error. */
  private static final double SMALLEST_REST = 1e-8;

  private final Routines routines;
  private final Absorber absorber;
  private final List<float[]> swept = new ArrayList<>();

  private final List<double[]> factor = new ArrayList<>();
  private int offered;

  LeastSquares(List<Sweep> sweeps, Algebra algebra) {
    routines = algebra.routines();
    absorber = new Absorber(sweeps);
  }

  /** The number of terms that were added, kept or not. */
  int offered() {
    return offered;
  }

  double degrees() {
    return factor.size() + absorber.degrees();
  }

  void add(float[] term) {
    offered++;
    float[] rest = absorber.rest(term);
    double[] row = new double[factor.size() + 1];
    routines.wideDots(swept, rest, row);
    double own = Vectors.dot(rest, rest);
    double left = own - forward(row);
    double whole = rest == term ? own : Vectors.dot(term, term);
    if (left > SMALLEST_REST * whole) {
      row[factor.size()] = Math.sqrt(left);
      factor.add(row);
      swept.add(rest);
    }
  }

  /** Solves with the factor in place, and returns the solution's sum of squares. */
  private double forward(double[] values) {
    double squares = 0;
    for (int i = 0; i < factor.size(); i++) {
      double[] row = factor.get(i);
      for (int j = 0; j < i; j++) {
        values[i] -= row[j] * values[j];
      }
      values[i] /= row[i];
      squares += values[i] * values[i];
    }
    return squares;
  }

  float[] fitted(float[] response) {
    float[] rest = absorber.rest(response);
    double[] coefficients = new double[factor.size()];
    routines.wideDots(swept, rest, coefficients);
    forward(coefficients);
    // Nearly collinear terms have large coefficients that cancel, hence double precision.
    double[] sums = new double[response.length];
    for (int i = coefficients.length - 1; i >= 0; i--) {
      double[] row = factor.get(i);
      double coefficient = coefficients[i] / row[i];
      for (int j = 0; j < i; j++) {
        coefficients[j] -= row[j] * coefficient;
      }
      float[] term = swept.get(i);
      for (int at = 0; at < sums.length; at++) {
        sums[at] += coefficient * term[at];
      }
    }
    float[] fitted = new float[response.length];
    for (int at = 0; at < fitted.length; at++) {
      fitted[at] = (float) (sums[at] + response[at] - rest[at]);
    }
    return fitted;
  }
}
