package org.fmcit.baselines.chisq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.ProgressListener;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.baselines.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Values from SciPy 1.10.1: {@code chi2_contingency(table, correction=False, lambda_=...)} on each
 * stratum without its empty columns, summed, and {@code chi2.sf}.
 */
class ChiSquaredTestTest {
  private static final int[][][] COUNTS = {
    {{12, 5, 9}, {7, 14, 3}}, {{4, 0, 6}, {9, 0, 2}, {0, 0, 7}}, {{3, 8, 1}}
  };

  @ParameterizedTest
  @CsvSource({
    "false, 1, 8.512567476383268, 0.014174882222918836",
    "true, 1, 8.829776856749916, 0.0120959036094164",
    "false, 3, 20.28431572813152, 0.00043881969614393174",
    "true, 3, 23.61174187203753, 9.553984203718291e-05"
  })
  void matchesSciPy(boolean gSquared, int strata, double statistic, double p) {
    CiTest test = gSquared ? ChiSquaredTest.gSquared() : ChiSquaredTest.withDefaults();
    TestResult result =
        test.fit(table(strata)).test(strata == 1 ? Query.of(0, 1) : Query.of(0, 1, 2));
    assertThat(result.statistic()).isCloseTo(statistic, within(1e-11));
    assertThat(result.pValue()).isCloseTo(p, withinPercentage(1e-9));
  }

  @Test
  void takesMoreConfigurationsThanALongCanNumber() {
    List<Column> columns = new ArrayList<>(table(3).columns());
    for (int copy = 0; copy < 60; copy++) {
      columns.add(columns.get(2).withName("z" + copy));
    }
    Query query = Query.of(0, 1, IntStream.range(2, columns.size()).toArray());
    assertThat(ChiSquaredTest.withDefaults().fit(DataSet.of(columns)).test(query).pValue())
        .isCloseTo(0.00043881969614393174, withinPercentage(1e-9));
  }

  @Test
  void warnsOfEachContinuousColumnOnce() {
    List<String> notes = new ArrayList<>();
    Context context =
        Context.withDefaults()
            .withListener(
                new ProgressListener() {
                  @Override
                  public void note(String message) {
                    notes.add(message);
                  }
                });
    ChiSquaredTest.gSquared().fit(table(3), context).test(Query.of(0, 1, 2));
    assertThat(notes).isEmpty();

    FittedTest fitted = ChiSquaredTest.gSquared().fit(Samples.waves(60), context);
    fitted.test(Query.of(0, 1));
    assertThat(fitted.test(Query.of(0, 1, 2)).pValue()).isEqualTo(1);
    assertThat(notes)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .first()
        .asString()
        .contains("'x'", "Warning:", "distinct values", "gsq");
  }

  private static DataSet table(int strata) {
    List<double[]> rows = new ArrayList<>();
    for (int z = 0; z < strata; z++) {
      for (int x = 0; x < COUNTS[z].length; x++) {
        for (int y = 0; y < 3; y++) {
          for (int k = 0; k < COUNTS[z][x][y]; k++) {
            // Zero comes with both signs, which are one category.
            rows.add(new double[] {x == 0 && k % 2 == 0 ? -0.0 : x, y - 0.5, z});
          }
        }
      }
    }
    return DataSet.ofRows(List.of("x", "y", "z"), rows.toArray(double[][]::new));
  }
}
