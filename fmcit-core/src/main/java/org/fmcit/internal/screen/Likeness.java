package org.fmcit.internal.screen;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/** Compares, in one column, how much each row differs from a near row and from a far one. */
final class Likeness {
  /** Each row is in several comparisons, which widens the standard error by about this much. */
  private static final double OVERLAP = 1.25;

  private static final double CHANCE_OF_FIRST = 1e-3;
  private static final double CHANCE_OF_SECOND = 2e-2;

  final Values column;
  private int count;
  private double near;
  private double far;
  private double squares;

  Likeness(Values column) {
    this.column = column;
  }

  /** A comparison with a missing cell is NaN, and is passed over. */
  void add(double toNear, double toFar) {
    double difference = toFar - toNear;
    if (!Double.isNaN(difference)) {
      count++;
      near += toNear;
      far += toFar;
      squares += difference * difference;
    }
  }

  double meanFar() {
    return far / count;
  }

  double ratio() {
    return near / far;
  }

  /** The chance that exchangeable rows give as large a difference. */
  double chance() {
    double variance = squares - (far - near) * (far - near) / count;
    double z = (far - near) / (OVERLAP * Math.sqrt(Math.max(variance, squares / 4)));
    return z > 0 ? 0.5 * Erf.erfc(z / Math.sqrt(2)) : 1;
  }

  /**
   * The columns in which near rows are clearly more alike. A test goes wrong only if both its ends
   * are such columns, so a single one gives an empty list.
   *
   * @param tried the number of comparisons among which these were the best
   */
  static List<Values> clearColumns(List<Likeness> all, double largestRatio, int tried) {
    List<Likeness> clear =
        all.stream()
            .filter(one -> one.ratio() <= largestRatio && one.chance() * tried <= CHANCE_OF_SECOND)
            .sorted(Comparator.comparingDouble(Likeness::chance))
            .toList();
    if (clear.size() < 2 || clear.get(0).chance() * tried > CHANCE_OF_FIRST) {
      return List.of();
    }
    return all.stream().filter(clear::contains).map(one -> one.column).toList();
  }
}
