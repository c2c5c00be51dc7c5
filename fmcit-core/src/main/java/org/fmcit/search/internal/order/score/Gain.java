package org.fmcit.search.internal.order.score;

/**
 * What some parents add to a score.
 *
 * @param score in log-likelihood, net of charges
 * @param parents their places in the column's list of candidates, as bits
 */
record Gain(double score, long parents) {
  static final Gain NOTHING = new Gain(0, 0);
}
