package org.fmcit.baselines.gcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fmcit.baselines.internal.resampling.EasyProblem.GIVEN_Z;
import static org.fmcit.baselines.internal.resampling.EasyProblem.rejections;

import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.baselines.internal.resampling.EasyProblem;
import org.junit.jupiter.api.Test;

class GcmTestTest {
  private static final CiTest SMALL = GcmTest.withDefaults().with("folds", 3);

  @Test
  void keepsItsSize() {
    assertThat(rejections(SMALL, GIVEN_Z, 300, 0, 100)).isLessThanOrEqualTo(12);
  }

  @Test
  void findsAModerateDependence() {
    assertThat(rejections(SMALL, GIVEN_Z, 300, 0.4, 20)).isGreaterThanOrEqualTo(19);
  }

  @Test
  void withoutConditionsItStudentisesTheCovariance() {
    // The products are 1 in 16 rows and -1 in 4: mean 0.6, deviation 0.8.
    double[] x = IntStream.range(0, 20).mapToDouble(row -> row % 2).toArray();
    double[] y = IntStream.range(0, 20).mapToDouble(row -> row < 4 ? 1 - x[row] : x[row]).toArray();
    DataSet data =
        DataSet.of(Column.numeric("x", x), Column.numeric("y", y), Column.numeric("copy", x));
    TestResult result = SMALL.fit(data).test(Query.of(0, 1));
    assertThat(result.statistic()).isCloseTo(Math.sqrt(20) * 0.75, within(1e-12));
    assertThat(result.pValue()).isCloseTo(7.9623e-4, within(1e-8));
    assertThat(SMALL.fit(data).test(Query.of(0, 2)).pValue()).isZero();
  }

  @Test
  void bothBoostersGiveTheSameStatistic() {
    DataSet data = EasyProblem.draw(300, 0.3, 1);
    assertThat(SMALL.fit(data).test(GIVEN_Z).statistic())
        .isCloseTo(
            SMALL.with("booster", "xgboost").fit(data).test(GIVEN_Z).statistic(), within(1e-3));
  }
}
