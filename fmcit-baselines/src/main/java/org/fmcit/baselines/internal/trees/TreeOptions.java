package org.fmcit.baselines.internal.trees;

/**
 * How trees are grown. The rest is as XGBoost's defaults: an L2 penalty of 1 on the leaves, and a
 * hessian sum of at least 1 in each child. Margins start at zero.
 *
 * @param depth the most splits on a path
 * @param rate the factor on each tree's leaves
 * @param rowShare the chance that a row takes part in a tree
 * @param columnShare the share of the features that a tree may use, rounded down to at least one
 */
public record TreeOptions(Loss loss, int depth, double rate, double rowShare, double columnShare) {
  /** What the trees minimise. */
  public enum Loss {
    /** Targets are 0 or 1, and a margin is the log-odds of 1. */
    LOGISTIC,
    /** A margin is the predicted target. */
    SQUARED
  }
}
