package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fmcit.search.Strength.Shape.FALLING;
import static org.fmcit.search.Strength.Shape.NEITHER;
import static org.fmcit.search.Strength.Shape.RISING;
import static org.fmcit.search.Strength.Shape.SPREAD;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.basis.BasisTest;
import org.fmcit.search.Strength.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Strengths against closed forms, and shapes against known curves. */
class StrengthTest {
  private static final List<String> NAMES = List.of("x", "z", "y");
  private static final int DRAWS = 10;

  private interface Law {
    double y(double x, double z, double noise);
  }

  /** Standard normal x and z with this correlation, and y by the law. */
  private static DataSet draw(int rows, long seed, double correlation, Law law) {
    Random random = new Random(seed);
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double z = random.nextGaussian();
      double x = correlation * z + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      table[row] = new double[] {x, z, law.y(x, z, random.nextGaussian())};
    }
    return DataSet.ofRows(NAMES, table);
  }

  private static Strength of(DataSet data) {
    return Strength.of(data, "x", "y", List.of("z")).orElseThrow();
  }

  private static double mean(int rows, double correlation, Law law) {
    return IntStream.range(0, DRAWS)
        .mapToDouble(seed -> of(draw(rows, seed, correlation, law)).value())
        .average()
        .orElseThrow();
  }

  private static Column mapped(Column column, DoubleUnaryOperator function) {
    return Column.numeric(column.name(), Arrays.stream(column.values()).map(function).toArray());
  }

  private static Column categories(Column column, String... levels) {
    int[] codes = Arrays.stream(column.values()).mapToInt(value -> (int) value).toArray();
    return Column.categorical(column.name(), codes, List.of(levels));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.5, 1, 2, 5})
  void isTheSquaredPartialCorrelationOfLinearGaussianData(double slope) {
    double signal = slope * slope * (1 - 0.6 * 0.6);
    assertThat(mean(1000, 0.6, (x, z, e) -> slope * x + z + e))
        .isCloseTo(signal / (signal + 1), within(slope == 0 ? 0.005 : 0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.4})
  void aChangeOfSpreadCountsByItsMutualInformation(double rate) {
    // For y = exp(bx) e, the information is the entropy of y less that of e.
    double step = 0.05;
    double information = -0.5 * Math.log(2 * Math.PI * Math.E);
    for (double y = -20; y < 20; y += step) {
      double density = 0;
      for (double x = -6; x < 6; x += step) {
        double e = y * Math.exp(-rate * x);
        density += step * Math.exp(-0.5 * (x * x + e * e) - rate * x) / (2 * Math.PI);
      }
      information -= step * density * Math.log(density);
    }
    // On normal scores the noise is no longer normal, so the fit misses about a tenth of that.
    assertThat(mean(2000, 0, (x, z, e) -> Math.exp(rate * x) * e))
        .isCloseTo(1 - Math.exp(-2 * information), withinPercentage(15));
  }

  static Stream<Arguments> curves() {
    return Stream.of(
        arguments("line", RISING, (Law) (x, z, e) -> x + z + e),
        arguments("weak line", FALLING, (Law) (x, z, e) -> -0.2 * x + z + e),
        arguments("against the pair's own trend", FALLING, (Law) (x, z, e) -> 4 * z - 0.5 * x + e),
        arguments("cube", RISING, (Law) (x, z, e) -> x * x * x + z + e),
        arguments("saturating", RISING, (Law) (x, z, e) -> 2 * Math.tanh(3 * x) + z + e),
        arguments("step", RISING, (Law) (x, z, e) -> (x > 0.5 ? 2 : 0) + z + 0.3 * e),
        arguments("decay", FALLING, (Law) (x, z, e) -> Math.exp(-x) + z * z + e),
        arguments("scaled by z", RISING, (Law) (x, z, e) -> x * Math.exp(0.5 * z) + e),
        arguments("line and spread", RISING, (Law) (x, z, e) -> x + Math.exp(0.5 * x) * e),
        arguments("parabola", NEITHER, (Law) (x, z, e) -> x * x + z + e),
        arguments("shifted parabola", NEITHER, (Law) (x, z, e) -> x * x + x + z + e),
        arguments("wave", NEITHER, (Law) (x, z, e) -> Math.sin(2 * x) + z + 0.5 * e),
        arguments("product", NEITHER, (Law) (x, z, e) -> x * z + 0.5 * e),
        arguments("shifted product", NEITHER, (Law) (x, z, e) -> x * (z + 0.4) + 0.5 * e),
        arguments("fan", SPREAD, (Law) (x, z, e) -> z + Math.exp(0.5 * x) * e),
        arguments("wide fan", SPREAD, (Law) (x, z, e) -> z + Math.exp(x) * e),
        arguments("bow tie", SPREAD, (Law) (x, z, e) -> z + x * e));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("curves")
  void findsTheShapeOfAKnownCurve(String name, Shape shape, Law law) {
    List<Strength> found =
        IntStream.range(0, DRAWS).mapToObj(seed -> of(draw(1000, seed, 0.3, law))).toList();
    assertThat(found).filteredOn(s -> s.shape() == shape).as(name + found).hasSizeGreaterThan(8);
    assertThat(found).allMatch(strength -> strength.value() > 0.005 && strength.value() < 1);
  }

  @Test
  void aFalseEdgeIsNearZeroWhateverTheTrueParentDoes() {
    for (Law law :
        List.<Law>of(
            (x, z, e) -> z * z + 0.3 * e,
            (x, z, e) -> Math.sin(3 * z) + 0.3 * e,
            (x, z, e) -> Math.exp(z) * e,
            (x, z, e) -> z + e / Math.abs(Math.sin(1e4 * e)),
            (x, z, e) -> Math.max(0, z + e),
            (x, z, e) -> 3 * z + e > 0 ? 1 : 0)) {
      assertThat(mean(1000, 0.7, law)).isLessThan(0.015);
      assertThat(mean(100, 0.7, law)).isLessThan(0.06);
    }
  }

  @Test
  void seesAPureInteraction() {
    // The product has variance 1, so its partial R² is 0.5.
    assertThat(mean(1000, 0, (x, z, e) -> x * z + e)).isCloseTo(0.5, within(0.05));
  }

  @Test
  void skewChangesNothingAndOutliersLittle() {
    DataSet data = draw(1000, 1, 0.3, (x, z, e) -> x + z + e);
    Column x = mapped(data.column(0), value -> Math.exp(3 * value));
    assertThat(of(DataSet.of(x, data.column(1), mapped(data.column(2), Math::exp))).value())
        .isCloseTo(of(data).value(), within(1e-9));
    double[] y = data.column(2).values();
    Arrays.fill(y, 0, 5, 1e9);
    Strength spoilt = of(DataSet.of(x, data.column(1), Column.numeric("y", y)));
    assertThat(spoilt.value()).isCloseTo(of(data).value(), within(0.06));
    assertThat(spoilt.shape()).isEqualTo(RISING);
  }

  @Test
  void aTightSumOfSkewedColumnsLeavesNothingForTheirCause() {
    Random random = new Random(11);
    double[][] rows = new double[1000][];
    for (int row = 0; row < rows.length; row++) {
      double cause = random.nextGaussian();
      double a = Math.exp(cause + random.nextGaussian());
      double b = Math.exp(-cause + 0.5 * random.nextGaussian());
      rows[row] = new double[] {cause, a, b, a + b + 0.05 * random.nextGaussian()};
    }
    DataSet data = DataSet.ofRows(List.of("cause", "a", "b", "sum"), rows);
    assertThat(Strength.of(data, "cause", "sum", List.of("a", "b")).orElseThrow().value())
        .isLessThan(0.02);
    assertThat(Strength.of(data, "b", "sum", List.of("a")).orElseThrow().value())
        .isGreaterThan(0.99);
  }

  @Test
  void aCodeThatItsParentsNearlyFixLeavesNothingForARelative() {
    for (int seed = 0; seed < DRAWS; seed++) {
      Random random = new Random(seed);
      double[][] rows = new double[2000][];
      for (int row = 0; row < rows.length; row++) {
        int a = random.nextDouble() < 0.8 ? 0 : 1 + random.nextInt(3);
        int b = random.nextInt(3);
        int relative = random.nextDouble() < 0.7 ? a : random.nextInt(4);
        int code = a == 0 ? 0 : random.nextDouble() < 0.9 ? Math.min(3, a + b) : random.nextInt(4);
        rows[row] = new double[] {relative, a, b, code};
      }
      DataSet data = DataSet.ofRows(List.of("relative", "a", "b", "code"), rows);
      assertThat(Strength.of(data, "relative", "code", List.of("a", "b")).orElseThrow().value())
          .isLessThan(0.05);
    }
  }

  @Test
  void anUnorderedParentExplainsItsShareOfTheVariance() {
    Random random = new Random(2);
    double[] group = random.ints(2000, 0, 3).asDoubleStream().toArray();
    double[] y = Arrays.stream(group).map(g -> (g + 1) % 3 + random.nextGaussian()).toArray();
    DataSet data =
        DataSet.of(categories(Column.numeric("x", group), "a", "b", "c"), Column.numeric("y", y));
    Strength strength = Strength.of(data, "x", "y", List.of()).orElseThrow();
    // The three means have variance 2/3.
    assertThat(strength.value()).isCloseTo(0.4, within(0.04));
    assertThat(strength.shape()).isEqualTo(NEITHER);
  }

  @Test
  void aCategoricalChildGetsGoodmanAndKruskalsTau() {
    Random random = new Random(3);
    double[][] rows = new double[2000][];
    for (int row = 0; row < rows.length; row++) {
      int x = random.nextInt(3);
      int z = random.nextInt(3);
      rows[row] = new double[] {x, z, random.nextDouble() < 0.7 ? (x + z) % 3 : random.nextInt(3)};
    }
    List<Column> columns = DataSet.ofRows(NAMES, rows).columns();
    Strength strength =
        of(DataSet.of(columns.stream().map(c -> categories(c, "a", "b", "c")).toList()));
    // A copy with chance 0.7, of what neither parent tells alone, has τ = 0.7².
    assertThat(strength.value()).isCloseTo(0.49, within(0.04));
    Strength relabelled =
        of(
            DataSet.of(
                columns.stream()
                    .map(c -> categories(mapped(c, code -> (code + 1) % 3), "c", "a", "b"))
                    .toList()));
    assertThat(relabelled).isEqualTo(strength);
  }

  @Test
  void seesTheParityOfThreeFlags() {
    Random random = new Random(4);
    double[][] rows = new double[500][];
    for (int row = 0; row < rows.length; row++) {
      int bits = random.nextInt(8);
      rows[row] = new double[] {bits & 1, bits >> 1 & 1, bits >> 2, Integer.bitCount(bits) % 2};
    }
    DataSet data = DataSet.ofRows(List.of("a", "b", "c", "y"), rows);
    Strength strength = Strength.of(data, "a", "y", List.of("b", "c")).orElseThrow();
    assertThat(strength.value()).isGreaterThan(0.97);
    assertThat(strength.shape()).isEqualTo(NEITHER);
  }

  @Test
  void twoCategoriesCountInTheOrderOfTheirLevels() {
    DataSet data = draw(1000, 5, 0, (x, z, e) -> z - x + e > 0 ? 1 : 0);
    Column y = categories(data.column(2), "no", "yes");
    assertThat(of(DataSet.of(data.column(0), data.column(1), y)).shape()).isEqualTo(FALLING);
  }

  @Test
  void usesCompleteRowsAndSaysWhatItHeldFixed() {
    DataSet data = draw(1000, 6, 0, (x, z, e) -> x + z + e);
    double[] z = data.column(1).values();
    Arrays.fill(z, 0, 400, Double.NaN);
    Strength some = of(DataSet.of(data.column(0), Column.numeric("z", z), data.column(2)));
    assertThat(some.rows()).isEqualTo(600);
    assertThat(some.given()).containsExactly("z");
    assertThat(some.value()).isCloseTo(0.5, within(0.07));
    Arrays.fill(z, 0, 995, Double.NaN);
    DataSet gaps = DataSet.of(data.column(0), Column.numeric("z", z), data.column(2));
    assertThat(of(gaps).given()).isEmpty();
    assertThat(of(gaps).rows()).isEqualTo(1000);
    assertThat(Strength.of(gaps, "z", "y", List.of("x"))).isEmpty();
  }

  @Test
  void takesMoreRowsOfALongTableOnlyForAWeakEdge() {
    DataSet data = draw(20_000, 7, 0, (x, z, e) -> 0.05 * x + z + e);
    assertThat(of(data).rows()).isEqualTo(16_000);
    assertThat(of(data).shape()).isEqualTo(RISING);
    assertThat(Strength.of(data, "z", "y", List.of("x")).orElseThrow().rows()).isEqualTo(2000);
  }

  @Test
  void copiesAndConstantsGiveTheEndsOfTheScale() {
    assertThat(of(draw(300, 8, 0, (x, z, e) -> x)).value()).isGreaterThan(0.999);
    assertThat(of(draw(300, 8, 0, (x, z, e) -> z)).value()).isZero();
    assertThat(of(draw(300, 8, 0, (x, z, e) -> 1)).value()).isZero();
    assertThat(of(draw(300, 8, 1, (x, z, e) -> z + e)).value()).isZero();
    assertThatThrownBy(() -> Strength.of(draw(30, 8, 0, (x, z, e) -> e), "x", "y", List.of("y")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aSearchMeasuresEachEdgeGivenTheOtherParentsInAnyColumnOrder() {
    DataSet data = draw(500, 9, 0, (x, z, e) -> x - z + e);
    Discovery search = Discovery.withDefaults().withTest(BasisTest.withDefaults());
    DiscoveryResult result = search.run(data, Context.withDefaults().withThreads(1));
    assertThat(result.strengths())
        .containsExactly(of(data), Strength.of(data, "z", "y", List.of("x")).orElseThrow());
    assertThat(result.strength("x", "z")).isEmpty();
    for (String kind : List.of("order", "fci")) {
      assertThat(search.with("search", kind).run(data.selectColumns(2, 1, 0)).strengths())
          .containsExactlyInAnyOrderElementsOf(result.strengths());
    }
  }

  @Test
  void anUndirectedEdgeIsMeasuredTheStrongerWay() {
    DataSet data = draw(500, 10, 0, (x, z, e) -> x * x + 0.5 * e).selectColumns(2, 0);
    DiscoveryResult result =
        Discovery.withDefaults().with("search", "pc").withTest(BasisTest.withDefaults()).run(data);
    assertThat(result.graph().edges().get(0).isDirected()).isFalse();
    assertThat(result.strength("y", "x").orElseThrow().to()).isEqualTo("y");
  }
}
