package org.fmcit.internal;

/**
 * One p-value from a table of squared normal scores, whose rows and columns rise in degree. Three
 * nested corners are tested, of 1, 2 x 2 and all entries, so that smooth dependence pays for few
 * degrees of freedom. The smallest of the three p-values is referred to its own null law.
 */
public final class NestedSquares {
  /**
   * For 1, 4 and 16 degrees of freedom, P(smallest p at most m) = 1 - (1 - m)^k. These are k, by
   * quadrature, at sqrt(-ln m) = 0, 0.25, 0.5 and so on. It tends to 3.
   */
  private static final double[] EFFECTIVE_TESTS = {
    2.341, 2.249, 2.216, 2.212, 2.236, 2.284, 2.352, 2.434, 2.52, 2.602, 2.673, 2.733, 2.782, 2.82,
    2.85, 2.874, 2.894
  };

  private static final double STEP = 0.25;

  private NestedSquares() {}

  /**
   * The p-value.
   *
   * @param sums the sum over each corner
   * @param degrees the number of entries in each corner that were not dropped
   */
  public static double pValue(double[] sums, int[] degrees) {
    double smallest = 1;
    int distinct = 0;
    for (int part = 0; part < sums.length; part++) {
      if (degrees[part] > (part == 0 ? 0 : degrees[part - 1])) {
        distinct++;
        smallest = Math.min(smallest, Tails.chiSquared(degrees[part], sums[part]));
      }
    }
    boolean tabulated = degrees[0] == 1 && degrees[1] == 4 && degrees[2] == 16;
    // Elsewhere Sidak's rule is a little conservative, as nested sums are positively dependent.
    return sidak(smallest, tabulated ? effectiveTests(smallest) : Math.max(1, distinct));
  }

  /** The chance that the smallest of so many independent p-values is at most p. */
  public static double sidak(double p, double tests) {
    return -Math.expm1(tests * Math.log1p(-p));
  }

  private static double effectiveTests(double smallest) {
    double position = Math.sqrt(Math.abs(Math.log(smallest))) / STEP;
    int last = EFFECTIVE_TESTS.length - 1;
    if (position >= last) {
      return 3 - (3 - EFFECTIVE_TESTS[last]) * Math.pow(last / position, 4);
    }
    int below = (int) position;
    return EFFECTIVE_TESTS[below]
        + (position - below) * (EFFECTIVE_TESTS[below + 1] - EFFECTIVE_TESTS[below]);
  }

  /** The sum of the top left corner of a table. */
  public static double corner(double[][] squares, int rows, int columns) {
    double sum = 0;
    for (int a = 0; a < rows; a++) {
      for (int b = 0; b < columns; b++) {
        sum += squares[a][b];
      }
    }
    return sum;
  }
}
