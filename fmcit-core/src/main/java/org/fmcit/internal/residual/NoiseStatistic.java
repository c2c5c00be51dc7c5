package org.fmcit.internal.residual;

import org.fmcit.TestResult;
import org.fmcit.internal.NestedSquares;
import org.fmcit.internal.Tails;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Covariate;
import org.fmcit.internal.residual.coding.Partition;

/**
 * Tests whether two noises are independent, from the products of their projected polynomials.
 *
 * <p>Each sum of products is divided by the root of its own sum of squares, as in the generalised
 * covariance measure (Shah and Peters 2020), so a flow that misses the spread does not inflate it.
 */
final class NoiseStatistic {
  private static final int DEGREE = Polynomials.DEGREE;
  private static final int[] CORNERS = {1, 2, DEGREE};

  /** The share of the level spent on dependence whose sign changes with the conditions. */
  private static final double SIGN_CHANGE_SHARE = 0.2;

  private static final int FEWEST_ROWS_OF_CELL = 3;

  private final float[][] x;
  private final float[][] y;
  private final ConditionSet set;

  /** Projecting shrinks each row's product but not the variance of their sum: this undoes it. */
  private final float[] inflation;

  /** Each row's product of the two first polynomials. */
  private final float[] linear;

  NoiseStatistic(Polynomials polynomials, ConditionSet set) {
    x = polynomials.values()[0];
    y = polynomials.values()[1];
    this.set = set;
    Partition cells = set.cells();
    double beyondCells = (set.rows() - cells.size()) / polynomials.freeRows();
    inflation = new float[set.rows()];
    for (int row = 0; row < inflation.length; row++) {
      int size = cells.counts()[cells.codes()[row]];
      inflation[row] = (float) (beyondCells * size / Math.max(1, size - 1));
    }
    linear = Vectors.product(x[0], y[0]);
  }

  TestResult result() {
    double[][] squares = new double[DEGREE][DEGREE];
    double[][] kept = new double[DEGREE][DEGREE];
    float[][] ySquares = new float[DEGREE][];
    for (int b = 0; b < DEGREE; b++) {
      ySquares[b] = Vectors.product(Vectors.product(y[b], y[b]), inflation);
    }
    for (int a = 0; a < DEGREE; a++) {
      float[] xSquares = Vectors.product(x[a], x[a]);
      for (int b = 0; b < DEGREE; b++) {
        double variance = Vectors.dot(xSquares, ySquares[b]);
        squares[a][b] = squared(Vectors.dot(x[a], y[b]), variance);
        kept[a][b] = variance > 0 ? 1 : 0;
      }
    }
    double[] corners = new double[CORNERS.length];
    int[] degrees = new int[CORNERS.length];
    for (int part = 0; part < CORNERS.length; part++) {
      corners[part] = NestedSquares.corner(squares, CORNERS[part], CORNERS[part]);
      degrees[part] = (int) NestedSquares.corner(kept, CORNERS[part], CORNERS[part]);
    }
    SharedLevel changes = new SharedLevel();
    if (!set.covariates().isEmpty()) {
      changes.add(changeAlongCovariates(), 1);
    }
    if (set.cells().size() > 1) {
      changes.add(changeBetweenCells(), 1);
    }
    double p =
        new SharedLevel()
            .add(NestedSquares.pValue(corners, degrees), 1 - SIGN_CHANGE_SHARE)
            .add(changes.pValue(), SIGN_CHANGE_SHARE)
            .pValue();
    return TestResult.of(corners[CORNERS.length - 1], p, set.rows());
  }

  private static double squared(double sum, double variance) {
    return variance > 0 ? sum * sum / variance : 0;
  }

  /** Asks whether the linear product follows a simple function of one covariate. */
  private double changeAlongCovariates() {
    float[] variances = Vectors.product(Vectors.product(linear, linear), inflation);
    double largest = 0;
    for (Covariate covariate : set.covariates()) {
      for (float[] weight : Modulators.of(covariate)) {
        double variance = Vectors.dot(Vectors.product(weight, weight), variances);
        largest = Math.max(largest, squared(Vectors.dot(weight, linear), variance));
      }
    }
    return NestedSquares.sidak(
        Tails.chiSquared(1, largest), Modulators.PER_COVARIATE * set.covariates().size());
  }

  /** Adds up the squared correlations within the cells. */
  private double changeBetweenCells() {
    Partition cells = set.cells();
    double[] products = new double[cells.size()];
    double[] xSquares = new double[cells.size()];
    double[] ySquares = new double[cells.size()];
    double[] observed = new double[cells.size()];
    for (int row = 0; row < linear.length; row++) {
      int cell = cells.codes()[row];
      products[cell] += linear[row];
      xSquares[cell] += x[0][row] * x[0][row];
      ySquares[cell] += y[0][row] * y[0][row];
      observed[cell] += (double) linear[row] * linear[row] * inflation[row];
    }
    double[] variances = new double[cells.size()];
    double ratios = 0;
    int counted = 0;
    for (int cell = 0; cell < variances.length; cell++) {
      int size = cells.counts()[cell];
      if (size >= FEWEST_ROWS_OF_CELL && xSquares[cell] * ySquares[cell] > 0) {
        variances[cell] = xSquares[cell] * ySquares[cell] / (size - 1);
        ratios += observed[cell] / variances[cell];
        counted++;
      }
    }
    // A spread that both flows missed makes the products vary more than under permutation.
    double excess = Math.max(1, ratios / Math.max(1, counted));
    SquareSum sum = new SquareSum();
    for (int cell = 0; cell < variances.length; cell++) {
      if (variances[cell] > 0) {
        double kurtosis = -6.0 / (cells.counts()[cell] + 1);
        sum.add(squared(products[cell], excess * variances[cell]), 0, kurtosis);
      }
    }
    return sum.pValue();
  }
}
