package org.fmcit.search.internal.order.score;

import java.util.function.ToDoubleFunction;

/** A family of conditional laws of one column, indexed by sets of terms. */
interface Model {
  /** The sizes that a term's parent or pair may take, ascending; none if it cannot enter. */
  int[] sizes(int term);

  Fit fit(Terms terms);

  Pairs pairs();

  /** The pairs of columns that may have a term. */
  enum Pairs {
    NONE,
    OF_PARENTS,
    OF_ANY_CANDIDATES
  }

  /** The fit of one set of terms. */
  interface Fit {
    /** The log-likelihood less the terms' charges, up to a constant of the model. */
    double score();

    /** Something to estimate changes with. It may be large, and is not kept. */
    Estimator estimator();

    /** For subsets of the terms, a low estimate of how far the score would fall. */
    default ToDoubleFunction<Terms> losses() {
      return smaller -> 0;
    }

    /** What a richer noise adds, and which of the allowed parents set its spread. */
    default Gain noise(long allowed) {
      return Gain.NOTHING;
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
