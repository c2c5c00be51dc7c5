package org.fmcit.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.fmcit.bench.internal.measure.Answers;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.run.LoadMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  @Property(tries = 100, seed = "1")
  void wilsonIntervalsAreThoseOfCommonsMath(
      @ForAll @IntRange(min = 1, max = 500) int count, @ForAll @IntRange(max = 100) int percent) {
    int hits = count * percent / 100;
    ConfidenceInterval expected = new WilsonScoreInterval().createInterval(count, hits, 0.95);
    Estimate rate = Estimate.rate((double) hits / count, count);
    assertThat(rate.low()).isCloseTo(expected.getLowerBound(), within(1e-9));
    assertThat(rate.high()).isCloseTo(expected.getUpperBound(), within(1e-9));
  }

  /**
   * Each pair straddles the limit of confint_proportions_2indep(method="newcomb") in statsmodels.
   */
  @ParameterizedTest
  @CsvSource({"0.05, 13, true", "0.05, 14, false", "1.00, 96, true", "1.00, 95, false"})
  void ratesAgreeWithinNewcombesInterval(String published, int hits, boolean agrees) {
    Published figure = Published.parse(published, Metric.POWER, 100);
    assertThat(figure.agreesWith(Estimate.rate(hits / 100.0, 100), Metric.POWER)).contains(agrees);
  }

  /** With equal deviations of 1 and five trials each, the limit is t(8) = 2.306 times √0.4. */
  @ParameterizedTest
  @CsvSource({"11.45, true", "11.47, false", "8.55, true", "8.53, false"})
  void meansAgreeWithinWelchsLimit(double ours, boolean agrees) {
    Published figure = Published.parse("10.0000 +- 1", Metric.SHD, 5);
    assertThat(figure.agreesWith(new Estimate(ours, 0, 0, 1, 5), Metric.SHD)).contains(agrees);
  }

  @Test
  void aFigureWithoutSpreadAgreesUpToItsRounding() {
    Estimate ours = Estimate.mean(new double[] {2 / 3.0, Double.NaN, 2 / 3.0}).orElseThrow();
    assertThat(ours.count()).isEqualTo(2);
    assertThat(Published.parse("0.667", Metric.F1, 10).agreesWith(ours, Metric.F1)).contains(true);
    assertThat(Published.parse("0.6670", Metric.F1, 10).agreesWith(ours, Metric.F1))
        .contains(false);
    assertThat(Published.parse("9", Metric.SECONDS, 10).agreesWith(ours, Metric.SECONDS)).isEmpty();
  }

  /** The area is scikit-learn's roc_auc_score of the labels and the negated p-values. */
  @Test
  void labelledQueriesAreScoredWithTies() {
    Answers answers =
        new Answers(List.of(true, true, true, false, false), List.of(0.0, 0.05, 1.0, 0.01, 1.0));
    assertThat(answers.rocArea()).isCloseTo(0.5833333333, within(1e-9));
    assertThat(answers.at(0.05).f1().orElseThrow()).isCloseTo(2 / 3.0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"200, 1.95, true", "200, 1.0, false", "100, 1.0, true"})
  void otherProcessesCountAsCompetition(int userTicks, double ownSeconds, boolean quiet) {
    LoadMonitor.Reading before = reading(0, 5000, 0);
    assertThat(reading(1, 5000 + userTicks, ownSeconds).isQuietSince(before)).isEqualTo(quiet);
  }

  private static LoadMonitor.Reading reading(int second, int userTicks, double ownSeconds) {
    List<String> stat =
        List.of(
            "cpu  " + userTicks + " 0 9 " + 777 * second + " 0 0 0 0",
            "cpu0 1",
            "cpu1 1",
            "intr 5");
    return LoadMonitor.Reading.of(second * 1_000_000_000L, stat, (long) (ownSeconds * 1e9));
  }
}
