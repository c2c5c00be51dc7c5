package org.fmcit.search.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.search.internal.order.data.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scores against closed forms, and their ties. */
class ScoreTest {
  private static final int ROWS = 1000;
  private static final double COEFFICIENT = 1.5 * Math.log(ROWS) / 2;

  @Test
  void aLinearGaussianPairHasTheUsualBic() {
    Tables t = new Tables(ROWS, 1);
    double[] x = t.number("x", i -> t.normal());
    double[] y = t.number("y", i -> 0.7 * x[i] + t.normal());
    double r = new PearsonsCorrelation().correlation(x, y);

    assertThat(t.search().score(1, new int[] {0}))
        .isCloseTo(-ROWS / 2.0 * Math.log(1 - r * r) - COEFFICIENT, within(0.02));
  }

  @Test
  void aTableHasTheNormalisedMaximumLikelihood() {
    Tables t = new Tables(ROWS, 1);
    t.category("x", 2, i -> i % 2);
    // The two agree in four rows of five.
    t.category("y", 2, i -> i / 2 % 5 == 0 ? 1 - i % 2 : i % 2);
    double information = Math.log(2) + 0.8 * Math.log(0.8) + 0.2 * Math.log(0.2);
    // The exact normalisers, by the recurrence of Kontkanen and Myllymäki (2007).
    double two =
        IntStream.rangeClosed(0, ROWS)
            .mapToDouble(k -> new BinomialDistribution(null, ROWS, 1.0 * k / ROWS).probability(k))
            .sum();
    double three = two + ROWS;
    double four = three + ROWS / 2.0 * two;
    double excess = COEFFICIENT - Math.log(ROWS) / 2;

    assertThat(t.search().score(1, new int[] {0}))
        .isCloseTo(ROWS * information - Math.log(four / two / two) - excess, within(0.2));
  }

  @Test
  void aLogisticFitOfTwoPointsHasTheirInformation() {
    Tables t = new Tables(ROWS, 1);
    // The number is continuous, but all that it says is on which side it lies.
    t.number("x", i -> i % 2 + 1e-3 * t.normal());
    t.category("y", 2, i -> i / 2 % 5 == 0 ? 1 - i % 2 : i % 2);
    double information = Math.log(2) + 0.8 * Math.log(0.8) + 0.2 * Math.log(0.2);

    assertThat(t.search().score(1, new int[] {0}))
        .isCloseTo(ROWS * information - COEFFICIENT, within(0.3));
  }

  @Test
  void equivalentLinearGaussianDagsTie() {
    Tables t = new Tables(ROWS, 2);
    double[] a = t.number("a", i -> t.normal());
    double[] b = t.number("b", i -> 0.8 * a[i] + t.normal());
    double[] c = t.number("c", i -> 0.5 * a[i] - 0.9 * b[i] + t.normal());
    t.number("d", i -> 100 + 30 * c[i] + 20 * t.normal());
    ScoredDag dag = t.search();
    int[][] parents = {{}, {0}, {0, 1}, {2}};

    for (int child = 0; child < parents.length; child++) {
      for (int parent : parents[child]) {
        assertThat(dag.margin(parents, parent, child)).isZero();
      }
    }
  }

  @Test
  void aLogLinearPairHasTheBicOfItsLogarithms() {
    Tables t = new Tables(ROWS, 1);
    double[] x = t.number("x", i -> 300 * Math.exp(0.3 * t.normal()));
    double[] y = t.number("y", i -> x[i] * Math.exp(0.2 * t.normal()));
    double r =
        new PearsonsCorrelation()
            .correlation(
                Arrays.stream(x).map(Math::log).toArray(),
                Arrays.stream(y).map(Math::log).toArray());
    ScoredDag dag = t.search();

    assertThat(dag.score(1, new int[] {0}))
        .isCloseTo(-ROWS / 2.0 * Math.log(1 - r * r) - COEFFICIENT, within(0.05));
    assertThat(dag.margin(new int[][] {{}, {0}}, 0, 1)).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1})
  void skewedCausesStayCauses(double shift) {
    Tables t = new Tables(ROWS, 6);
    double[] a = t.number("a", i -> Math.exp(0.7 * t.normal()) + shift);
    double[] b = t.number("b", i -> Math.exp(0.7 * t.normal()) + shift);
    t.number("y", i -> Math.log(a[i] - shift) + Math.log(b[i] - shift) + 0.5 * t.normal());

    assertThat(t.arrows()).containsExactly("a>y", "b>y");
  }

  @Test
  void aCauseWithAFloorAndACeilingStaysACause() {
    Tables t = new Tables(3000, 7);
    double[] a = t.number("a", i -> t.normal());
    double[] b = t.number("b", i -> t.normal());
    double[] held =
        t.number("held", i -> Math.max(-1.5, Math.min(1, a[i] + b[i] + 0.7 * t.normal())));
    t.number("y", i -> held[i] + 0.3 * t.normal());
    ScoredDag dag = t.search();

    assertThat(t.arrows(dag)).containsExactly("a>held", "b>held", "held>y");
    // The two masses and the values between them are three levels of one category.
    assertThat(
            Sample.of(t.data(), IntStream.range(0, 3000).toArray(), Algebra.plain())
                .variable(2)
                .massFlag()
                .levelCount())
        .isEqualTo(3);
  }

  @Test
  void equivalentTablesTie() {
    Tables t = new Tables(ROWS, 3);
    int[] a = t.category("a", 3, i -> t.below(3));
    int[] b = t.category("b", 4, i -> a[i] + t.below(2));
    t.category("c", 2, i -> t.uniform() < 0.2 * b[i] ? 1 : 0);
    int[][] parents = {{}, {0}, {1}};

    assertThat(t.search().margin(parents, 1, 2)).isZero();
  }

  @Test
  void aCurveHasAMarginThatChangesSignWithTheEdge() {
    Tables t = new Tables(ROWS, 4);
    double[] x = t.number("x", i -> t.normal());
    t.number("y", i -> Math.sin(2 * x[i]) + 0.4 * t.normal());
    ScoredDag dag = t.search();
    double margin = dag.margin(new int[][] {{}, {0}}, 0, 1);

    assertThat(margin).isGreaterThan(10 * ScoredDag.LEAN_MARGIN);
    assertThat(dag.margin(new int[][] {{1}, {}}, 1, 0)).isCloseTo(-margin, within(1e-9));
  }

  @Test
  void parentsComeInTheOrderOfTheirGains() {
    Tables t = new Tables(ROWS, 5);
    double[] weak = t.number("weak", i -> t.normal());
    double[] strong = t.number("strong", i -> t.normal());
    t.number("y", i -> 0.4 * weak[i] + strong[i] + t.normal());
    ScoredDag dag = t.search();

    assertThat(dag.parents(2)).containsExactly(1, 0);
    assertThat(dag.gain(0, 2))
        .isCloseTo(dag.score(2, new int[] {0, 1}) - dag.score(2, new int[] {1}), within(1e-6));
  }
}
