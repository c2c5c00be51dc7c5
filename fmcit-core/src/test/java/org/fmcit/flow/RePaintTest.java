package org.fmcit.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fmcit.Seed;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The paper's sampler with the exact field of a Gaussian pair of correlation 0.8. The true
 * conditional has slope 0.8 and deviation 0.6; the expected values come from a separate NumPy
 * implementation.
 */
class RePaintTest {
  private static final int ROWS = 40_000;

  @ParameterizedTest
  @CsvSource({"5,0.41,0.47", "15,0.60,0.46", "50,0.72,0.43", "200,0.77,0.43"})
  void theExactFieldGivesTheKnownBias(int count, double slope, double deviation) {
    Random random = new Random(1);
    float[] given = new float[ROWS];
    for (int row = 0; row < ROWS; row++) {
      given[row] = (float) random.nextGaussian();
    }
    float[] state = null;
    int index = 0;
    // The field is linear in x but not in t, so each step gets a network of its own.
    for (Step step : RePaint.steps(count)) {
      Draw draw = new Draw(ROWS, state, new float[0], new int[] {1}, given, new Seed(index++));
      state = Backends.preferred().sampler(exactField(step.inputs()[0]), List.of(step)).run(draw);
    }
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < ROWS; row++) {
      assertThat(state[2 * row + 1]).isEqualTo(given[row]);
      line.addData(given[row], state[2 * row]);
    }
    assertThat(line.getSlope()).isCloseTo(slope, within(0.015));
    assertThat(Math.sqrt(line.getMeanSquareError())).isCloseTo(deviation, within(0.015));
  }

  /** (tC - (1 - t)I)(t²C + (1 - t)²I)⁻¹x through C's eigenvalues, with x = relu(x) - relu(-x). */
  private static Network exactField(float t) {
    float along = gain(t, 1.8f);
    float across = gain(t, 0.2f);
    float own = (along + across) / 2;
    float other = (along - across) / 2;
    float[] split = {0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 1, -1};
    float[] join = {own, other, -own, -other, other, own, -other, -own};
    return new Network(
        List.of(
            new Network.Layer(3, 4, split, new float[4]),
            new Network.Layer(4, 2, join, new float[2])),
        Activation.RELU,
        new float[0][]);
  }

  private static float gain(float t, float eigenvalue) {
    return (t * eigenvalue - (1 - t)) / (t * t * eigenvalue + (1 - t) * (1 - t));
  }
}
