package org.fmcit.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.fmcit.internal.Ranks;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The two default tests against the classical ones, on the tables for which those are exact. */
@ParameterizedClass
@MethodSource("tests")
class CategoriesTest {
  private final CiTest test;
  private final Random random = new Random(1);

  CategoriesTest(CiTest test) {
    this.test = test;
  }

  static Stream<Named<CiTest>> tests() {
    return Stream.of(LatentTest.withDefaults(), BasisTest.withDefaults())
        .map(test -> Named.of(test.name(), test));
  }

  private static Column levels(String name, int count, int[] codes) {
    return Column.categorical(
        name, codes, IntStream.range(0, count).mapToObj(k -> "l" + k).toList());
  }

  private static Column levels(String name, int count, int rows, IntUnaryOperator code) {
    return levels(name, count, IntStream.range(0, rows).map(code).toArray());
  }

  private static Column numbers(String name, int rows, IntToDoubleFunction cell) {
    return Column.numeric(name, IntStream.range(0, rows).mapToDouble(cell).toArray());
  }

  private TestResult ask(Column... columns) {
    return test.fit(DataSet.of(columns))
        .test(Query.of(0, 1, IntStream.range(2, columns.length).toArray()));
  }

  @Test
  void onTwoByTwoTablesTheStatisticIsCochranMantelAndHaenszels() {
    int[][] tables = {{31, 12, 20, 25}, {8, 40, 3, 52}, {2, 1, 1, 3}, {17, 0, 14, 6}};
    List<int[]> rows = new ArrayList<>();
    double surplus = 0;
    double variance = 0;
    for (int cell = 0; cell < tables.length; cell++) {
      int[] t = tables[cell];
      for (int entry = 0; entry < 4; entry++) {
        for (int copy = 0; copy < t[entry]; copy++) {
          rows.add(new int[] {entry / 2, entry % 2, cell});
        }
      }
      HypergeometricDistribution law =
          new HypergeometricDistribution(null, t[0] + t[1] + t[2] + t[3], t[0] + t[1], t[0] + t[2]);
      surplus += t[0] - law.getNumericalMean();
      variance += law.getNumericalVariance();
    }
    TestResult result =
        ask(
            levels("x", 2, rows.size(), row -> rows.get(row)[0]),
            levels("y", 2, rows.size(), row -> rows.get(row)[1]),
            levels("z", 4, rows.size(), row -> rows.get(row)[2]));
    assertThat(result.statistic()).isCloseTo(surplus * surplus / variance, within(1e-6));
  }

