package org.fmcit.baselines.rcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.baselines.Samples;
import org.junit.jupiter.api.Test;

class RcitTestTest {
  /** With one feature each, Π is a number, and the normalised statistic has the same χ² law. */
  @Test
  void theChiSquaredLawAgreesWithTheWeightedOneOnSingleFeatures() {
    DataSet data = Samples.fork(300, 0.2, 1);
    CiTest test = RcitTest.rcot().with("xy-features", 1);
    double weighted = test.fit(data).test(Query.of(0, 1, 2)).pValue();
    assertThat(weighted).isStrictlyBetween(1e-6, 0.999);
    assertThat(test.with("null-law", "chi2").fit(data).test(Query.of(0, 1, 2)).pValue())
        .isCloseTo(weighted, within(1e-9));
  }

  @Test
  void removesANonlinearCommonCauseAndSeesANonmonotoneEdge() {
    Random random = new Random(1);
    double[][] rows = new double[600][];
    for (int i = 0; i < rows.length; i++) {
      double z = random.nextGaussian();
      rows[i] =
          new double[] {z * z + random.nextGaussian(), 2 * Math.abs(z) + random.nextGaussian(), z};
    }
    DataSet data = DataSet.ofRows(List.of("x", "y", "z"), rows);
    for (CiTest test : List.of(RcitTest.withDefaults(), RcitTest.rcot())) {
      assertThat(test.fit(data).test(Query.of(0, 1, 2)).pValue()).isGreaterThan(0.01);
      assertThat(test.fit(data).test(Query.of(0, 2)).pValue()).isLessThan(1e-6);
    }
  }
}
