package org.fmcit.baselines.internal.kernel;

import java.util.Arrays;
import org.fmcit.baselines.internal.QueryColumns;
import org.fmcit.baselines.internal.Standardised;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Matrix;
import org.fmcit.internal.linalg.Multiplier;

/** The statistic without conditions: ⟨A, B⟩ for the centred kernels of X and Y (HSIC). */
final class MarginalStatistic implements KernelStatistic {
  private final Multiplier multiplier;
  private final Matrix x;
  private final Matrix y;
  private final int rows;

  MarginalStatistic(QueryColumns raw, Width width, Algebra algebra) {
    multiplier = algebra.multiplier();
    x = centredFactor(raw.x(), width, algebra);
    y = centredFactor(raw.y(), width, algebra);
    rows = raw.rows();
  }

  /** As in causal-learn, the width comes from the raw column and serves the standardised one. */
  private static Matrix centredFactor(double[] raw, Width width, Algebra algebra) {
    double theta = width.theta(new double[][] {raw}, 0);
    double[][] column = {Standardised.of(raw)};
    Matrix factor = new GaussianKernel(column, theta, algebra).factor().matrix();
    factor.transposed().centreColumns();
    return factor;
  }

  @Override
  public double value() {
    return multiplier.times(x, y.transposed()).sumOfSquares();
  }

  @Override
  public double nullMean() {
    return x.sumOfSquares() * y.sumOfSquares() / rows;
  }

  @Override
  public double nullVariance() {
    double squaresX = multiplier.timesOwnTranspose(x).sumOfSquares();
    double squaresY = multiplier.timesOwnTranspose(y).sumOfSquares();
    return 2 * squaresX * squaresY / rows / rows;
  }

  @Override
  public double[] nullWeights(double share) {
    double[] ofX = eigenvalues(x, share);
    double[] ofY = eigenvalues(y, share);
    return Arrays.stream(ofX)
        .flatMap(a -> Arrays.stream(ofY).map(b -> a * b))
        .filter(product -> product > share * ofX[0] * ofY[0])
        .map(product -> product / rows)
        .toArray();
  }

  private double[] eigenvalues(Matrix factor, double share) {
    double[] values = Spectrum.valuesAbove(multiplier.timesOwnTranspose(factor), share);
    return rows > 1000 && values.length > rows / 2 ? Arrays.copyOf(values, rows / 2) : values;
  }
}
