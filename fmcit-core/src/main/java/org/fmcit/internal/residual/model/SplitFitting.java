package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.CodedColumn;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Partition;
import org.jspecify.annotations.Nullable;

/** Grows the tree of {@link Chances}: each split halves its rows as nearly as the classes allow. */
final class SplitFitting {
  /** With fewer rows in one part, a regression would learn nothing but those rows. */
  private static final int FEWEST_ROWS_OF_PART = 4;

  private static final int POWER_STEPS = 8;

  private final Partition classes;
  private final boolean ordered;
  private final ConditionSet set;
  private final Algebra algebra;

  /** The class at each place. */
  private final Integer[] leaves;

  /** The mean of each covariate in each unordered class. */
  private final double[][] centres;

  private final int[] rowsByClass;
  private final int[] firstRows;
  private final List<float[]> odds = new ArrayList<>();
  private int splits;

  SplitFitting(CodedColumn column, ConditionSet set, Algebra algebra) {
    this.algebra = algebra;
    classes = column.classes();
    ordered = column.isOrdered();
    this.set = set;
    leaves = new Integer[classes.size()];
    Arrays.setAll(leaves, code -> code);
    if (!ordered) {
      Arrays.sort(leaves, Comparator.comparingInt(code -> -classes.counts()[code]));
    }
    centres = ordered ? new double[0][] : centres();
    rowsByClass = set.isStratified() ? new int[0] : classes.rowsByClass();
    firstRows = new int[classes.size() + 1];
    for (int code = 0; code < classes.size(); code++) {
      firstRows[code + 1] = firstRows[code] + classes.counts()[code];
    }
  }

  Chances run() {
    Split root = split(0, leaves.length, 0);
    int[] placeOfClass = new int[leaves.length];
    for (int place = 0; place < leaves.length; place++) {
      placeOfClass[leaves[place]] = place;
    }
    int[] places = new int[set.rows()];
    for (int row = 0; row < places.length; row++) {
      places[row] = placeOfClass[classes.codes()[row]];
    }
    return new Chances(places, leaves.length, ordered, root, odds);
  }

  private @Nullable Split splitIfMany(int from, int to, int depth) {
    return to - from < 2 ? null : split(from, to, depth);
  }

  private Split split(int from, int to, int depth) {
    Interrupts.check();
    if (!ordered && !set.covariates().isEmpty()) {
      sortByCentres(from, to);
    }
    int total = rows(from, to);
    int boundary = from + 1;
    int lower = rows(from, boundary);
    while (boundary + 1 < to && 2 * lower + classes.counts()[leaves[boundary]] < total) {
      lower += classes.counts()[leaves[boundary++]];
    }
    double rise = ordered ? meanScore(boundary, to) - meanScore(from, boundary) : 1;
    double inflation = set.isStratified() ? 1 : regress(from, to, lower, depth);
    return new Split(
        splits++,
        depth,
        boundary,
        rise,
        inflation,
        splitIfMany(from, boundary, depth + 1),
        splitIfMany(boundary, to, depth + 1));
  }

  private int rows(int from, int to) {
    int rows = 0;
    for (int place = from; place < to; place++) {
      rows += classes.counts()[leaves[place]];
    }
    return rows;
  }

  /** The mean of a standard normal between the quantiles at which these classes begin and end. */
  private double meanScore(int from, int to) {
    double low = firstRows[from] / (double) set.rows();
    double high = firstRows[to] / (double) set.rows();
    return (densityAtQuantile(low) - densityAtQuantile(high)) / (high - low);
  }

  private static double densityAtQuantile(double share) {
    double half = Erf.erfInv(2 * share - 1);
    return Math.exp(-half * half) / Math.sqrt(2 * Math.PI);
  }

  /** Fits the odds of one split, and returns its inflation. */
  private double regress(int from, int to, int lower, int depth) {
    if (odds.size() == depth) {
      odds.add(Vectors.constant(set.rows(), 1));
    }
    int[] rows = new int[rows(from, to)];
    if (Math.min(lower, rows.length - lower) < FEWEST_ROWS_OF_PART) {
      return 1;
    }
    for (int place = from, next = 0; place < to; next += classes.counts()[leaves[place++]]) {
      int code = leaves[place];
      System.arraycopy(rowsByClass, firstRows[code], rows, next, classes.counts()[code]);
    }
    boolean[] upper = new boolean[rows.length];
    Arrays.fill(upper, lower, rows.length, true);
    ConditionSet own = set.select(rows);
    Logistic fit = new Logistic(upper, own, algebra);
    for (int i = 0; i < rows.length; i++) {
      odds.get(depth)[rows[i]] = fit.odds()[i];
    }
    double free = Math.max(1, rows.length - own.cells().size());
    return free / Math.max(free / 2, free - fit.degrees());
  }

  private double[][] centres() {
    double[][] means = new double[classes.size()][set.covariates().size()];
    int[] codes = classes.codes();
    for (int i = 0; i < set.covariates().size(); i++) {
      float[] score = set.covariates().get(i).score();
      for (int row = 0; row < codes.length; row++) {
        means[codes[row]][i] += score[row] / classes.counts()[codes[row]];
      }
    }
    return means;
  }

  /**
   * Lines unordered classes up along the direction in which their covariates differ most. The odds
   * of a split are then simple even where the covariates nearly give the class away.
   */
  private void sortByCentres(int from, int to) {
    double[] middle = new double[set.covariates().size()];
    double total = rows(from, to);
    for (int place = from; place < to; place++) {
      addCentre(middle, classes.counts()[leaves[place]] / total, leaves[place]);
    }
    double[] direction = new double[middle.length];
    Arrays.setAll(direction, i -> centres[leaves[from]][i] - middle[i]);
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] next = new double[middle.length];
      double origin = Vectors.dot(direction, middle);
      for (int place = from; place < to; place++) {
        int code = leaves[place];
        addCentre(
            next, classes.counts()[code] * (Vectors.dot(direction, centres[code]) - origin), code);
      }
      double length = Math.sqrt(Vectors.dot(next, next)) + Double.MIN_NORMAL;
      Arrays.setAll(direction, i -> next[i] / length);
    }
    Arrays.sort(
        leaves, from, to, Comparator.comparingDouble(c -> Vectors.dot(direction, centres[c])));
  }

  private void addCentre(double[] sums, double factor, int code) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * centres[code][i];
    }
  }
}