  @Test
  void onALargeTableThePValueIsNearPearsons() {
    int[] a = random.ints(20_000, 0, 5).toArray();
    int[] b = random.ints(20_000, 0, 4).toArray();
    long[][] counts = new long[5][4];
    IntStream.range(0, a.length).forEach(row -> counts[a[row]][b[row]]++);
    assertThat(ask(levels("a", 5, a), levels("b", 4, b)).pValue())
        .isCloseTo(new ChiSquareTest().chiSquareTest(counts), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 1", "10, 12, 1", "10, 12, 2", "15, 30, 3", "40, 40, 5", "20, 25, 8"})
  void betweenRareEventsThePValueIsNearFishersExactOne(int xEvents, int yEvents, int shared) {
    int rows = 2000;
    Column x = numbers("x", rows, row -> row < xEvents ? 1 : 0);
    Column y = numbers("y", rows, row -> row < shared || row >= rows - yEvents + shared ? 1 : 0);
    double exact =
        new HypergeometricDistribution(null, rows, xEvents, yEvents)
            .upperCumulativeProbability(shared);
    // The normal law is wrong here by up to forty orders of magnitude.
    assertThat(ask(x, y).pValue() / exact).isBetween(0.8, 10.0);
  }

  @Test
  void everyLevelOfAConditionCounts() {
    double[] effects = random.doubles(500, -3, 3).toArray();
    Column z = levels("z", 500, 3000, row -> random.nextInt(500));
    Column x = numbers("x", 3000, row -> effects[(int) z.get(row)] + random.nextGaussian());
    Column y = numbers("y", 3000, row -> effects[(int) z.get(row)] + random.nextGaussian());
    assertThat(ask(x, y, z).pValue()).isGreaterThan(0.01);
    assertThat(ask(x, numbers("y", 3000, row -> y.get(row) + 0.15 * x.get(row)), z).pValue())
        .isLessThan(1e-6);
  }

  @Test
  void everyLevelOfAnEndCounts() {
    // Only the rarer half of the levels moves Y.
    Column x = levels("x", 120, 3000, row -> random.nextInt(row % 3 == 0 ? 120 : 60));
    Column y =
        numbers(
            "y",
            3000,
            row -> random.nextGaussian() + (x.get(row) < 60 ? 0 : x.get(row) % 2 * 2 - 1));
    assertThat(ask(x, y).pValue()).isLessThan(1e-10);
  }

  @Test
  void dependenceThatCancelsBetweenCellsIsFound() {
    Column z = levels("z", 2, 400, row -> row % 2);
    Column x = levels("x", 2, 400, row -> row / 2 % 2);
    Column y = levels("y", 2, 400, row -> (row % 2 + row / 2 + (row / 4 % 5 == 0 ? 1 : 0)) % 2);
    assertThat(ask(x, y).pValue()).isGreaterThan(0.9);
    assertThat(ask(x, y, z).pValue()).isLessThan(1e-20);
  }

  @Test
  void aCategoryThatItsConditionGivesAwayStillShowsItsEffect() {
    Column group = levels("group", 3, 340, row -> row % 3);
    Column size = numbers("size", 340, row -> (row % 3 == 2 ? 5 : 0) + random.nextGaussian());
    Column depth =
        numbers(
            "depth", 340, row -> (row % 3 == 2 ? -8 : 0) + size.get(row) + random.nextGaussian());
    assertThat(ask(group, depth, size).pValue()).isLessThan(1e-8);
  }

  @Test
  void aCategoryThatItsConditionDeterminesIsUndecided() {
    Column town = levels("town", 12, 300, row -> random.nextInt(12));
    Column county = levels("county", 3, 300, row -> (int) town.get(row) % 3);
    assertThat(ask(county, numbers("y", 300, row -> random.nextGaussian()), town))
        .isEqualTo(TestResult.undecided(300));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "4, 3", "5, 20", "60, 50"})
  void relabellingLevelsChangesNoAnswer(int few, int many) {
    int rows = 400;
    List<Column> columns =
        List.of(
            levels("a", few, rows, row -> random.nextInt(few)),
            levels("b", many, rows, row -> row % many),
            levels("c", 3, rows, row -> row < 10 ? -1 : random.nextInt(3)),
            numbers("u", rows, row -> random.nextGaussian() * (1 + row % 2)),
            numbers("v", rows, row -> random.nextGaussian() + row % many));
    List<Column> relabelled = new ArrayList<>(columns);
    for (int i = 0; i < 3; i++) {
      Column column = columns.get(i);
      int count = column.levels().size();
      int[] codes = count == 2 ? new int[] {1, 0} : Ranks.permutation(count, new Seed(i + 1));
      relabelled.set(
          i,
          levels(
              column.name(),
              count,
              rows,
              row -> Double.isNaN(column.get(row)) ? -1 : codes[(int) column.get(row)]));
    }
    for (Query query :
        List.of(
            Query.of(0, 1),
            Query.of(0, 3),
            Query.of(0, 1, 2),
            Query.of(0, 1, 3, 4),
            Query.of(1, 3, 0, 4),
            Query.of(3, 4, 0, 1, 2))) {
      assertThat(test.fit(DataSet.of(relabelled)).test(query))
          .as("%s", query)
          .isEqualTo(test.fit(DataSet.of(columns)).test(query));
    }
  }
}
