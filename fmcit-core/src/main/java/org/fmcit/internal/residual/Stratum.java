package org.fmcit.internal.residual;

import java.util.Arrays;
import org.fmcit.internal.residual.model.Split;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one cell that face one split of X, with the score test of its answers against a
 * function of Y. The function is held fixed and the answers are drawn anew, so the variance does
 * not rest on the few rows that an event has. Without covariates it is the variance under
 * permutation, as in the test of Cochran, Mantel and Haenszel.
 *
 * <p>One object is loaded with stratum after stratum.
 */
final class Stratum {
  private static final int MOST_STEPS = 40;
  private static final double LONGEST_STEP = 3;

  /** The share of a function's sum of squares within which it is constant up to rounding. */
  private static final double CONSTANT = 1e-10;

  private final Units units;
  private final double[] chances;
  private final double[] residuals;
  private final double[] variances;

  /** Makes up for the share of each row's variance that the fit has used. */
  private final double[] inflations;

  private int[] members = new int[0];
  private int from;
  private int size;
  private double rows;
  private double totalVariance;
  private double centre;
  private final Moments own = new Moments();
  private final Moments held = new Moments();

  Stratum(Units units) {
    this.units = units;
    int most = units.byCell().length;
    chances = new double[most];
    residuals = new double[most];
    variances = new double[most];
    inflations = new double[most];
  }

  /** Takes these units, and says whether they give both answers to the split. */
  boolean load(int[] some, int start, int end, Split split, float @Nullable [] odds) {
    members = some;
    from = start;
    size = end - start;
    rows = 0;
    double events = 0;
    for (int i = 0; i < size; i++) {
      residuals[i] = units.x()[unit(i)] >= split.boundary() ? 1 : 0;
      rows += count(i);
      events += count(i) * residuals[i];
    }
    if (events == 0 || events == rows) {
      return false;
    }
    if (odds == null) {
      Arrays.fill(chances, 0, size, events / rows);
    } else {
      calibrate(odds, events);
    }
    totalVariance = 0;
    own.clear();
    for (int i = 0; i < size; i++) {
      residuals[i] -= chances[i];
      variances[i] = count(i) * chances[i] * (1 - chances[i]);
      totalVariance += variances[i];
      own.add(residuals[i], count(i));
    }
    for (int i = 0; i < size; i++) {
      double leverage = variances[i] / (count(i) * totalVariance);
      inflations[i] = split.inflation() / Math.max(1e-6, 1 - leverage);
    }
    return totalVariance > 0;
  }

  private int unit(int index) {
    return members[from + index];
  }

  private double count(int index) {
    return units.counts()[unit(index)];
  }

  /** Scales the odds so that the chances add up to the events that these rows have. */
  private void calibrate(float[] odds, double events) {
    double factor = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double gap = events;
      double slope = 0;
      for (int i = 0; i < size; i++) {
        double scaled = factor * odds[unit(i)];
        chances[i] = scaled / (1 + scaled);
        gap -= count(i) * chances[i];
        slope += count(i) * chances[i] * (1 - chances[i]);
      }
      if (gap * gap <= 1e-8 * slope) {
        return;
      }
      // The limit shrinks, so that Newton's steps cannot swing to and fro for ever.
      double longest = LONGEST_STEP / (1 + step / 8.0);
      factor *= Math.exp(Math.max(-longest, Math.min(longest, gap / slope)));
    }
  }

  /** Scores the answers against a function of each unit, and says whether that varies here. */
  boolean score(float[] function, Score into) {
    double weighted = 0;
    double plain = 0;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double value = function[unit(i)];
      weighted += variances[i] * value;
      plain += count(i) * value;
      squares += count(i) * value * value;
    }
    centre = weighted / totalVariance;
    double mean = plain / rows;
    double sum = 0;
    double variance = 0;
    double fourth = 0;
    double lean = 0;
    held.clear();
    for (int i = 0; i < size; i++) {
      double value = function[unit(i)];
      sum += count(i) * residuals[i] * (value - centre);
      double square = inflations[i] * (value - centre) * (value - centre);
      variance += variances[i] * square;
      lean += variances[i] * (1 - 2 * chances[i]) * square;
      fourth += variances[i] * (1 - 6 * chances[i] * (1 - chances[i])) * square * square;
      held.add(value - mean, count(i));
    }
    if (held.second <= CONSTANT * squares || !(variance > 0)) {
      return false;
    }
    // Permutation overlooks how rare the answers are just where the function is large. The chances
    // show that; the second term holds the number of events fixed.
    double redrawnKurtosis = (fourth - 3 * lean * lean / totalVariance) / (variance * variance);
    into.set(sum, variance, skewness(), Math.max(kurtosis(), redrawnKurtosis));
    return true;
  }

  /** Adds the terms of the last score, times a factor, to a sum that may be drawn anew. */
  void addTerms(float[] function, double factor, Redrawn sum) {
    for (int i = 0; i < size; i++) {
      double weight = factor * (function[unit(i)] - centre);
      sum.add(
          unit(i),
          weight * Math.sqrt(inflations[i]),
          chances[i],
          count(i),
          count(i) * residuals[i] * weight);
    }
  }

  private double permutedVariance() {
    return own.second * held.second / (rows - 1);
  }

  /** That of the sum of products when one side is permuted (Pitman 1937). */
  private double skewness() {
    double third = rows > 2 ? rows * own.third * held.third / ((rows - 1) * (rows - 2)) : 0;
    return third / (permutedVariance() * Math.sqrt(permutedVariance()));
  }

  /** Likewise; each term counts the index patterns with so many distinct rows. */
  private double kurtosis() {
    double a = own.second * own.second;
    double b = held.second * held.second;
    double arrangements = rows * (rows - 1);
    double fourth =
        own.fourth * held.fourth / rows
            + (4 * own.fourth * held.fourth + 3 * (a - own.fourth) * (b - held.fourth))
                / arrangements;
    double shared = (a - 2 * own.fourth) * (b - 2 * held.fourth);
    fourth += rows > 2 ? 6 * shared / (arrangements * (rows - 2)) : 0;
    fourth += rows > 3 ? 9 * shared / (arrangements * (rows - 2) * (rows - 3)) : 0;
    return fourth / (permutedVariance() * permutedVariance()) - 3;
  }

  /** Sums of powers of centred values. */
  private static final class Moments {
    private double second;
    private double third;
    private double fourth;

    void clear() {
      second = 0;
      third = 0;
      fourth = 0;
    }

    void add(double value, double count) {
      double square = value * value;
      second += count * square;
      third += count * square * value;
      fourth += count * square * square;
    }
  }
}
