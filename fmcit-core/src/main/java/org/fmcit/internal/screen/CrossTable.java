package org.fmcit.internal.screen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** The pairs of values that two columns take, on the rows where both are present. */
final class CrossTable {
  /** How often each value of one column occurs on those rows. */
  record Margin(int[] counts) {
    int kinds() {
      return (int) Arrays.stream(counts).filter(count -> count > 0).count();
    }
  }

  final Margin first;
  final Margin second;

  /** The first code in the high half of each, and the second in the low half, sorted. */
  private final long[] pairs;

  private int cells;
  private double tiedInBoth;

  CrossTable(Values a, Values b) {
    pairs =
        IntStream.range(0, a.codes.length)
            .filter(row -> a.codes[row] != Values.MISSING && b.codes[row] != Values.MISSING)
            .mapToLong(row -> (long) a.codes[row] << Integer.SIZE | b.codes[row])
            .sorted()
            .toArray();
    first = new Margin(new int[a.kinds()]);
    second = new Margin(new int[b.kinds()]);
    for (int i = 0, run = 0; i < pairs.length; i++) {
      first.counts[(int) (pairs[i] >> Integer.SIZE)]++;
      second.counts[(int) pairs[i]]++;
      run = i > 0 && pairs[i] == pairs[i - 1] ? run + 1 : 0;
      cells += run == 0 ? 1 : 0;
      tiedInBoth += run;
    }
  }

  int rows() {
    return pairs.length;
  }

  boolean isOneToOne() {
    return cells == first.kinds() && cells == second.kinds();
  }

  /** Whether the second never falls as the first rises, or never rises. */
  boolean isMonotone() {
    boolean rising = true;
    boolean falling = true;
    int lowestBefore = Integer.MAX_VALUE;
    for (int start = 0, end = 0; start < pairs.length; start = end) {
      while (end < pairs.length && pairs[end] >> Integer.SIZE == pairs[start] >> Integer.SIZE) {
        end++;
      }
      rising &= start == 0 || (int) pairs[start] >= (int) pairs[start - 1];
      falling &= (int) pairs[end - 1] <= lowestBefore;
      lowestBefore = (int) pairs[start];
    }
    return rising || falling;
  }

  /** Of the pairs of rows that differ in one column, the share that differ in the other too. */
  double resolvedShare(Margin margin) {
    double all = 0.5 * rows() * (rows() - 1.0);
    return (all - tied(first) - tied(second) + tiedInBoth) / (all - tied(margin));
  }

  /** The logarithm of the number of ways to shuffle the column that has fewer. */
  double logArrangements() {
    return Math.min(logArrangements(first), logArrangements(second));
  }

  /** The same, but for a match of groups, whose labels are free. */
  double surpriseOfGroups() {
    return logArrangements() - logFactorial(first.kinds());
  }

  private double logArrangements(Margin margin) {
    return logFactorial(rows())
        - Arrays.stream(margin.counts)
            .filter(n -> n > 1)
            .mapToDouble(CrossTable::logFactorial)
            .sum();
  }

  private static double logFactorial(int n) {
    return Gamma.logGamma(n + 1.0);
  }

  private static double tied(Margin margin) {
    return Arrays.stream(margin.counts).mapToDouble(n -> 0.5 * n * (n - 1.0)).sum();
  }
}
