package org.fmcit.latent;

import java.util.List;
import org.fmcit.internal.linalg.Algebra;

/**
 * The columns of one query, made a chunk of rows at a time: a constant, functions of the conditions
 * and of both medians, and then the polynomials of the two noises.
 *
 * <p>If the flows are right, the noises are independent of every function of the conditions, so
 * projecting such functions out costs only degrees of freedom. If they are wrong, it removes the
 * bias.
 */
final class Features {

  static final int CHUNK = 256;
  static final int NOISE_DEGREE = 4;

  /** The total degree of the products of two conditions, as a share of the degree of one. */
  private static final double PAIR_SHARE = 0.6;

  private static final int MEDIAN_DEGREE = 6;
  private static final int MOST_COSINES = 20;

  /** The cost of a query grows with the square of this. */
  private static final int MOST_FUNCTIONS = 100;

  /** The rows that each projected function must have to itself. */
  private static final int ROWS_PER_FUNCTION = 12;

  private final Noise x;
  private final Noise y;
  private final List<Scores.Condition> conditions;
  private final int cosines;
  private final int medianDegree;
  private final int pairDegree;
  private final boolean indicators;
  private final int projected;
  private final int width;
  private final float[] chunk;

  Features(
      Noise x, Noise y, List<Scores.Condition> conditions, boolean projection, Algebra algebra) {
    this.x = x;
    this.y = y;
    this.conditions = conditions;
    int budget = projection ? Math.min(MOST_FUNCTIONS, rows() / ROWS_PER_FUNCTION) : 0;
    int levels =
        conditions.stream()
            .filter(c -> c.cosine().length == 0)
            .mapToInt(c -> c.inputs().length)
            .sum();
    int numeric = (int) conditions.stream().filter(c -> c.cosine().length > 0).count();
    medianDegree = Math.min(MEDIAN_DEGREE, budget);
    indicators = levels <= 3 * budget;
    int wanted = (int) Math.min(MOST_COSINES, Math.round(Math.cbrt(rows())));
    cosines = Math.min(wanted, budget / Math.max(1, numeric));
    int pairs = numeric * (numeric - 1) / 2;
    int degree = Math.min(cosines, (int) (PAIR_SHARE * wanted));
    while (degree > 1 && numeric * cosines + pairs * degree * (degree - 1) / 2 > budget) {
      degree--;
    }
    pairDegree = degree;
    projected =
        1
            + numeric * cosines
            + pairs * degree * (degree - 1) / 2
            + (indicators ? levels : 0)
            + 2 * medianDegree;
    width = algebra.paddedWidth(size());
    chunk = new float[CHUNK * width];
  }

  int rows() {
    return x.ranks().length;
  }

  /** The number of columns before those of the noises. */
  int projected() {
    return projected;
  }

  int size() {
    return projected + 2 * NOISE_DEGREE;
  }

  int width() {
    return width;
  }

  /** These rows, in a buffer that the next call overwrites. */
  float[] chunk(int first, int count) {
    for (int row = 0; row < count; row++) {
      chunk[row * width] = 1;
    }
    int at = 1;
    for (Scores.Condition condition : conditions) {
      if (condition.cosine().length > 0) {
        at = chebyshev(condition.cosine(), cosines, first, count, at);
      }
    }
    int end = at;
    for (int a = 1; pairDegree > 1 && a < end; a += cosines) {
      for (int b = a + cosines; b < end; b += cosines) {
        at = products(a, b, count, at);
      }
    }
    for (Scores.Condition condition : conditions) {
      for (int i = 0;
          indicators && condition.cosine().length == 0 && i < condition.inputs().length;
          i++) {
        at = chebyshev(condition.inputs()[i], 1, first, count, at);
      }
    }
    at = chebyshev(x.medians(), medianDegree, first, count, at);
    at = chebyshev(y.medians(), medianDegree, first, count, at);
    for (Noise noise : List.of(x, y)) {
      int start = at;
      at = chebyshev(noise.ranks(), NOISE_DEGREE, first, count, start);
      chebyshev(noise.linear(), 1, first, count, start);
    }
    return chunk;
  }

  /** Writes the low products of the cosines that start at columns a and b. */
  private int products(int a, int b, int count, int column) {
    int next = column;
    for (int i = 0; i < pairDegree - 1; i++) {
      for (int j = 0; i + j < pairDegree - 1; j++) {
        for (int at = 0; at < count * width; at += width) {
          chunk[at + next] = chunk[at + a + i] * chunk[at + b + j];
        }
        next++;
      }
    }
    return next;
  }

  /**
   * Writes the Chebyshev polynomials of degree 1 and up, and returns the next free column. Those of
   * cos(a) are cos(ka); those of a rank become Legendre's once they are orthonormalised.
   */
  private int chebyshev(float[] values, int degree, int first, int count, int column) {
    for (int row = 0; row < count; row++) {
      float value = values[first + row];
      float before = 1;
      float current = value;
      int at = row * width + column;
      for (int k = 0; k < degree; k++) {
        chunk[at + k] = current;
        float next = 2 * value * current - before;
        before = current;
        current = next;
      }
    }
    return column + degree;
  }
}
