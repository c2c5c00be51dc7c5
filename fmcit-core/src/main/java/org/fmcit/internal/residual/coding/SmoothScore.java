package org.fmcit.internal.residual.coding;

/**
 * Normal scores as a smooth function of the raw value: a monotone cubic (Fritsch and Butland 1984)
 * through the scores of a dozen values.
 *
 * <p>The exact scores carry the sampling error of every rank. Both ends of a query would share that
 * error, which looks like dependence once the conditions explain most of both.
 */
final class SmoothScore {
  private static final double KNOT_SPACING = 0.5;
  private static final int MOST_KNOTS = 32;

  private final double[] values = new double[MOST_KNOTS];
  private final double[] scores = new double[MOST_KNOTS];
  private int knots;

  private SmoothScore(Sorted sorted, float[] quantiles) {
    int last = sorted.distinct() - 1;
    for (int run = 0; run <= last; run++) {
      int place = sorted.runs()[run];
      double score = quantiles[place + sorted.runLength(run) / 2];
      boolean apart = knots == 0 || sorted.values()[place] > values[knots - 1];
      if (apart && (run == 0 || run == last || score >= scores[knots - 1] + KNOT_SPACING)) {
        values[knots] = sorted.values()[place];
        scores[knots++] = score;
      }
    }
  }

  /** The score at each place. */
  static double[] of(Sorted sorted, float[] quantiles) {
    return new SmoothScore(sorted, quantiles).evaluate(sorted.values());
  }

  private double[] evaluate(double[] rising) {
    double[] smooth = new double[rising.length];
    int place = 0;
    for (int piece = 0; piece + 1 < knots; piece++) {
      double width = values[piece + 1] - values[piece];
      double rise = scores[piece + 1] - scores[piece];
      double leaving = slope(piece) * width - rise;
      double arriving = rise - slope(piece + 1) * width;
      for (; place < rising.length && rising[place] <= values[piece + 1]; place++) {
        double t = (rising[place] - values[piece]) / width;
        smooth[place] = scores[piece] + t * rise + t * (1 - t) * ((1 - t) * leaving + t * arriving);
      }
    }
    return smooth;
  }

  /** A weighted harmonic mean of the chords on both sides, which keeps the curve rising. */
  private double slope(int knot) {
    if (knot == 0 || knot == knots - 1) {
      return chord(Math.max(0, knot - 1));
    }
    double before = values[knot] - values[knot - 1];
    double after = values[knot + 1] - values[knot];
    return 3
        * (before + after)
        / ((2 * after + before) / chord(knot - 1) + (after + 2 * before) / chord(knot));
  }

  private double chord(int piece) {
    return (scores[piece + 1] - scores[piece]) / (values[piece + 1] - values[piece]);
  }
}
