package org.fmcit.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.junit.jupiter.api.Test;

class BasisTestTest {
  @Test
  void onTwoCategoricalColumnsItIsPearsonsChiSquared() {
    Random random = new Random(1);
    int[] a = random.ints(600, 0, 3).toArray();
    int[] b = random.ints(600, 0, 5).toArray();
    long[][] counts = new long[3][5];
    IntStream.range(0, 600).forEach(row -> counts[a[row]][b[row]]++);
    DataSet data =
        DataSet.of(
            Column.categorical("a", a, List.of("p", "q", "r")),
            Column.categorical("b", b, List.of("v", "w", "x", "y", "z")));
    assertThat(BasisTest.withDefaults().fit(data).test(Query.of(0, 1)).statistic())
        .isCloseTo(new ChiSquareTest().chiSquare(counts) * 599 / 600, within(1e-3));
  }

  @Test
  void nullPValuesAreUniformAcrossPanelsAndASquareIsSeen() {
    Random random = new Random(2);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < 50; c++) {
      columns.add(Column.numeric("c" + c, random.doubles(700).toArray()));
    }
    columns.add(
        Column.numeric(
            "square",
            IntStream.range(0, 700)
                .mapToDouble(
                    row -> Math.pow(columns.get(3).get(row) - 0.5, 2) + 0.1 * random.nextGaussian())
                .toArray()));
    FittedTest fitted = BasisTest.withDefaults().fit(DataSet.of(columns));
    double[] p =
        IntStream.range(0, 48)
            .boxed()
            .flatMapToDouble(
                x ->
                    IntStream.range(0, x)
                        .mapToDouble(y -> fitted.test(Query.of(x, y, 48, 49)).pValue()))
            .toArray();
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new UniformRealDistribution(), p))
        .isLessThan(0.05);
    assertThat(fitted.test(Query.of(50, 3, 20)).pValue()).isLessThan(1e-20);
  }
}
