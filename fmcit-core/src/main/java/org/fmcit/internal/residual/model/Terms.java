package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Covariate;
import org.fmcit.internal.residual.coding.Partition;
import org.fmcit.internal.residual.coding.Series;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a regression on a set. It starts as a plane with a mean for each cell, and grows by
 * the curves, products and slopes within levels that the residuals ask for.
 */
final class Terms {
  /** Among more covariates, the pairs would cost more than the fit itself. */
  private static final int MOST_IN_PAIRS = 10;

  /** The products of cosines that all pairs together may offer. */
  private static final int MOST_CURVED_PRODUCTS = 48;

  private static final double FREQUENCY_PER_CUBE_ROOT = 0.9;

  /** The squared z-score that a single term needs, before the charge for its many rivals. */
  private static final double COST = 5;

  /** Each term must have this many rows to itself. */
  private static final int ROWS_PER_TERM = 5;

  private final ConditionSet set;
  private final Algebra algebra;
  private final List<float[]> columns = new ArrayList<>();
  private final List<Sweep> sweeps;
  private final List<Sweep> slopes = new ArrayList<>();
  private final int[] seriesLengths;
  private boolean interact;
  private @Nullable LeastSquares plain;
  private @Nullable List<Surface> surfaces;
  private @Nullable List<Sweep> untriedSlopes;

  Terms(ConditionSet set, Algebra algebra) {
    this.algebra = algebra;
    this.set = set;
    columns.add(Vectors.constant(set.rows(), 1));
    columns.addAll(set.lines());
    sweeps = Sweep.means(set);
    seriesLengths = new int[set.covariates().size()];
  }

  /** The constant, and then the others in the order in which they came. */
  List<float[]> columns() {
    return columns;
  }

  List<Sweep> sweeps() {
    return sweeps;
  }

  /** The unweighted regression on the terms so far. Its factor is kept as they grow. */
  LeastSquares plain() {
    if (plain == null) {
      plain = new LeastSquares(sweeps, algebra);
    }
    for (int next = plain.offered(); next < columns.size(); next++) {
      plain.add(columns.get(next));
    }
    return plain;
  }

  /** A fit moved by the weighted regression of what it leaves on the terms so far. */
  float[] corrected(float[] fit, float[] residuals, float[] weights) {
    Absorber absorber = new Absorber(sweeps, weights, 0);
    float[] moved = RidgeStep.fit(residuals, weights, columns, absorber, 0, algebra).fitted();
    Vectors.add(moved, 1, fit);
    return moved;
  }

  /** Whether some term joins two covariates. */
  boolean interact() {
    return interact;
  }

  /** The sweeps that were added to the set's own. */
  List<Sweep> slopes() {
    return slopes;
  }

  /**
   * Adds what pays for itself by a score test, and says whether there was any.
   *
   * @param gradient each row's weight times its residual
   * @param variance that of a residual of weight 1
   */
  boolean grow(float[] gradient, float @Nullable [] weights, double variance) {
    int before = columns.size() + sweeps.size();
    addCurves(gradient, weights, variance);
    if (set.covariates().size() <= MOST_IN_PAIRS) {
      addProducts(gradient, weights, variance);
      addSlopes(gradient, weights, variance);
    }
    return columns.size() + sweeps.size() > before;
  }

  private int room() {
    return Math.max(0, (set.rows() - set.cells().size()) / ROWS_PER_TERM - columns.size());
  }

  private void addCurves(float[] gradient, float @Nullable [] weights, double variance) {
    for (int i = 0; i < seriesLengths.length; i++) {
      Series series = set.covariates().get(i).series();
      int taken = seriesLengths[i];
      int wanted = Math.min(taken + room(), series.worthwhile(taken, gradient, weights, variance));
      if (wanted > taken) {
        columns.addAll(series.functions(wanted).subList(taken, wanted));
        seriesLengths[i] = wanted;
      }
    }
  }

