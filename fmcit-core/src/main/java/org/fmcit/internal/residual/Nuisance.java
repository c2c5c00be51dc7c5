package org.fmcit.internal.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;

/**
 * The functions of the conditions that are projected out of the noises.
 *
 * <p>If the flows are right, the noises are independent of every function of the conditions, so
 * projecting such functions out costs only degrees of freedom. If they are wrong, it removes the
 * bias.
 *
 * <p>One object serves all the fits of a query, which share the functions of the conditions alone
 * and their inner products. Threads may share it.
 */
public final class Nuisance {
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

  private static final int PANEL = 8;

  private final ConditionSet set;
  private final Algebra algebra;
  private final Lazy<List<float[]>> shared = new Lazy<>(this::ofConditions);
  private final Lazy<double[][]> sharedGram = new Lazy<>(this::gramOfShared);

  Nuisance(ConditionSet set, Algebra algebra) {
    this.set = set;
    this.algebra = algebra;
  }

  public ConditionSet set() {
    return set;
  }

  /** The same for the factors' means alone. */
  Nuisance meansOnly() {
    return new Nuisance(set.meansOnly(), algebra);
  }

  /** Indicators, cosines of the covariates and their products, and polynomials of the medians. */
  List<float[]> functions(List<End.Noise> noises) {
    List<float[]> functions = new ArrayList<>(shared.get());
    for (End.Noise noise : set.isStratified() ? List.<End.Noise>of() : noises) {
      functions.addAll(
          Arrays.asList(Vectors.chebyshev(noise.medians(), Math.min(MEDIAN_DEGREE, budget()))));
    }
    return functions;
  }

  /**
   * The lower triangle of some columns' inner products.
   *
   * @param beginWithShared whether they begin with a constant and the {@link #functions}, unchanged
   */
  double[][] gram(float[][] columns, boolean beginWithShared) {
    double[][] known = beginWithShared ? sharedGram.get() : new double[0][];
    double[][] gram = new double[columns.length][];
    for (int i = 0; i < known.length; i++) {
      gram[i] = known[i].clone();
    }
    // In panels, so that little of the upper triangle is made.
    double[] panel = new double[PANEL * columns.length];
    for (int from = known.length; from < columns.length; from += PANEL) {
      int to = Math.min(columns.length, from + PANEL);
      algebra.dots(columns, from, to, columns, 0, to, columns[0].length, panel);
      for (int i = from; i < to; i++) {
        gram[i] = Arrays.copyOfRange(panel, (i - from) * to, (i - from) * to + i + 1);
      }
    }
    return gram;
  }

  private double[][] gramOfShared() {
    List<float[]> columns = new ArrayList<>(shared.get());
    columns.add(0, Vectors.constant(set.rows(), 1));
    return gram(columns.toArray(float[][]::new), false);
  }

  private int budget() {
    int affordable = (set.rows() - set.cells().size() + 1) / ROWS_PER_FUNCTION;
    return Math.min(affordable, Math.min(MOST_FUNCTIONS, MOST_VALUES / set.rows()));
  }

  private List<float[]> ofConditions() {
    List<float[]> functions = new ArrayList<>(set.indicators());
    int rows = set.rows();
    int budget = budget();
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
