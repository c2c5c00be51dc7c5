package org.fmcit.latent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.junit.jupiter.api.Test;

class LatentTestTest {
  private static final CiTest LATENT = LatentTest.withDefaults();
  private static final Query QUERY = Query.of(0, 1, 2, 3);
  private static final DoubleBinaryOperator PRODUCT = (u, v) -> u * v;

  /** X and Y share a mean that depends on u and v, and {@code link} of their noise. */
  private static DataSet draw(
      long seed, int count, DoubleBinaryOperator mean, DoubleBinaryOperator link) {
    Random random = new Random(seed);
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      double u = random.nextGaussian();
      double v = random.nextGaussian();
      double a = random.nextGaussian();
      double b = random.nextGaussian() + link.applyAsDouble(a, u);
      rows[row] =
          new double[] {
            mean.applyAsDouble(u, v) + 0.4 * a, mean.applyAsDouble(u, v) + 0.4 * b, u, v
          };
    }
    return DataSet.ofRows(List.of("x", "y", "u", "v"), rows);
  }

  private static long rejections(
      CiTest test, int trials, DoubleBinaryOperator mean, DoubleBinaryOperator link) {
    return IntStream.range(0, trials)
        .filter(seed -> !test.fit(draw(seed, 1000, mean, link)).test(QUERY).independentAt(0.05))
        .count();
  }

  /** Noises whose skew changes sign with the condition, and which share nothing but the link. */
  private static DataSet sharedSkew(int count, double link) {
    Random random = new Random(1);
    double[][] rows = new double[count][];
    for (int row = 0; row < rows.length; row++) {
      double u = random.nextGaussian();
      double side = Math.signum(u);
      double x = side * (random.nextExponential() - 1);
      rows[row] = new double[] {x, link * x + side * (random.nextExponential() - 1), u};
    }
    return DataSet.ofRows(List.of("x", "y", "u"), rows);
  }

  @Test
  void onALongTableAnAnswerDoesNotDependOnTheOtherQueries() {
    DataSet data = sharedSkew(4200, 0);
    List<Column> columns = new ArrayList<>(data.columns());
    columns.add(Column.numeric("idle", new Random(2).doubles(4200).toArray()));
    FittedTest fitted = LATENT.fit(DataSet.of(columns));
    Query query = Query.of(0, 1, 2);
    assertThat(fitted.announce(List.of(query, Query.of(0, 1, 2, 3))).test(query))
        .isEqualTo(fitted.test(query));
  }

  @Test
  void aDecisionSkipsTheFlowOnlyForAClearDependence() {
    Query query = Query.of(0, 1, 2);
    for (int rows : new int[] {2000, 20_000}) {
      FittedTest unlinked = LATENT.fit(sharedSkew(rows, 0));
      assertThat(unlinked.decide(query, 0.05)).isEqualTo(unlinked.test(query));
    }
    DataSet linked = sharedSkew(2000, 0.5);
    assertThat(LATENT.fit(linked).decide(query, 0.05))
        .isEqualTo(LATENT.with("network", false).fit(linked).test(query))
        .isNotEqualTo(LATENT.fit(linked).test(query));
  }

  @Test
  void theNetworkAloneLearnsASharedSkew() {
    DataSet data = sharedSkew(2000, 0);
    CiTest flowOnly = LATENT.with("projection", false);
    Query query = Query.of(0, 1, 2);
    assertThat(flowOnly.with("network", false).fit(data).test(query).pValue()).isLessThan(1e-10);
    assertThat(flowOnly.fit(data).test(query).pValue()).isGreaterThan(0.01);
  }

  @Test
  void anInteractionFoolsTheAdditiveTestAlone() {
    assertThat(rejections(BasisTest.withDefaults(), 10, PRODUCT, (a, u) -> 0)).isEqualTo(10);
    assertThat(rejections(LATENT, 10, PRODUCT, (a, u) -> 0)).isLessThanOrEqualTo(2);
  }

  @Test
  void anEndThatTheConditionsDetermineIsUndecided() {
    DataSet data = draw(4, 300, PRODUCT, (a, u) -> a);
    double[] sum = new double[300];
    Arrays.setAll(sum, row -> 3 * data.column(2).get(row) - data.column(3).get(row) + 100);
    DataSet withSum =
        DataSet.of(Column.numeric("sum", sum), data.column(1), data.column(2), data.column(3));
    assertThat(LATENT.fit(withSum).test(QUERY)).isEqualTo(TestResult.undecided(300));
  }

  @Test
  void itFindsLinearCurvedAndSignChangingDependence() {
    assertThat(rejections(LATENT, 5, PRODUCT, (a, u) -> 0.25 * a)).isEqualTo(5);
    assertThat(rejections(LATENT, 5, PRODUCT, (a, u) -> 0.3 * a * a)).isEqualTo(5);
    assertThat(rejections(LATENT, 5, (u, v) -> v, (a, u) -> 0.3 * a * Math.signum(u))).isEqualTo(5);
  }

  @Test
  void clusteredCorrelatedConditionsDoNotHideAnEdge() {
    Random random = new Random(5);
    double[][] rows = new double[4000][];
    for (int row = 0; row < rows.length; row++) {
      double z = random.nextGaussian() + row % 3 * 3;
      double x = z + random.nextGaussian();
      rows[row] = random.doubles(8).map(u -> z + 0.6 * random.nextGaussian()).toArray();
      rows[row][0] = x;
      rows[row][1] = x + random.nextGaussian();
    }
    DataSet data = DataSet.ofRows(List.of("x", "y", "a", "b", "c", "d", "e", "f"), rows);
    for (CiTest test : List.of(LATENT.with("network", false), BasisTest.withDefaults())) {
      for (Query query :
          List.of(QUERY, Query.of(0, 1, 2, 3, 4), Query.of(0, 1, 2, 3, 4, 5, 6, 7))) {
        // The first polynomials alone give about 1,300: rounding must not drop the others.
        assertThat(test.fit(data).test(query).statistic()).isGreaterThan(1800);
      }
    }
  }

  @Test
  void answersDependOnNeitherOrderNorThreadsNorTheRolesOfXAndY() {
    DataSet data = draw(2, 300, PRODUCT, (a, u) -> 0);
    List<Query> queries = List.of(QUERY, Query.of(0, 1, 2), Query.of(0, 2, 3), Query.of(2, 3));
    Context three = Context.withDefaults().withThreads(3);
    List<TestResult> together = LATENT.fit(data, three).testAll(queries, three);
    FittedTest single = LATENT.fit(data, three.withThreads(1)).announce(queries);
    for (int i = queries.size() - 1; i >= 0; i--) {
      assertThat(single.test(queries.get(i))).isEqualTo(together.get(i));
    }
    assertThat(single.test(Query.of(1, 0, 3, 2))).isEqualTo(together.get(0));
  }

  @Test
  void aQueryUsesTheRowsThatAreCompleteForItsOwnColumns() {
    DataSet full = draw(3, 100, PRODUCT, (a, u) -> a);
    double[] sparse = full.column(3).values();
    Arrays.fill(sparse, 12, 100, Double.NaN);
    FittedTest fitted =
        LATENT.fit(
            DataSet.of(
                full.column(0), full.column(1), full.column(2), Column.numeric("v", sparse)));
    assertThat(fitted.test(Query.of(0, 1, 2))).isEqualTo(LATENT.fit(full).test(Query.of(0, 1, 2)));
    assertThat(fitted.test(QUERY)).isEqualTo(TestResult.undecided(12));
    assertThat(fitted.test(QUERY).independentAt(0)).isFalse();
  }
}
