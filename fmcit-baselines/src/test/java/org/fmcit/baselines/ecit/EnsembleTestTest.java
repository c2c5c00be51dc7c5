package org.fmcit.baselines.ecit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.baselines.Samples;
import org.fmcit.baselines.kcit.KcitTest;
import org.junit.jupiter.api.Test;

class EnsembleTestTest {
  @Test
  void theStableLawMatchesTheTestVectors() {
    StableLaw law = new StableLaw(1.75);
    assertThat(law.cdf(1)).isCloseTo(0.7583280301, within(1e-9));
    assertThat(law.cdf(-3)).isCloseTo(0.0327272093, within(1e-9));
    assertThat(law.cdf(-20)).isCloseTo(0.0006025948, within(1e-9));
    assertThat(law.cdf(-19.9999999)).isCloseTo(0.0006025948, within(1e-9));
    assertThat(law.cdf(law.pool(0.01, 0.2, 0.6))).isCloseTo(0.03416948, within(1e-8));
    assertThat(law.cdf(law.pool(0.04, 0.04, 0.04))).isCloseTo(0.01120210, within(1e-8));
    assertThat(law.cdf(law.pool(1e-12))).isCloseTo(1e-12, withinPercentage(1e-6));
    assertThat(law.cdf(law.pool(0, 1))).isBetween(0.0, 1.0);
  }

  @Test
  void theEndsOfTheFamilyAreTheRulesOfCauchyAndStouffer() {
    StableLaw cauchy = new StableLaw(1);
    for (double x = -30; x < 30; x += 0.377) {
      assertThat(cauchy.cdf(x)).isCloseTo(0.5 + Math.atan(x) / Math.PI, within(1e-9));
    }
    NormalDistribution normal = new NormalDistribution();
    double sum =
        normal.inverseCumulativeProbability(1e-4) + normal.inverseCumulativeProbability(0.7);
    StableLaw stouffer = new StableLaw(2);
    assertThat(stouffer.cdf(stouffer.pool(1e-4, 0.7)))
        .isCloseTo(normal.cumulativeProbability(sum / Math.sqrt(2)), within(1e-10));
  }

  @Test
  void givesEachRowToOnePartOfAnyBaseTest() {
    Collection<double[]> parts = new ConcurrentLinkedQueue<>();
    CiTest base =
        new CiTest() {
          @Override
          public String name() {
            return "fixed";
          }

          @Override
          public FittedTest fitComplete(DataSet data, Context context) {
            parts.add(data.column(0).values());
            return query -> TestResult.of(0, 0.04, data.rowCount());
          }
        };
    DataSet data = Samples.waves(1202);
    assertThat(EnsembleTest.over(base).fit(data).test(Query.of(0, 1)).pValue())
        .isCloseTo(0.01120210, within(1e-8));
    assertThat(parts.stream().map(part -> part.length)).containsExactlyInAnyOrder(401, 401, 400);
    assertThat(parts.stream().flatMapToDouble(Arrays::stream).sorted().toArray())
        .isEqualTo(Arrays.stream(data.column(0).values()).sorted().toArray());
  }

  @Test
  void onePartIsTheBaseTest() {
    DataSet data = Samples.waves(200);
    Query query = Query.of(0, 1, 2, 3);
    assertThat(EnsembleTest.withDefaults().fit(data).test(query))
        .isEqualTo(KcitTest.withDefaults().with("width", "median").fit(data).test(query));
  }

  @Test
  void theTwoOrdersOfAPairSeeDifferentSplits() {
    FittedTest fitted = EnsembleTest.fisherZ().fit(Samples.waves(200));
    assertThat(fitted.test(Query.of(0, 1, 2)).pValue())
        .isNotEqualTo(fitted.test(Query.of(1, 0, 2)).pValue());
  }

  @Test
  void aPartWithAConstantEndDoesNotOutvoteTheOthers() {
    Column x = Samples.formula("x", 300, i -> i == 1 ? 1 : 0);
    Column y = Samples.formula("y", 300, i -> Math.sin(i) + (i == 1 ? 20 : 0));
    assertThat(EnsembleTest.fisherZ().fit(DataSet.of(x, y)).test(Query.of(0, 1)).pValue())
        .isLessThan(1e-6);
  }

  @Test
  void reachesTheSettingsOfTheBase() {
    CiTest test =
        EnsembleTest.withDefaults().with(Settings.of(Map.of("base", "rcot", "base.features", 25)));
    assertThat(test.settings().asMap())
        .containsEntry("base", "rcot")
        .containsEntry("base.features", "25")
        .doesNotContainKey("base.width");
    assertThatThrownBy(() -> test.with("base.feature", 5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'base.features'");
    assertThat(test.with("base", "gsq").acceptsCategories()).isTrue();
  }
}
