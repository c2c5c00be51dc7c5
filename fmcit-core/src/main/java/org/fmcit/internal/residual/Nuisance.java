package org.fmcit.internal.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.ConditionSet;

/**
 * The functions of the conditions that are projected out of the noises.
 *
 * <p>If the flows are right, the noises are independent of every function of the conditions, so
 * projecting such functions out costs only degrees of freedom. If they are wrong, it removes the
 * bias.
 */
final class Nuisance {
  /** The total degree of the products of two conditions, as a share of the degree of one. */
  private static final double PAIR_SHARE = 0.6;

  private static final int MEDIAN_DEGREE = 6;
  private static final int MOST_COSINES = 20;

  /** The cost of a query grows with the square of this. */
  private static final int MOST_FUNCTIONS = 100;

  /** The rows that each projected function must have to itself. */
  private static final int ROWS_PER_FUNCTION = 12;

  /** All functions are held at once, so very long tables get fewer. */
  private static final int MOST_VALUES = 20_000_000;

  private Nuisance() {}

  /** Cosines of the covariates and their products, indicators, and polynomials of the medians. */
  static List<float[]> functions(ConditionSet set, List<End.Noise> noises) {
    List<float[]> functions = new ArrayList<>(set.indicators());
    if (set.isStratified()) {
      return functions;
    }
    int rows = set.rows();
    int budget = (rows - set.cells().size() + 1) / ROWS_PER_FUNCTION;
    budget = Math.min(budget, Math.min(MOST_FUNCTIONS, MOST_VALUES / rows));
    int count = set.covariates().size();
    int wanted = (int) Math.min(MOST_COSINES, Math.round(Math.cbrt(rows)));
    int degree = Math.min(wanted, budget / Math.max(1, count));
    int pairDegree = Math.min(degree, (int) (PAIR_SHARE * wanted));
    long pairs = count * (count - 1L) / 2;
    while (pairDegree > 1 && count * degree + pairs * pairDegree * (pairDegree - 1) / 2 > budget) {
      pairDegree--;
    }
    float[][][] cosines = new float[count][][];
    for (int a = 0; a < count; a++) {
      cosines[a] = Vectors.chebyshev(set.covariates().get(a).cosine(), degree);
      functions.addAll(Arrays.asList(cosines[a]));
    }
    for (int a = 0; pairDegree > 1 && a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        addProducts(cosines[a], cosines[b], pairDegree, functions);
      }
    }
    for (End.Noise noise : noises) {
      functions.addAll(
          Arrays.asList(Vectors.chebyshev(noise.medians(), Math.min(MEDIAN_DEGREE, budget))));
    }
    return functions;
  }

  private static void addProducts(float[][] a, float[][] b, int degree, List<float[]> functions) {
    for (int i = 1; i < degree; i++) {
      for (int j = 1; i + j <= degree; j++) {
        functions.add(Vectors.product(a[i - 1], b[j - 1]));
      }
    }
  }
}
