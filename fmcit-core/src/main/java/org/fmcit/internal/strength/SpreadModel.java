package org.fmcit.internal.strength;

import java.util.ArrayList;
import java.util.List;

/**
 * The log of the residuals' spread as a sum of coarse curves in the parents: a gamma regression of
 * their sizes, by Fisher scoring.
 */
final class SpreadModel {
  private static final int MOST_SEGMENTS = 4;
  private static final int STEPS = 2;

  /** No residual counts as more than this many times its expected size. */
  private static final double LARGEST_RATIO = 5;

  /** Nor does one parent change the log of the spread by more than this. */
  private static final double LARGEST_CHANGE = 2.5;

  /** Keeps the first fit, on logs, from following the residuals that are nearly 0. */
  private static final double FLOOR = 0.1;

  /** How many standard deviations a χ² must lie above its mean to count. */
  private static final double CLEAR = 3.5;

  private final Design design;
  private final double[] cross;
  private final double dispersion;

  SpreadModel(Scored child, double[] residuals, Scored[] parents, int segments, int categories) {
    int n = residuals.length;
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.constant(n));
    for (int p = 0; p < parents.length; p++) {
      // A parent with few values keeps a spread for each, since they may be mere codes.
      int own = parents[p].levels() <= segments + 1 ? segments : Math.min(MOST_SEGMENTS, segments);
      blocks.add(Block.effect(parents[p], p, own, categories));
    }
    design = new Design(blocks);
    Partial whole = new Partial(design, -1);
    double floor = FLOOR * Math.sqrt(Partial.squares(residuals, 0, n) / n);
    double[] sizes = new double[n];
    double[] working = new double[n];
    for (int i = 0; i < n; i++) {
      // A tie would otherwise pass for no spread at all.
      double hidden = Math.max(0, child.hiddenVariance[child.level[i]]);
      sizes[i] = Math.sqrt(residuals[i] * residuals[i] + hidden);
      working[i] = Math.log(sizes[i] + floor);
    }
    double squares = 0;
    for (int step = 0; step < STEPS; step++) {
      squares = advance(whole.fit(working), sizes, working);
    }
    dispersion = squares / Math.max(1, n - whole.rank);
    cross = design.cross(working);
  }

  /** Writes the next working response, and returns its sum of squares about the fit. */
  private static double advance(double[] logSpread, double[] sizes, double[] working) {
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      working[i] = Math.min(LARGEST_RATIO, sizes[i] * Math.exp(-logSpread[i]));
      sum += working[i];
    }
    double squares = 0;
    for (int i = 0; i < sizes.length; i++) {
      double excess = working[i] * sizes.length / sum - 1;
      working[i] = logSpread[i] + excess;
      squares += excess * excess;
    }
    return squares;
  }

  /**
   * What a parent's part in the spread adds to the normal log-likelihood of a row; 0 unless it is
   * clear. If that part is s in the log of the spread, with mean 0, this is ½ log E exp(2s).
   */
  double gain(int parent) {
    Partial partial = new Partial(design, parent);
    double[] coordinates = partial.coordinates(cross, 0);
    double chiSquared = Partial.squares(coordinates, partial.start, design.width) / dispersion;
    if (!isClear(chiSquared, partial.addedRank)) {
      return 0;
    }
    double variance = 0;
    double mean = 0;
    for (double change : design.fitted(partial.coefficients(coordinates, partial.start))) {
      double bounded = Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change));
      variance += Math.exp(2 * bounded) / design.rows;
      mean += bounded / design.rows;
    }
    return (0.5 * Math.log(variance) - mean) * (1 - partial.addedRank / chiSquared);
  }

  /** For each row, the spread that goes with its value of the parent, up to a common factor. */
  double[] factors(int parent) {
    Partial partial = new Partial(design, parent);
    double[] coefficients = partial.coefficients(partial.coordinates(cross, 0), 0);
    double[] factors = new double[design.rows];
    Block effect = design.blocks.get(parent + 1);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = Math.exp(effect.at(i, coefficients, design.offsets[parent + 1]));
    }
    return factors;
  }

  static boolean isClear(double chiSquared, int degrees) {
    return degrees > 0 && chiSquared > degrees + CLEAR * Math.sqrt(2.0 * degrees) + 2;
  }
}