  private void addProducts(float[] gradient, float @Nullable [] weights, double variance) {
    if (surfaces == null) {
      surfaces = surfaces();
    }
    double charge = COST + 2 * Math.log(Math.max(1, surfaces.size()));
    float[] rowWeights = weights == null ? columns.get(0) : weights;
    double total = Vectors.mean(rowWeights) * gradient.length;
    Surface.Judge judge =
        (first, second) -> {
          double sum = 0;
          double squares = 0;
          double score = 0;
          for (int row = 0; row < gradient.length; row++) {
            float product = first[row] * second[row];
            float weighted = product * rowWeights[row];
            sum += weighted;
            squares += weighted * product;
            score += product * gradient[row];
          }
          double norm = squares - sum * sum / total;
          return norm > 0 ? score * score / (norm * variance) : 0;
        };
    for (Surface surface : surfaces) {
      interact |= columns.addAll(surface.grow(judge, charge, room()));
    }
  }

  private List<Surface> surfaces() {
    List<Covariate> covariates = set.covariates();
    int pairs = covariates.size() * (covariates.size() - 1) / 2;
    int frequency = pairs == 0 ? 1 : (int) (FREQUENCY_PER_CUBE_ROOT * Math.cbrt(set.rows()));
    while (frequency > 1 && pairs * frequency * (frequency - 1) / 2 > MOST_CURVED_PRODUCTS) {
      frequency--;
    }
    // The lowest product of cosines alone would only repeat that of the lines.
    int highest = frequency > 2 ? frequency - 1 : 0;
    float[][][] cosines = new float[covariates.size()][][];
    Arrays.setAll(cosines, i -> Vectors.chebyshev(covariates.get(i).cosine(), highest));
    List<Surface> all = new ArrayList<>();
    for (int a = 0; a < covariates.size(); a++) {
      for (int b = 0; b < a; b++) {
        all.add(new Surface(covariates.get(a), cosines[a], covariates.get(b), cosines[b]));
      }
    }
    return all;
  }

  private void addSlopes(float[] gradient, float @Nullable [] weights, double variance) {
    if (untriedSlopes == null) {
      untriedSlopes = possibleSlopes();
    }
    double charge = COST + 2 * Math.log(Math.max(1, untriedSlopes.size()));
    Sweep best = null;
    double highest = 0;
    for (Sweep slope : untriedSlopes) {
      double[] scores = slope.sums(gradient);
      double[] norms =
          slope.sums(weights == null ? slope.column() : Vectors.product(slope.column(), weights));
      double gain = 0;
      int levels = 0;
      for (int code = 0; code < scores.length; code++) {
        if (norms[code] > 0) {
          gain += scores[code] * scores[code] / (norms[code] * variance);
          levels++;
        }
      }
      // The upper tail of a chi-squared law, by the bound of Laurent and Massart (2000).
      double surplus = gain - levels - Math.sqrt(2 * levels * charge) - charge / 2;
      if (surplus > highest && 2 * (levels + set.cells().size()) <= set.rows()) {
        highest = surplus;
        best = slope;
      }
    }
    // Slopes by the cells and by their factors overlap, so only the best is taken at a time.
    if (best != null) {
      untriedSlopes.remove(best);
      sweeps.add(best);
      slopes.add(best);
      plain = null;
    }
  }

  private List<Sweep> possibleSlopes() {
    List<Partition> partitions = new ArrayList<>(set.crossed());
    partitions.addAll(set.wide());
    if (set.crossed().size() > 1) {
      partitions.add(set.cells());
    }
    List<Sweep> all = new ArrayList<>();
    for (Partition classes : partitions) {
      Absorber means = new Absorber(List.of(new Sweep(classes, columns.get(0))));
      for (Covariate covariate : set.covariates()) {
        all.add(new Sweep(classes, means.rest(covariate.lines().get(0))));
      }
    }
    return all;
  }
}
