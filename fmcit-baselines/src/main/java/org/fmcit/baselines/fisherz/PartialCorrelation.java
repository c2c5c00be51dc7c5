package org.fmcit.baselines.fisherz;

import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.Tails;

/** Answers Fisher-Z queries by eliminating the conditions from a block of correlations. */
final class PartialCorrelation implements FittedTest {
  /** A column with no more than this share of its variance left is determined by the others. */
  private static final double DETERMINED = 1e-12;

  private static final double LARGEST = 1 - 0x1p-52;

  private final Correlations correlations;
  private final int rows;

  PartialCorrelation(Correlations correlations, int rows) {
    this.correlations = correlations;
    this.rows = rows;
  }

  @Override
  public TestResult test(Query query) {
    // A fixed order makes the answer symmetric in X and Y to the last bit.
    int x = Math.min(query.x(), query.y());
    int y = Math.max(query.x(), query.y());
    int[] given = query.given();
    return given.length <= 2 ? givenFew(x, y, given) : givenMany(x, y, given);
  }

  /** The steps of {@link #givenMany} written out: nearly all queries of a wide search end here. */
  private TestResult givenFew(int x, int y, int[] given) {
    double xy = correlations.get(x, y);
    if (given.length == 0) {
      return result(xy, 1, 1, 0);
    }
    double xa = correlations.get(x, given[0]);
    double ya = correlations.get(y, given[0]);
    double xx = 1 - xa * xa;
    double yy = 1 - ya * ya;
    xy -= xa * ya;
    if (given.length == 2) {
      double ab = correlations.get(given[0], given[1]);
      double bb = 1 - ab * ab;
      if (bb > DETERMINED) {
        double xb = correlations.get(x, given[1]) - xa * ab;
        double yb = correlations.get(y, given[1]) - ya * ab;
        return result(xy - xb * yb / bb, xx - xb * xb / bb, yy - yb * yb / bb, 2);
      }
    }
    return result(xy, xx, yy, 1);
  }

  private TestResult givenMany(int x, int y, int[] given) {
    int size = given.length + 2;
    int[] columns = new int[size];
    columns[0] = x;
    columns[1] = y;
    System.arraycopy(given, 0, columns, 2, given.length);
    double[] block = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        block[i * size + j] = correlations.get(columns[i], columns[j]);
      }
      block[i * size + i] = 1;
    }
    int used = 0;
    for (int last = size - 1; last >= 2; last--) {
      double pivot = block[last * size + last];
      if (pivot > DETERMINED) {
        used++;
        for (int i = 0; i < last; i++) {
          double slope = block[last * size + i] / pivot;
          for (int j = 0; j <= i; j++) {
            block[i * size + j] -= slope * block[last * size + j];
          }
        }
      }
    }
    return result(block[size], block[0], block[size + 1], used);
  }

  private TestResult result(double xy, double xx, double yy, int conditions) {
    int freedom = rows - conditions - 3;
    if (freedom <= 0 || xx <= DETERMINED || yy <= DETERMINED) {
      return TestResult.of(0, 1, rows);
    }
    double r = Math.min(LARGEST, Math.abs(xy) / Math.sqrt(xx * yy));
    double statistic = Math.sqrt(freedom) * 0.5 * Math.log((1 + r) / (1 - r));
    return TestResult.of(statistic, Tails.twoSidedNormal(statistic), rows);
  }
}
