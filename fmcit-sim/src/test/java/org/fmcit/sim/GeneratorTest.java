package org.fmcit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
  private static final int ROWS = 100_000;
  private static final Seed SEED = new Seed(7);

  static List<String> families() {
    return Generator.names();
  }

  @ParameterizedTest
  @MethodSource("families")
  void theSeedDecidesTheSample(String family) {
    Generator generator = Generator.named(family).with("rows", 50);
    assertThat(fingerprints(generator, 1))
        .isEqualTo(fingerprints(generator, 1))
        .isNotEqualTo(fingerprints(generator, 2));
  }

  /** The noises a and b + 0.2ea have correlation 0.2e / sqrt(1 + 0.04e²). */
  @ParameterizedTest
  @CsvSource({"false, 1, 0", "true, 1, 0.1961", "true, 3, 0.5145"})
  void theNoisesCorrelateAsTheEffectSays(boolean dependent, double effect, double expected) {
    for (String family : List.of("product", "scale", "wave")) {
      DataSet data = draw(family, dependent, effect);
      assertThat(correlation(i -> noise(family, data, 0, i), i -> noise(family, data, 1, i)))
          .as(family)
          .isCloseTo(expected, within(0.012));
    }
  }

  @Test
  void flipHasNoCorrelationUntilTheSignIsUndone() {
    DataSet data = draw("flip", true, 1);
    IntToDoubleFunction a = i -> data.column(0).get(i) - data.column(3).get(i);
    IntToDoubleFunction b = i -> data.column(1).get(i) - data.column(3).get(i);
    assertThat(correlation(a, b)).isCloseTo(0, within(0.012));
    assertThat(correlation(a, i -> b.applyAsDouble(i) * Math.signum(data.column(2).get(i))))
        .isCloseTo(0.3 / Math.sqrt(1.09), within(0.012));
  }

  @Test
  void theAlternativeOfTable1AddsOneNoiseToBoth() {
    DataSet without = draw("post-nonlinear", false, 1);
    DataSet with = draw("post-nonlinear", true, 1);
    double[] toX = values(i -> with.column(0).get(i) - without.column(0).get(i));
    double[] toY = values(i -> with.column(1).get(i) - without.column(1).get(i));
    assertThat(toX).containsExactly(toY, within(1e-12));
    assertThat(StatUtils.variance(toX)).isCloseTo(0.25, within(0.005));
    assertThat(with.names()).hasSize(12).startsWith("X", "Y", "Z1").endsWith("Z10");
  }

  @Test
  void irregularColumnsHaveTheStatedShape() {
    assertThat(StatUtils.mean(draw("counts", false, 1).column(0).values()))
        .isCloseTo(Math.exp(0.49 / 2), within(0.02));
    assertThat(Arrays.stream(draw("zeros", false, 1).column(0).values()).filter(v -> v == 0))
        .hasSizeBetween(69_400, 70_600);
    assertThat(draw("missing", false, 1).columns())
        .allSatisfy(column -> assertThat(column.missingCount()).isBetween(9_600, 10_400));
    assertThat(draw("binary", false, 1).column(0).levels()).hasSize(2);
    assertThat(draw("categories", false, 1).column(2).isUnordered()).isTrue();
  }

  @Property(tries = 30, seed = "1")
  void aRandomGraphHasExactlyTheEdgesAskedFor(
      @ForAll @IntRange(min = 2, max = 30) int columns, @ForAll @IntRange(max = 100) int percent) {
    int edges = columns * (columns - 1) / 2 * percent / 100;
    Generator generator =
        Generator.named("post-nonlinear-sem").with("rows", 20).with("columns", columns);
    Sample.OfGraph sample = generator.with("edges", edges).drawGraph(SEED);
    assertThat(sample.truth().edges()).hasSize(edges);
    assertThat(sample.truth().directedCycle()).isEmpty();
    assertThat(sample.data().completeRows()).hasSize(20);
  }

  @Test
  void regressionOnEarlierColumnsFindsTheTrueParents() {
    Sample.OfGraph sample =
        Generator.named("linear-sem").with("rows", 3000).with("columns", 8).drawGraph(SEED);
    for (int child = 1; child < 8; child++) {
      double[][] earlier = new double[3000][child];
      for (int row = 0; row < earlier.length; row++) {
        for (int column = 0; column < child; column++) {
          earlier[row][column] = sample.data().column(column).get(row);
        }
      }
      OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
      regression.newSampleData(sample.data().column(child).values(), earlier);
      double[] slopes = regression.estimateRegressionParameters();
      assertThat(IntStream.range(0, child).filter(k -> Math.abs(slopes[k + 1]) > 0.2).toArray())
          .containsExactly(sample.truth().parents(child));
    }
  }

  @Test
  void denseLinearGraphsHaveMeanDegreeSixAndUnitVariances() {
    Sample.OfGraph sample = Generator.named("dense-linear-sem").drawGraph(SEED);
    assertThat(sample.truth().edges()).hasSize(120);
    assertThat(sample.data().columns())
        .extracting(column -> Math.round(1e6 * StatUtils.populationVariance(column.values())))
        .containsOnly(1_000_000L);
  }

  @Test
  void aCauseOfTheSpreadLeavesTheMeanAlone() {
    DataSet data = pair("spread-sem").drawGraph(SEED).data();
    Column cause = data.column(0);
    Column effect = data.column(1);
    assertThat(Math.abs(correlation(cause::get, effect::get))).isLessThan(0.06);
    assertThat(Math.abs(correlation(cause::get, i -> Math.abs(effect.get(i))))).isGreaterThan(0.2);
  }

  @Test
  void aMixedGraphsCategoryFollowsItsCause() {
    DataSet data = pair("mixed-sem").drawGraph(SEED).data();
    assertThat(data.columns())
        .extracting(Column::type)
        .containsExactly(ColumnType.NUMERIC, ColumnType.CATEGORICAL);
    long[][] counts = new long[4][data.column(1).levels().size()];
    for (int row = 0; row < ROWS; row++) {
      int bin = (int) Math.max(0, Math.min(3, data.column(0).get(row) + 2));
      counts[bin][(int) data.column(1).get(row)]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(counts)).isLessThan(1e-9);
  }

  @Test
  void missingCellsAreRemovedFromTheSameDraw() {
    DataSet whole = pair("mixed-sem").drawGraph(SEED).data();
    DataSet holed = pair("mixed-sem").with("missing", 0.1).drawGraph(SEED).data();
    for (int index = 0; index < 2; index++) {
      Column before = whole.column(index);
      Column after = holed.column(index);
      assertThat(after.missingCount() / (double) ROWS).isBetween(0.08, 0.12);
      assertThat(IntStream.range(0, ROWS).filter(row -> after.get(row) != before.get(row)))
          .hasSize(after.missingCount());
    }
  }

  private static Generator pair(String family) {
    return Generator.named(family).with("columns", 2).with("rows", ROWS);
  }

  @Test
  void interactionsComeInBlocksOfFive() {
    Graph truth = Generator.named("interactions-sem").drawGraph(SEED).truth();
    assertThat(truth.edges()).hasSize(72);
    assertThat(truth.parents(59)).containsExactly(55, 56);
  }

  @Test
  void drawsThousandsOfColumns() {
    Generator wide = Generator.named("post-nonlinear-sem").with("columns", 2000).with("rows", 100);
    assertThat(wide.drawGraph(SEED).truth().edges()).hasSize(3000);
  }

  @ParameterizedTest
  @CsvSource({
    "wav, rows, 5, wave",
    "wave, row, 5, rows",
    "wave, effect, -1, effect",
    "linear-sem, edges, 191, 190",
    "interactions-sem, columns, 12, multiple of 5",
    "linear-sem, rows, 100000000, MB"
  })
  void refusesWhatCannotBeDrawn(String family, String setting, String value, String advice) {
    assertThatThrownBy(() -> Generator.named(family).with(setting, value).draw(SEED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  private static double noise(String family, DataSet data, int column, int row) {
    double value = data.column(column).get(row);
    double z1 = data.column(2).get(row);
    return switch (family) {
      case "product" -> value - z1 * data.column(3).get(row);
      case "scale" -> value / Math.exp(0.7 * z1);
      default -> value - Math.sin(3 * z1);
    };
  }

  private static DataSet draw(String family, boolean dependent, double effect) {
    Generator generator = Generator.named(family).with("rows", ROWS).with("effect", effect);
    Sample.OfQuery sample = generator.with("dependent", dependent).drawQuery(SEED);
    assertThat(sample.dependent()).isEqualTo(dependent);
    return sample.data();
  }

  private static List<Long> fingerprints(Generator generator, long seed) {
    return generator.draw(new Seed(seed)).data().columns().stream()
        .map(Column::fingerprint)
        .toList();
  }

  private static double[] values(IntToDoubleFunction cell) {
    return IntStream.range(0, ROWS).mapToDouble(cell).toArray();
  }

  private static double correlation(IntToDoubleFunction a, IntToDoubleFunction b) {
    return new PearsonsCorrelation().correlation(values(a), values(b));
  }
}
