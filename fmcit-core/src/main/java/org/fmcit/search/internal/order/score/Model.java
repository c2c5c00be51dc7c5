package org.fmcit.search.internal.order.score;

/** A family of conditional laws of one column, indexed by sets of terms. */
interface Model {
  /** The sizes that a term's parent or pair may take, ascending; none if it cannot enter. */
  int[] sizes(int term);

  Fit fit(Terms terms);

  /** Whether a pair may bring in a column that is not yet a parent. */
  default boolean seeksPartners() {
    return false;
  }

  /** The fit of one set of terms. */
  interface Fit {
    /** The log-likelihood less the terms' charges, up to a constant of the model. */
    double score();

    /** Something to estimate changes with. It may be large, and is not kept. */
    Estimator estimator();

    /** What the allowed parents add by setting the spread, and those that do. */
    default Choice spread(long allowed) {
      return Choice.NOTHING;
    }
  }

  /** Estimates cheaply how a fit's score would change. */
  interface Estimator {
    /**
     * Sets {@code gains[i]} to the change were the term's parent or pair to take {@code sizes[i]},
     * for each size above its present one.
     */
    void estimate(int term, int present, int[] sizes, double[] gains);
  }
}
