package org.fmcit.baselines.fisherz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.baselines.Samples;
import org.fmcit.internal.linalg.Algebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FisherZTestTest {
  @ParameterizedTest
  @CsvSource({"60, 0.1852565627, 0.0191701410", "200, 0.9226952823, 0.6622569942"})
  void matchesTheTestVectors(int rows, double marginal, double conditional) {
    FittedTest fitted = FisherZTest.withDefaults().fit(Samples.waves(rows));
    assertThat(fitted.test(Query.of(0, 1)).pValue()).isCloseTo(marginal, within(1e-9));
    assertThat(fitted.test(Query.of(0, 1, 2, 3)).pValue()).isCloseTo(conditional, within(1e-9));
  }

  @Test
  void dropsDependentConditionsAndGivesOneForADeterminedEnd() {
    List<Column> columns = new ArrayList<>(Samples.waves(60).columns().subList(0, 4));
    columns.add(Samples.formula("sum", 60, i -> Math.sin(i) + Math.cos(1.7 * i)));
    columns.add(columns.get(2).withName("copy"));
    FittedTest fitted = FisherZTest.withDefaults().fit(DataSet.of(columns));
    assertThat(fitted.test(Query.of(0, 1, 2, 3, 4, 5)).pValue())
        .isCloseTo(0.0191701410, within(1e-9));
    assertThat(fitted.test(Query.of(0, 1, 2, 5))).isEqualTo(fitted.test(Query.of(0, 1, 2)));
    assertThat(fitted.test(Query.of(0, 4, 2, 3)).pValue()).isEqualTo(1);
    assertThat(fitted.test(Query.of(2, 5)).pValue()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1e12, 1", "0, 1e200", "0, 1e-200"})
  void losesNoDigitsToAnOffsetOrAScale(double offset, double scale) {
    Column y = Samples.formula("y", 100, i -> i * i % 17);
    Column plain = Samples.formula("plain", 100, i -> i % 7);
    Column moved = Samples.formula("moved", 100, i -> offset + scale * (i % 7));
    FittedTest fitted = FisherZTest.withDefaults().fit(DataSet.of(y, plain, moved));
    assertThat(fitted.test(Query.of(0, 2)).pValue())
        .isCloseTo(fitted.test(Query.of(0, 1)).pValue(), within(1e-13));
  }

  @Test
  void correlationsAgreeWithCommonsMathAcrossBlocks() {
    Random random = new Random(1);
    double[][] rows = new double[15][];
    Arrays.setAll(rows, i -> random.doubles(401).toArray());
    DataSet data = DataSet.ofRows(IntStream.range(0, 401).mapToObj(i -> "c" + i).toList(), rows);
    double[][] expected =
        new PearsonsCorrelation(new Covariance(rows)).getCorrelationMatrix().getData();
    Context context = Context.withDefaults();
    for (Correlations actual :
        List.of(
            Correlations.onDemand(data),
            Correlations.tabulated(
                data, new double[data.columnCount()][], Algebra.of(context), context))) {
      double worst = 0;
      for (int a = 0; a < 401; a++) {
        for (int b = 0; b < a; b++) {
          worst = Math.max(worst, Math.abs(actual.get(b, a) - expected[a][b]));
        }
      }
      assertThat(worst).isLessThan(1e-13);
    }
  }
}
