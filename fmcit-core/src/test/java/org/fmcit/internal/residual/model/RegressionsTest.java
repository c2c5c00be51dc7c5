package org.fmcit.internal.residual.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.CodedTable;
import org.fmcit.internal.residual.coding.Partition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RegressionsTest {
  private final Random random = new Random(1);

  @Test
  void sweepsGiveTheFitOfARegressionOnIndicators() {
    int rows = 200;
    int[] first = random.ints(rows, 0, 7).toArray();
    int[] second = random.ints(rows, 0, 5).toArray();
    float[] line = new float[rows];
    float[] response = new float[rows];
    double[] y = new double[rows];
    double[][] design = new double[rows][7 + 4 + 1];
    for (int row = 0; row < rows; row++) {
      line[row] = (float) (random.nextGaussian() + first[row]);
      response[row] = (float) (random.nextGaussian() + line[row] + second[row]);
      y[row] = response[row];
      design[row][first[row]] = 1;
      if (second[row] > 0) {
        design[row][6 + second[row]] = 1;
      }
      design[row][11] = line[row];
    }
    OLSMultipleLinearRegression reference = new OLSMultipleLinearRegression();
    reference.setNoIntercept(true);
    reference.newSampleData(y, design);
    double[] expected = reference.estimateResiduals();

    float[] ones = Vectors.constant(rows, 1);
    LeastSquares ours =
        new LeastSquares(
            List.of(new Sweep(Partition.of(first), ones), new Sweep(Partition.of(second), ones)),
            Algebra.plain());
    ours.add(ones);
    ours.add(line);
    float[] residuals = Vectors.difference(response, ours.fitted(response));
    for (int row = 0; row < rows; row++) {
      assertThat((double) residuals[row]).isCloseTo(expected[row], within(1e-3));
    }
  }

  @Test
  void aLinkRecoversASineAndItsSlope() {
    float[] index = new float[2000];
    float[] response = new float[2000];
    for (int row = 0; row < index.length; row++) {
      index[row] = random.nextFloat(-3, 3);
      response[row] = (float) Math.sin(index[row]);
    }
    Link link = Link.fit(index, response);
    for (int row = 0; row < index.length; row++) {
      assertThat(link.values()[row]).isCloseTo(response[row], within(1e-3f));
      assertThat((double) link.slopes()[row]).isCloseTo(Math.cos(index[row]), within(1e-2));
    }
  }

  static Stream<Named<DoubleBinaryOperator>> links() {
    return Stream.of(
        Named.of("plain", (m, a) -> m + a),
        Named.of("around the noise", (m, a) -> Math.exp(m + a)),
        Named.of("before the noise", (m, a) -> Math.tanh(m / 2) + a / 3),
        Named.of("rising and falling", (m, a) -> Math.cos(1.5 * m) + a));
  }

  @ParameterizedTest
  @MethodSource("links")
  void aBaseRecoversASmallNoiseOnAnyScale(DoubleBinaryOperator link) {
    double[][] rows = new double[1000][];
    double[] noise = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      double u = random.nextDouble(-2, 2);
      double v = random.nextDouble(-2, 2);
      noise[row] = 0.1 * random.nextGaussian();
      rows[row] = new double[] {link.applyAsDouble(u + 0.7 * v, noise[row]), u, v};
    }
    CodedTable table = new CodedTable(DataSet.ofRows(List.of("x", "u", "v"), rows), new Seed(1));
    Base base =
        Base.fit(
            table.column(0).target(),
            table.conditions(List.of(1, 2)),
            table.quantiles(),
            Algebra.plain());
    double[] residuals = new double[rows.length];
    Arrays.setAll(residuals, row -> base.residuals()[row]);
    // A scale that is fitted from ranks is rough by about a tenth of the noise's variance.
    assertThat(new SpearmansCorrelation().correlation(residuals, noise)).isGreaterThan(0.93);
  }
}
