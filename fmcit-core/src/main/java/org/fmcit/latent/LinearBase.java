package org.fmcit.latent;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The ridge fit of a target on a set's input columns. The flow models its standardised residual, so
 * the network only has to learn what is not Gaussian.
 *
 * @param spread the residual's standard deviation
 */
record LinearBase(float[][] inputs, float[] weights, float spread) {
  private static final double[] PENALTIES = {1, 10, 100, 1000, 10_000};
  private static final double SMALLEST_SPREAD = 1e-3;

  /** Chooses the penalty by generalised cross-validation (Golub, Heath and Wahba 1979). */
  static LinearBase fit(float[] target, float[][] inputs) {
    int size = inputs.length;
    double[][] gram = new double[size][size];
    double[] cross = new double[size];
    for (int i = 0; i < size; i++) {
      cross[i] = dot(inputs[i], target);
      // One on the diagonal keeps the eigenvalues clear of zero; it is taken off again below.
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
    double bestResidual = total;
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
        bestResidual = residual;
      }
    }
    double[] solved = eigen.getV().operate(best);
    float[] weights = new float[size];
    for (int i = 0; i < size; i++) {
      weights[i] = (float) solved[i];
    }
    double variance = Math.max(SMALLEST_SPREAD * SMALLEST_SPREAD, bestResidual / target.length);
    return new LinearBase(inputs, weights, (float) Math.sqrt(variance));
  }

  private static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int row = 0; row < a.length; row++) {
      sum += a[row] * b[row];
    }
    return sum;
  }

  float mean(int row) {
    float mean = 0;
    for (int i = 0; i < weights.length; i++) {
      mean += weights[i] * inputs[i][row];
    }
    return mean;
  }
}
