package org.fmcit.baselines.internal.trees;

/**
 * Finds the best split of one node, feature by feature.
 *
 * <p>Let G and H be the node's sums of gradients and hessians, S = H + 2, and let one side have the
 * sums g and h. With a = h + 1 and D = g - a G / S, the gain is G²/S - G²/(H + 1) + S D²/(a (S -
 * a)). D is a running sum, so a candidate is dismissed without a division.
 */
final class SplitSearch {
  /** XGBoost takes no split that gains less. */
  private static final float LEAST_GAIN = 1e-6f;

  private final double[] gradients;
  private final double[] hessians;
  private final double[] centred;

  /** Fewer rows cannot reach a hessian sum of 1. */
  private final int fewestRows;

  private int from;
  private int to;
  private double gradientSum;
  private double hessianSum;
  private double baseGain;
  private float bestGain;
  private int bestFeature;
  private double threshold;

  SplitSearch(double[] gradients, double[] hessians, double largestHessian) {
    this.gradients = gradients;
    this.hessians = hessians;
    this.centred = new double[gradients.length];
    this.fewestRows = (int) Math.ceil(1 / largestHessian);
  }

  /** Turns to the node that holds {@code rows[from]} to {@code rows[to - 1]}. */
  void enter(int[] rows, int from, int to) {
    this.from = from;
    this.to = to;
    double g = 0;
    double h = 0;
    for (int i = from; i < to; i++) {
      g += gradients[rows[i]];
      h += hessians[rows[i]];
    }
    for (int i = from; i < to; i++) {
      centred[rows[i]] = gradients[rows[i]] - g / (h + 2) * hessians[rows[i]];
    }
    gradientSum = g;
    hessianSum = h;
    baseGain = g * g / (h + 2) - g * g / (h + 1);
    bestGain = LEAST_GAIN;
    bestFeature = -1;
  }

  boolean isSplittable() {
    return hessianSum >= 2;
  }

  /** Tries every split of a feature, given the node's rows in its descending order. */
  void scan(int feature, int[] rows, double[] values) {
    double total = hessianSum + 2;
    double bar = (bestGain - baseGain) / total;
    double excess = -gradientSum / total;
    double weight = 1;
    int first = from + fewestRows - 1;
    for (int i = from; i < first; i++) {
      excess += centred[rows[i]];
      weight += hessians[rows[i]];
    }
    for (int i = first, end = to - fewestRows; i < end; i++) {
      int row = rows[i];
      excess += centred[row];
      weight += hessians[row];
      double product = weight * (total - weight);
      if (excess * excess > bar * product
          && values[row] != values[rows[i + 1]]
          && weight >= 2
          && total - weight >= 2) {
        // Single precision lets the first of equal gains win, whatever the order of the sums.
        float gain = (float) (baseGain + total * excess * excess / product);
        if (gain > bestGain) {
          bestGain = gain;
          bestFeature = feature;
          threshold = between(values[rows[i + 1]], values[row]);
          bar = (gain - baseGain) / total;
        }
      }
    }
  }

  private static double between(double low, double high) {
    double middle = low / 2 + high / 2;
    return middle > low ? middle : high;
  }

  /** The feature of the best split so far, or -1 if none gains. */
  int feature() {
    return bestFeature;
  }

  /** Values below this go to one child and the rest to the other. */
  double threshold() {
    return threshold;
  }

  /** The node's Newton step as a leaf. */
  double leaf() {
    return hessianSum < 1 ? 0 : -gradientSum / (hessianSum + 1);
  }
}
