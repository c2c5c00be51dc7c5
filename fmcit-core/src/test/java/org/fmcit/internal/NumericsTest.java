package org.fmcit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fmcit.Seed;
import org.junit.jupiter.api.Test;

/** The hand-written numerics against Commons Math and simulation. */
class NumericsTest {
  @Property(tries = 200, seed = "1")
  void meanRanksAreCommonsMaths(@ForAll @Size(min = 1, max = 60) double[] values) {
    assertThat(Ranks.mean(values)).containsExactly(new NaturalRanking().rank(values));
  }

  @Property(tries = 200, seed = "2")
  void floatsAreSorted(@ForAll @Size(max = 60) float[] values) {
    assertThat(Arrays.stream(Ranks.order(values)).mapToDouble(row -> values[row]).toArray())
        .hasSameSizeAs(values)
        .isSorted();
  }

  @Property(tries = 300, seed = "3")
  void chiSquaredTailsAreCommonsMaths(
      @ForAll @IntRange(min = 1, max = 40) int degrees,
      @ForAll @DoubleRange(min = 0.01, max = 1200) double statistic) {
    assertThat(Tails.chiSquared(degrees, statistic))
        .isCloseTo(Gamma.regularizedGammaQ(degrees / 2.0, statistic / 2), withinPercentage(1e-7));
  }

  @Test
  void theNestedMinimumIsUniform() {
    Random random = new Random(4);
    double[] p = new double[400_000];
    for (int trial = 0; trial < p.length; trial++) {
      double[] sums = new double[3];
      for (int entry = 0; entry < 16; entry++) {
        double square = Math.pow(random.nextGaussian(), 2);
        for (int part = entry < 1 ? 0 : entry < 4 ? 1 : 2; part < 3; part++) {
          sums[part] += square;
        }
      }
      p[trial] = NestedSquares.pValue(sums, new int[] {1, 4, 16});
    }
    for (double level : new double[] {0.001, 0.01, 0.05, 0.5, 0.9}) {
      double share = (double) Arrays.stream(p).filter(value -> value <= level).count() / p.length;
      assertThat(share).isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / p.length)));
    }
  }

  @Test
  void aProjectionDropsARepeatedColumnAndItsWeightsGiveItsCorrelations() {
    Random random = new Random(5);
    RealMatrix columns =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, 30)
                .mapToObj(row -> random.doubles(8).toArray())
                .toArray(double[][]::new));
    columns.setColumn(2, columns.getColumn(0));
    Projection projection = new Projection(columns.transpose().multiply(columns).getData(), 3, 5);
    assertThat(projection.rank(0, 3)).isEqualTo(2);
    RealMatrix made =
        columns.multiply(
            MatrixUtils.createRealMatrix(
                    IntStream.range(3, 8).mapToObj(projection::weights).toArray(double[][]::new))
                .transpose());
    assertThat(columns.getSubMatrix(0, 29, 0, 2).transpose().multiply(made).getNorm())
        .isLessThan(1e-3);
    RealMatrix products = made.transpose().multiply(made);
    assertThat(
            products
                .getSubMatrix(2, 4, 2, 4)
                .subtract(MatrixUtils.createRealIdentityMatrix(3))
                .getNorm())
        .isLessThan(1e-3);
    assertThat(
            products
                .getSubMatrix(0, 1, 2, 4)
                .subtract(MatrixUtils.createRealMatrix(projection.correlations()))
                .getNorm())
        .isLessThan(1e-3);
  }

  @Test
  void rdcWithSmallAnglesIsTheCanonicalCorrelationOfCubicsOfTheRanks() {
    Random random = new Random(6);
    double[] x = random.doubles(500).toArray();
    double[] y =
        Arrays.stream(x).map(value -> Math.abs(value - 0.4) + random.nextDouble()).toArray();
    double expected =
        new SingularValueDecomposition(cubics(x).transpose().multiply(cubics(y))).getNorm();
    assertThat(new Rdc(500, 20, 1.0 / 6, new Seed(1)).of(x, y)).isCloseTo(expected, within(1e-3));
  }

  private static RealMatrix cubics(double[] values) {
    double[][] powers =
        Arrays.stream(new NaturalRanking().rank(values))
            .map(rank -> rank / values.length)
            .mapToObj(u -> new double[] {1, u, u * u, u * u * u})
            .toArray(double[][]::new);
    return new QRDecomposition(MatrixUtils.createRealMatrix(powers))
        .getQ()
        .getSubMatrix(0, values.length - 1, 1, 3);
  }
}
