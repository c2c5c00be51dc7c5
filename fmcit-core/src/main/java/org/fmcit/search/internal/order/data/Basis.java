package org.fmcit.search.internal.order.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Functions of a column, orthonormal over its rows. A parent's term is the first few of them. */
final class Basis {
  /** The degrees at which a curve may end. */
  private static final int[] DEGREES = {3, 6, 10};

  // Ranks crowd a column's tails into their ends. This share of an arcsine stretches them again.
  private static final double STRETCH = 0.3;

  // A function that keeps less of its variance than this is a combination of the earlier ones.
  private static final double DEPENDENT = 1e-9;

  private final Levels levels;
  private final List<double[]> functions = new ArrayList<>();
  private int[] sizes = {};

  Basis(Levels levels) {
    this.levels = levels;
  }

  /** Adds one function, after which a term may end. */
  Basis with(double[] function) {
    add(function);
    return endTerm();
  }

  /** Adds the Legendre polynomials of the ranks, from the second on. */
  Basis withCurves() {
    double[] x = levels.midRanks();
    for (int k = 0; k < x.length; k++) {
      double centred = 2 * x[k] - 1;
      x[k] = (1 - STRETCH) * centred + STRETCH * Math.asin(centred) / (Math.PI / 2);
    }
    double[] before = new double[x.length];
    Arrays.fill(before, 1);
    double[] last = x.clone();
    int degree = 1;
    for (int end : DEGREES) {
      while (degree < end) {
        degree++;
        double[] next = before;
        for (int k = 0; k < next.length; k++) {
          next[k] = ((2 * degree - 1) * x[k] * last[k] - (degree - 1) * before[k]) / degree;
        }
        before = last;
        last = next;
        add(next);
      }
      endTerm();
    }
    return this;
  }

  /** Adds what is needed to span every function of the level. */
  Basis withIndicators() {
    for (int level = 0; level < levels.size(); level++) {
      add(levels.indicator(level));
    }
    return endTerm();
  }

  private void add(double[] function) {
    double[] rest = levels.centred(function);
    double whole = levels.meanProduct(rest, rest);
    for (double[] earlier : functions) {
      double shared = levels.meanProduct(rest, earlier);
      for (int k = 0; k < rest.length; k++) {
        rest[k] -= shared * earlier[k];
      }
    }
    double kept = levels.meanProduct(rest, rest);
    if (kept > DEPENDENT * whole && functions.size() < levels.size() - 1) {
      double scale = 1 / Math.sqrt(kept);
      for (int k = 0; k < rest.length; k++) {
        rest[k] *= scale;
      }
      functions.add(rest);
    }
  }

  private Basis endTerm() {
    if (functions.size() > (sizes.length == 0 ? 0 : sizes[sizes.length - 1])) {
      sizes = Arrays.copyOf(sizes, sizes.length + 1);
      sizes[sizes.length - 1] = functions.size();
    }
    return this;
  }

  Block toBlock() {
    return Block.of(functions.stream().map(levels::centredAtRows).toArray(float[][]::new), sizes);
  }
}
