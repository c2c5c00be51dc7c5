package org.fmcit.baselines.rcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fmcit.baselines.internal.WeightedChiSquared;
import org.fmcit.internal.Tails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaMixtureTest {
  /** The values are those of momentchi2py. */
  @ParameterizedTest
  @CsvSource({"1", "1e-60", "1e30"})
  void matchesTheTestVectorsAtAnyScale(double scale) {
    double[] weights =
        Arrays.stream(new double[] {1.5, 1, 0.5, 0.25, 0.1}).map(w -> w * scale).toArray();
    assertThat(GammaMixture.tail(8 * scale, weights)).isCloseTo(0.0625854461, within(1e-8));
    assertThat(WeightedChiSquared.hbeTail(8 * scale, weights))
        .isCloseTo(0.0645357127, within(1e-9));
    assertThat(WeightedChiSquared.gammaTail(8 * scale, weights))
        .isCloseTo(0.0639028634, within(1e-9));
  }

  @Test
  void fallsBackOnFewWeights() {
    double[] weights = {2, 1, 0.5};
    assertThat(GammaMixture.tail(6, weights)).isEqualTo(WeightedChiSquared.hbeTail(6, weights));
    assertThat(GammaMixture.tail(6, new double[0])).isEqualTo(1);
  }

  /** The mixture is degenerate here, and the law is a plain χ². */
  @Property(tries = 300, seed = "1")
  void isRightForEqualWeightsBesideNegligibleOnes(
      @ForAll @IntRange(min = 1, max = 25) int equal,
      @ForAll @IntRange(min = 0, max = 10) int negligible,
      @ForAll @IntRange(min = 6, max = 14) int digits,
      @ForAll @DoubleRange(min = 0.1, max = 4) double multiple) {
    double[] weights = new double[equal + negligible];
    Arrays.setAll(weights, k -> k < equal ? 1 : Math.pow(10, -digits));
    assertThat(GammaMixture.tail(multiple * equal, weights))
        .isCloseTo(Tails.chiSquared(equal, multiple * equal), within(1e-4));
  }
}
