package org.fmcit.internal.strength;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the interactions of a child's parents: products of two or three of their features that go
 * with what the separate effects leave over.
 */
final class Products {
  /** The feature of an ordered parent that is high at both its ends. */
  static final int DISTANCE = 1;

  private static final int MOST_PRODUCTS = 40;
  private static final int ROWS_PER_PRODUCT = 20;
  private static final int MOST_INDICATORS = 5;
  private static final int MOST_INDICATORS_IN_TRIPLES = 3;
  private static final int MOST_PARENTS_IN_DETAIL = 6;
  private static final int MOST_PARENTS_IN_TRIPLES = 5;

  /** With the log of the number of candidates added, this χ² admits a false one rarely. */
  private static final double ADMISSION = 6;

  /** For each of some parents, one of its features. */
  static final class Product {
    final int[] parents;
    final int[] features;
    private double evidence;

    private Product(int[] parents, int[] features) {
      this.parents = parents;
      this.features = features;
    }
  }

  /** The best first. */
  final List<Product> chosen = new ArrayList<>();

  /** By parent, feature and row. Each feature has the mean 0. */
  final double[][][] features;

  private final double[][] residuals;
  private int candidates;

  Products(Scored[] parents, double[][] residuals) {
    this.residuals = residuals;
    int count = parents.length;
    features = new double[count][][];
    for (int p = 0; p < count; p++) {
      features[p] = features(parents[p], count <= MOST_PARENTS_IN_DETAIL);
    }
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        pairs(a, b);
        for (int c = b + 1; c < count && count <= MOST_PARENTS_IN_TRIPLES; c++) {
          triples(parents, a, b, c);
        }
      }
    }
    int most = Math.min(MOST_PRODUCTS, parents[0].rows() / ROWS_PER_PRODUCT);
    double bar = ADMISSION + Math.log(candidates);
    while (!chosen.isEmpty()
        && (chosen.size() > most || chosen.get(chosen.size() - 1).evidence < bar)) {
      chosen.remove(chosen.size() - 1);
    }
  }

  /** Indicators of categories; or the score, its distance from the middle, and a bounded form. */
  private static double[][] features(Scored parent, boolean inDetail) {
    int most = inDetail ? (parent.unordered ? MOST_INDICATORS : 3) : 1;
    double[][] all = new double[Math.min(most, parent.levels() - 1)][];
    for (int f = 0; f < all.length; f++) {
      if (parent.unordered) {
        all[f] = parent.indicator(f, f);
      } else {
        all[f] = f == 0 ? parent.score : bent(parent.score, f == DISTANCE);
      }
    }
    return all;
  }

  private static double[] bent(double[] scores, boolean distance) {
    double[] values = new double[scores.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double size = Math.sqrt(1 + scores[i] * scores[i]);
      values[i] = distance ? size : scores[i] / size;
      sum += values[i];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] -= sum / values.length;
    }
    return values;
  }

  private void pairs(int a, int b) {
    for (int f = 0; f < features[a].length; f++) {
      for (int g = 0; g < features[b].length; g++) {
        offer(new Product(new int[] {a, b}, new int[] {f, g}), features[a][f], features[b][g]);
      }
    }
  }

  private void triples(Scored[] parents, int a, int b, int c) {
    for (int f = 0; f < inTriples(parents, a); f++) {
      for (int g = 0; g < inTriples(parents, b); g++) {
        double[] pair = values(new Product(new int[] {a, b}, new int[] {f, g}));
        for (int h = 0; h < inTriples(parents, c); h++) {
          offer(new Product(new int[] {a, b, c}, new int[] {f, g, h}), pair, features[c][h]);
        }
      }
    }
  }

  private int inTriples(Scored[] parents, int p) {
    return Math.min(features[p].length, parents[p].unordered ? MOST_INDICATORS_IN_TRIPLES : 1);
  }

  /** A score test that is scaled by its own terms, so that an uneven spread does not fool it. */
  private void offer(Product product, double[] first, double[] second) {
    candidates++;
    for (double[] residual : residuals) {
      double sum = 0;
      double squares = Double.MIN_NORMAL;
      for (int i = 0; i < residual.length; i++) {
        double term = residual[i] * first[i] * second[i];
        sum += term;
        squares += term * term;
      }
      product.evidence = Math.max(product.evidence, sum * sum / squares);
    }
    if (product.evidence > ADMISSION) {
      int place = chosen.size();
      while (place > 0 && chosen.get(place - 1).evidence < product.evidence) {
        place--;
      }
      chosen.add(place, product);
    }
  }

  double[] values(Product product) {
    double[] values = features[product.parents[0]][product.features[0]].clone();
    for (int j = 1; j < product.parents.length; j++) {
      double[] factor = features[product.parents[j]][product.features[j]];
      for (int i = 0; i < values.length; i++) {
        values[i] *= factor[i];
      }
    }
    return values;
  }

  /** The product with one parent as in one row, and the others as in another. */
  double at(Product product, int parent, int ownRow, int othersRow) {
    double value = 1;
    for (int j = 0; j < product.parents.length; j++) {
      int p = product.parents[j];
      value *= features[p][product.features[j]][p == parent ? ownRow : othersRow];
    }
    return value;
  }
}
