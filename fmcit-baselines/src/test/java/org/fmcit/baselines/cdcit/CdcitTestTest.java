package org.fmcit.baselines.cdcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.baselines.internal.resampling.EasyProblem.GIVEN_Z;
import static org.fmcit.baselines.internal.resampling.EasyProblem.rejections;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.Settings;
import org.fmcit.baselines.internal.resampling.EasyProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CdcitTestTest {
  private static final CiTest SMALL =
      CdcitTest.withDefaults()
          .with("repeats", 19)
          .with("sampler", "strided")
          .with("steps", 25)
          .with("width", 16)
          .with("epochs", 300)
          .with("learning-rate", 0.01)
          .with("trees", 15)
          .with("tree-rate", 0.1);

  private static DataSet transformed(DataSet data, DoubleUnaryOperator change) {
    return DataSet.of(
        data.columns().stream()
            .map(c -> Column.numeric(c.name(), Arrays.stream(c.values()).map(change).toArray()))
            .toList());
  }

  @Test
  void keepsItsSize() {
    assertThat(rejections(SMALL, GIVEN_Z, 400, 0, 40)).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cmi", "rdc", "correlation"})
  void findsAStrongDependence(String statistic) {
    assertThat(rejections(SMALL.with("statistic", statistic), GIVEN_Z, 1000, 1.5, 5)).isEqualTo(5);
  }

  @Test
  void theFullSamplerReachesTheSmallestPValueOfEitherKind() {
    DataSet data = EasyProblem.draw(800, 2, 1);
    CiTest full = SMALL.with("sampler", "full");
    assertThat(full.fit(data).test(GIVEN_Z).pValue())
        .isEqualTo(full.smallestPValue(1))
        .isEqualTo(0.05);
    assertThat(full.with("p-value", "reference").fit(data).test(GIVEN_Z).pValue()).isZero();
  }

  @Test
  void withoutConditionsItKeepsItsSizeAndHasPower() {
    assertThat(rejections(SMALL, Query.of(0, 3), 200, 0, 100)).isLessThanOrEqualTo(12);
    assertThat(rejections(SMALL, Query.of(0, 1), 400, 0, 10)).isGreaterThanOrEqualTo(9);
  }

  @Test
  void skewedDataFarFromZeroNeedNoPreparation() {
    DoubleUnaryOperator raw = value -> 1e12 + 1000 * Math.exp(value);
    DataSet dependent = transformed(EasyProblem.draw(1000, 1.5, 1), raw);
    assertThat(SMALL.fit(dependent).test(GIVEN_Z).pValue()).isEqualTo(0.05);
    assertThatThrownBy(() -> SMALL.with("scaling", "none").fit(dependent).test(GIVEN_Z))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'y'", "scaling=normal-scores");
  }

  @Test
  void divergenceIsBadInputOnlyIfASettingCanMendIt() {
    Settings defaults = CdcitTest.withDefaults().settings();
    assertThat(Options.of(defaults).divergence()).isInstanceOf(IllegalStateException.class);
    assertThat(Options.of(defaults.and("learning-rate", 0.5)).divergence())
        .isInstanceOf(InputException.class);
  }
}
