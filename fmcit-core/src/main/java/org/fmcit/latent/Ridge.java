package org.fmcit.latent;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Ridge regression on standardised columns. */
final class Ridge {
  private static final double[] PENALTIES = {1, 10, 100, 1000, 10_000};

  private Ridge() {}

  /**
   * The fitted values, with the penalty chosen by generalised cross-validation (Golub, Heath and
   * Wahba 1979).
   */
  static float[] fit(float[] target, float[][] inputs) {
    int size = inputs.length;
    double[][] gram = new double[size][size];
    double[] cross = new double[size];
    for (int i = 0; i < size; i++) {
      cross[i] = dot(inputs[i], target);
      // The columns are standardised. One more on the diagonal keeps the eigenvalues clear of zero;
      // it is taken off again below.
      gram[i][i] = target.length + 1;
      for (int j = 0; j < i; j++) {
        gram[i][j] = dot(inputs[i], inputs[j]);
        gram[j][i] = gram[i][j];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(gram, false));
    double[] rotated = eigen.getVT().operate(cross);
    double total = dot(target, target);
    double lowest = Double.POSITIVE_INFINITY;
    double[] best = new double[size];

    for (double penalty : PENALTIES) {
      double[] solution = new double[size];
      double residual = total;
      double free = target.length - 1;
      for (int k = 0; k < size; k++) {
        double value = Math.max(0, eigen.getRealEigenvalue(k) - 1);
        solution[k] = rotated[k] / (value + penalty);
        residual -= solution[k] * (2 * rotated[k] - value * solution[k]);
        free -= value / (value + penalty);
      }
      if (free > 0 && residual / (free * free) < lowest) {
        lowest = residual / (free * free);
        best = solution;
      }
    }
    double[] solved = eigen.getV().operate(best);
    float[] fitted = new float[target.length];
    for (int i = 0; i < size; i++) {
      float weight = (float) solved[i];
      float[] input = inputs[i];
      for (int row = 0; row < fitted.length; row++) {
        fitted[row] += weight * input[row];
      }
    }
    return fitted;
  }

  static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int row = 0; row < a.length; row++) {
      sum += a[row] * b[row];
    }
    return sum;
  }
}
