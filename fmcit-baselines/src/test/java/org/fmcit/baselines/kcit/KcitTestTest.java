package org.fmcit.baselines.kcit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.backend.Backends;
import org.fmcit.baselines.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of causal-learn, commit e30895b, on {@link Samples#waves}. */
class KcitTestTest {
  @ParameterizedTest
  @CsvSource({
    "60, 0, empirical, false, 0.0601358038, 30.3491126883",
    "200, 0, empirical, false, 0.0001940170, 255.6105695300",
    "60, 0, median, false, 0.1577124185, 19.6899761574",
    "200, 0, median, false, 0.0030220957, 143.5707944563",
    "60, 2, empirical, false, 0.3735657441, 0.2127141345",
    "200, 2, empirical, false, 0.5563790257, 5.5727530746",
    "60, 2, empirical, true, 0.3628558603, 0.2175613852",
    "200, 2, empirical, true, 0.5074270287, 5.8963992064",
    "60, 2, median, false, 0.5869609667, 0.1907015330",
    "200, 2, median, false, 0.8016031028, 0.6324748947",
    "60, 2, 1.5, false, 0.4497701461, 0.2453056271",
    "500, 6, empirical, false, 0.0724870151, 0.1051891563",
  })
  void matchesTheTestVectors(
      int rows, int conditions, String width, boolean yFirst, double p, double statistic) {
    DataSet data = Samples.waves(rows);
    if (yFirst) {
      data = data.selectColumns(1, 0, 2, 3);
    }
    Query query = Query.of(0, 1, IntStream.range(2, 2 + conditions).toArray());
    CiTest test = KcitTest.withDefaults().with("width", width);

    TestResult truncated = test.with("truncation", "exact").fit(data).test(query);
    assertThat(truncated.pValue()).isCloseTo(p, within(1e-8));
    for (String backend : List.of("auto", "scalar")) {
      TestResult whole =
          test.fit(data, Context.withDefaults().withBackend(Backends.named(backend))).test(query);
      assertThat(whole.statistic()).isCloseTo(statistic, withinPercentage(1e-5));
      assertThat(whole.pValue()).isCloseTo(p, within(2e-5));
    }
  }

  @Test
  void theColumnFurtherLeftPlaysX() {
    FittedTest fitted = KcitTest.withDefaults().fit(Samples.waves(60));
    assertThat(fitted.test(Query.of(1, 0, 2, 3))).isEqualTo(fitted.test(Query.of(0, 1, 2, 3)));
  }

  /** The reference took 200,000 and 20,000 draws; the tolerances are four standard errors. */
  @Test
  void theSimulatedLawMatches() {
    FittedTest fitted =
        KcitTest.withDefaults()
            .with("null-law", "simulated")
            .with("repeats", 20_000)
            .fit(Samples.waves(60));
    assertThat(fitted.test(Query.of(0, 1, 2, 3)).pValue()).isCloseTo(0.3531, within(0.014));
    assertThat(fitted.test(Query.of(0, 1)).pValue()).isCloseTo(0.061, within(0.01));
  }

  @Test
  void theMedianWidthKeepsItsPowerOnHugeUnits() {
    DataSet data =
        DataSet.of(
            Samples.formula("x", 100, i -> 1e12 * Math.sin(i)),
            Samples.formula("y", 100, i -> 1e12 * (Math.sin(i) + Math.sin(i * i))));
    assertThat(
            KcitTest.withDefaults().with("width", "median").fit(data).test(Query.of(0, 1)).pValue())
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"50000, 74.5 GB, Java allows", "20000, 11.9 GB, -Xmx23g"})
  void refusesAtOnceWhatCannotFit(int rows, String size, String reason) {
    DataSet data = Samples.fork(rows, 0, 1);
    assertThatThrownBy(() -> KcitTest.withDefaults().fit(data))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(rows + " rows", size, reason, "rcit");
  }

  @Test
  void namesTheWidthRulesWhenOneIsMisspelt() {
    assertThatThrownBy(() -> KcitTest.withDefaults().with("width", "medain"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("empirical, median or a number");
  }
}
