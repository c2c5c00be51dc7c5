package org.fmcit.baselines.nnlscit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.baselines.internal.resampling.EasyProblem.GIVEN_Z;
import static org.fmcit.baselines.internal.resampling.EasyProblem.rejections;

import org.fmcit.CiTest;
import org.fmcit.Query;
import org.fmcit.baselines.internal.resampling.EasyProblem;
import org.junit.jupiter.api.Test;

class NnlscitTestTest {
  private static final CiTest SMALL =
      NnlscitTest.withDefaults().with("repeats", 19).with("trees", 20).with("tree-rate", 0.05);

  @Test
  void keepsItsSize() {
    assertThat(rejections(SMALL, GIVEN_Z, 300, 0, 100)).isLessThanOrEqualTo(12);
  }

  @Test
  void findsAStrongDependence() {
    assertThat(rejections(SMALL, GIVEN_Z, 800, 1.5, 10)).isGreaterThanOrEqualTo(9);
  }

  @Test
  void withoutConditionsItKeepsItsSizeAndHasPower() {
    assertThat(rejections(SMALL, Query.of(0, 3), 200, 0, 100)).isLessThanOrEqualTo(12);
    assertThat(rejections(SMALL, Query.of(0, 1), 400, 0, 10)).isGreaterThanOrEqualTo(9);
  }

  @Test
  void reachesItsSmallestPValueWithXgboost() {
    CiTest test = SMALL.with("booster", "xgboost");
    assertThat(test.fit(EasyProblem.draw(800, 2, 1)).test(GIVEN_Z).pValue())
        .isEqualTo(test.smallestPValue(1))
        .isEqualTo(0.05);
  }
}
