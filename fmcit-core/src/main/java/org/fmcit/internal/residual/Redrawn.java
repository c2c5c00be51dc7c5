package org.fmcit.internal.residual;

import java.util.Arrays;
import org.fmcit.internal.Tails;

/**
 * A weighted sum of events less their chances, with its law when the events are drawn anew and the
 * weights stay. The tail is a saddlepoint's (Lugannani and Rice 1980, in Barndorff-Nielsen's form;
 * Niu, Ray Choudhury and Katsevich 2024), which holds where events are too rare for a normal law.
 */
final class Redrawn {
  private static final int MOST_STEPS = 60;

  /** Below this relative error in the logarithm of its tail, the normal law will do. */
  private static final double NEGLIGIBLE = 0.01;

  private int[] units = new int[64];
  private float[] weights = new float[64];
  private float[] chances = new float[64];
  private float[] counts = new float[64];
  private float[] products = new float[64];
  private int size;

  /**
   * Adds the term of a unit of {@code count} like rows.
   *
   * @param weight what an event adds, for the law of the sum
   * @param product what the unit did add to the sum
   */
  void add(int unit, double weight, double chance, double count, double product) {
    if (size == units.length) {
      units = Arrays.copyOf(units, 4 * size);
      weights = Arrays.copyOf(weights, 4 * size);
      chances = Arrays.copyOf(chances, 4 * size);
      counts = Arrays.copyOf(counts, 4 * size);
      products = Arrays.copyOf(products, 4 * size);
    }
    // Kept as the rarer of the two outcomes, whose chance single precision holds well.
    boolean flipped = chance > 0.5;
    units[size] = unit;
    weights[size] = (float) (flipped ? -weight : weight);
    chances[size] = (float) (flipped ? 1 - chance : chance);
    counts[size] = (float) count;
    products[size++] = (float) product;
  }

  /** The squared z-score of the sum with each term multiplied by its unit's factor. */
  double squaredScore(float[] factors) {
    double sum = 0;
    double variance = 0;
    for (int i = 0; i < size; i++) {
      double factor = factors[units[i]];
      double weight = factor * weights[i];
      sum += factor * products[i];
      variance += counts[i] * chances[i] * (1 - chances[i]) * weight * weight;
    }
    return variance > 0 ? sum * sum / variance : 0;
  }

  /** The sum with each term multiplied by its unit's factor. */
  Redrawn times(float[] factors) {
    Redrawn scaled = new Redrawn();
    for (int i = 0; i < size; i++) {
      float factor = factors[units[i]];
      scaled.add(units[i], factor * weights[i], chances[i], counts[i], factor * products[i]);
    }
    return scaled;
  }

  /**
   * The chance of a sum as far from zero as the observed one.
   *
   * @param step the gap between the values that the sum can take, or zero
   */
  double pValue(double step) {
    double sum = 0;
    double variance = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < size; i++) {
      double own = chances[i] * (1.0 - chances[i]);
      double square = (double) weights[i] * weights[i];
      sum += products[i];
      variance += counts[i] * own * square;
      third += counts[i] * own * (1 - 2 * chances[i]) * square * weights[i];
      fourth += counts[i] * own * (1 - 6 * own) * square * square;
    }
    if (!(variance > 0)) {
      return 1;
    }
    double skewness = Math.abs(third) / (variance * Math.sqrt(variance));
    // A symmetric sum has its mid-p-value; a sum of few events needs the whole of its last step.
    double distance = Math.max(0, Math.abs(sum) - step / 2 * Math.min(1, skewness));
    double z = distance / Math.sqrt(variance);
    double kurtosis = Math.abs(fourth) / (variance * variance);
    if (z < 1 || skewness * z / 3 + kurtosis * z * z / 12 < NEGLIGIBLE) {
      return Tails.twoSidedNormal(z);
    }
    double side = Math.signum(sum);
    return Math.min(
        1, tail(side, distance, variance, true) + tail(-side, distance, variance, false));
  }

  /** The chance that the sum, times {@code side}, is at least the distance. */
  private double tail(double side, double distance, double variance, boolean observed) {
    double farthest = 0;
    for (int i = 0; i < size; i++) {
      double weight = side * weights[i];
      farthest += counts[i] * weight * (weight > 0 ? 1 - chances[i] : -chances[i]);
    }
    if (distance >= farthest && !observed) {
      return 0;
    }
    double target = Math.min(distance, farthest * (1 - 1e-6));
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double tilt = target / variance;
    Tilted at = tilted(side, tilt);
    for (int step = 0; step < MOST_STEPS; step++) {
      double gap = target - at.mean;
      if (gap * gap < 1e-4 * at.variance) {
        break;
      }
      low = gap > 0 ? tilt : low;
      high = gap > 0 ? high : tilt;
      double next = Math.min(tilt + gap / at.variance, 3 * tilt);
      tilt = next > low && next < high ? next : (low + Math.min(high, 5 * tilt)) / 2;
      at = tilted(side, tilt);
    }
    double exponent = Math.max(1e-9, tilt * target - at.logMoment);
    double root = Math.sqrt(2 * exponent);
    double corrected = root + Math.log(tilt * Math.sqrt(at.variance) / root) / root;
    double half = Tails.twoSidedNormal(Double.isFinite(corrected) ? corrected : 0) / 2;
    // At the end of the sum's range the formula fails, and Chernoff's bound is exact.
    return Math.min(corrected > 0 ? half : 1 - half, Math.exp(-exponent));
  }

  /** The cumulant generating function and its first two derivatives. */
  private record Tilted(double logMoment, double mean, double variance) {}

  private Tilted tilted(double side, double tilt) {
    double logMoment = 0;
    double mean = 0;
    double variance = 0;
    for (int i = 0; i < size; i++) {
      double weight = side * weights[i];
      double power = tilt * weight;
      double shrink = Math.exp(-Math.abs(power));
      double event = power > 0 ? chances[i] : chances[i] * shrink;
      double total = event + (power > 0 ? shrink : 1) * (1.0 - chances[i]) + Double.MIN_NORMAL;
      double chance = event / total;
      logMoment += counts[i] * (Math.log(total) + Math.max(0, power) - power * chances[i]);
      mean += counts[i] * weight * (chance - chances[i]);
      variance += counts[i] * weight * weight * chance * (1 - chance);
    }
    return new Tilted(logMoment, mean, variance);
  }
}
