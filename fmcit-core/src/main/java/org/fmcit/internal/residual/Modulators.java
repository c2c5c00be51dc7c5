package org.fmcit.internal.residual;

import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.Covariate;

/** The simple functions of a covariate along which the sign of a dependence may change. */
final class Modulators {
  static final int PER_COVARIATE = 2;

  private Modulators() {}

  /** Low against high, and the middle against both ends; each is centred. */
  static float[][] of(Covariate covariate) {
    float[][] weights = Vectors.chebyshev(covariate.cosine().clone(), PER_COVARIATE);
    for (float[] weight : weights) {
      float mean = (float) Vectors.mean(weight);
      for (int row = 0; row < weight.length; row++) {
        weight[row] -= mean;
      }
    }
    return weights;
  }
}
