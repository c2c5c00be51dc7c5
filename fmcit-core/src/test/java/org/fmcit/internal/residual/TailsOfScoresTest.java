package org.fmcit.internal.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TailsOfScoresTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 300})
  void squaresOfNormalScoresHaveTheChiSquaredLaw(int count) {
    SquareSum sum = new SquareSum();
    for (int i = 0; i < count; i++) {
      sum.add(1.3, 0, 0);
    }
    assertThat(sum.pValue())
        .isCloseTo(
            1 - new ChiSquaredDistribution(count).cumulativeProbability(1.3 * count),
            withinPercentage(1e-6));
  }

  /** The exact tail comes from all 2^18 outcomes. */
  @Test
  void theSaddlepointIsNearTheExactTailWhereTheNormalLawIsNot() {
    int size = 18;
    Random random = new Random(3);
    double[] weights = random.doubles(size, -0.3, 1).toArray();
    double[] chances = random.doubles(size, 0.02, 0.15).toArray();
    Redrawn sum = new Redrawn();
    double observed = 0;
    for (int i = 0; i < size; i++) {
      double product = weights[i] * ((weights[i] > 0.45 ? 1 : 0) - chances[i]);
      sum.add(i, weights[i], chances[i], 1, product);
      observed += product;
    }
    double exact = 0;
    for (int events = 0; events < 1 << size; events++) {
      double value = 0;
      double chance = 1;
      for (int i = 0; i < size; i++) {
        int event = events >> i & 1;
        value += weights[i] * (event - chances[i]);
        chance *= event == 1 ? chances[i] : 1 - chances[i];
      }
      exact += Math.abs(value) >= observed - 1e-9 ? chance : 0;
    }
    assertThat(exact).isLessThan(1e-4);
    assertThat(sum.pValue(0) / exact).isBetween(0.5, 2.0);
  }
}
