package org.fmcit.internal.residual.model;

import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;

/**
 * One weighted ridge regression on some terms, with all their inner products made at once in single
 * precision. A small ridge outweighs their rounding, and the next step makes up for its bias.
 *
 * @param degrees the terms, and the degrees of freedom of the sweeps
 */
record RidgeStep(float[] fitted, double degrees) {
  /** The least ridge, as a share of a term's squared length. */
  private static final double ROUNDING = 2e-6;

  private static final int PANEL = 8;

  /** The first term is the constant, which is not shrunk. */
  static RidgeStep fit(
      float[] response,
      float[] weights,
      List<float[]> terms,
      Absorber absorber,
      double ridge,
      Algebra algebra) {
    int size = terms.size();
    float[][] swept = new float[size + 1][];
    float[][] weighted = new float[size][];
    for (int i = 0; i < size; i++) {
      swept[i + 1] = absorber.rest(terms.get(i));
      weighted[i] = Vectors.product(terms.get(i), weights);
    }
    swept[0] = absorber.rest(response);
    double[] gram = new double[size * size];
    double[] coefficients = new double[size];
    double[] panel = new double[PANEL * (size + 1)];
    for (int from = 0; from < size; from += PANEL) {
      int to = Math.min(size, from + PANEL);
      algebra.dots(weighted, from, to, swept, 0, to + 1, response.length, panel);
      for (int i = from; i < to; i++) {
        int at = (i - from) * (to + 1);
        coefficients[i] = panel[at];
        for (int j = 0; j <= i; j++) {
          gram[j * size + i] = panel[at + 1 + j];
        }
        double whole =
            swept[i + 1] == terms.get(i)
                ? gram[i * size + i]
                : Vectors.dot(weighted[i], terms.get(i));
        gram[i * size + i] += (i == 0 ? 0 : ridge) + ROUNDING * whole;
      }
    }
    float[] fitted = Vectors.difference(response, swept[0]);
    // Should rounding still spoil the system, the sweeps alone are the fit.
    if (Algebra.plain()
        .cholesky()
        .solveSystem(Matrix.over(gram, size, size), Matrix.over(coefficients, size, 1))) {
      for (int i = 0; i < size; i++) {
        Vectors.add(fitted, (float) coefficients[i], swept[i + 1]);
      }
    }
    return new RidgeStep(fitted, size + absorber.degrees());
  }
}
