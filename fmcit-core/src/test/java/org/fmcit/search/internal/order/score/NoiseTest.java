package org.fmcit.search.internal.order.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** The pieces of the flow's likelihood against closed forms. */
class NoiseTest {
  private static final double NORMAL = -Math.log(2 * Math.PI * Math.E) / 2;

  @Test
  void heavyTailsHaveStudentsDensity() {
    float[] residuals = {-3, -0.5f, 0, 0.2f, 40};
    double expected = 0;
    for (float residual : residuals) {
      expected += new TDistribution(null, 4).logDensity(residual) - NORMAL;
    }

    assertThat(new HeavyTails().gain(residuals)).isCloseTo(expected, within(1e-5));
  }

  @Test
  void lightTailsComeCloseToAUniformDensityFromBelow() {
    float[] residuals = new float[1000];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = (float) (Math.sqrt(3) * (2 * (i + 0.5) / residuals.length - 1));
    }
    double uniform = -Math.log(2 * Math.sqrt(3)) - NORMAL;

    assertThat(LightTails.gain(residuals) / residuals.length).isBetween(0.8 * uniform, uniform);
  }

  @Test
  void theBestBendSatisfiesItsEquations() {
    double[] covariances = {2, 0.9, -0.3, 0.9, 1, 0.2, -0.3, 0.2, 0.5};
    double[] shares = {0.01, 0.9, 0.09};
    double[] c = Bend.slopes(covariances, shares);

    for (int k = 0; k < c.length; k++) {
      double pull =
          covariances[3 * k] * c[0] + covariances[3 * k + 1] * c[1] + covariances[3 * k + 2] * c[2];
      assertThat(c[k] * pull).isCloseTo(shares[k], within(1e-6));
    }
  }
}
