package org.fmcit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTailTest {
  /** From SciPy 1.10.1: {@code 2 * norm.sf(z)}. */
  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "0.01, 0.9920212873707368",
    "1.96, 0.04999579029644087",
    "5, 5.733031437583866e-07",
    "12, 3.552964224155306e-33",
    "37, 1.1451142445047853e-299"
  })
  void normalTailMatchesSciPy(double z, double expected) {
    assertThat(NormalTail.twoSided(z)).isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void normalTailMatchesCommonsMathBetweenAllNodes() {
    for (double z = 0.003; z < 37; z += 0.0371) {
      assertThat(NormalTail.twoSided(z))
          .isCloseTo(Erf.erfc(z / Math.sqrt(2)), withinPercentage(1e-10));
    }
  }
}
