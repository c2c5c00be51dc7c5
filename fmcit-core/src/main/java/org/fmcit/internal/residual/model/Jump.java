package org.fmcit.internal.residual.model;

import org.fmcit.internal.Tails;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Target;

/**
 * The analysis of covariance: does a column jump in one class of rows, beyond what a smooth
 * function of the conditions explains?
 *
 * <p>Where the conditions all but give a class away, hardly any of its rows has a counterpart
 * outside it, and a test of residuals has nothing to compare. Smoothness is then the only evidence
 * there can be.
 */
public final class Jump {
  private static final int INDEX_DEGREE = 3;
  private static final int FEWEST_FREE_ROWS = 10;

  /** The share of its rows' worth that an indicator must keep to be more than rounding. */
  private static final double SMALLEST_REST = 1e-4;

  private final LeastSquares regression;
  private final float[] residuals;

  /** Takes the terms that the column needs when the classes are ignored, which favours no jump. */
  public Jump(Target target, ConditionSet set, Algebra algebra) {
    BaseFitting fitting = new BaseFitting(target, set, false, algebra);
    float[] response = fitting.chooseResponse();
    regression = fitting.regression();
    float[] index = regression.fitted(response);
    float[] power = index;
    // Powers of the fit stand in for a link; one covariate has its own curve already.
    for (int degree = 2; set.covariates().size() > 1 && degree <= INDEX_DEGREE; degree++) {
      power = Vectors.product(power, index);
      regression.add(power);
    }
    residuals = Vectors.difference(response, regression.fitted(response));
  }

  /**
   * The p-value of Wald's test for the indicator of a class. The variance is the larger of the
   * usual one and White's (1980).
   */
  public double pValue(float[] indicator) {
    float[] rest = Vectors.difference(indicator, regression.fitted(indicator));
    double norm = Vectors.dot(rest, rest);
    double free = rest.length - regression.degrees() - 1;
    if (norm < SMALLEST_REST * Vectors.dot(indicator, indicator) || free < FEWEST_FREE_ROWS) {
      return 1;
    }
    double sum = Vectors.dot(rest, residuals);
    float[] left = residuals.clone();
    Vectors.add(left, (float) (-sum / norm), rest);
    float[] products = Vectors.product(rest, left);
    double variance =
        Math.max(norm * Vectors.dot(left, left), rest.length * Vectors.dot(products, products));
    // The likelihood ratio of Student's statistic, which is close to chi-squared.
    return Tails.chiSquared(
        1, (free - 0.5) * Math.log1p(sum * sum / (variance + Double.MIN_NORMAL)));
  }
}
