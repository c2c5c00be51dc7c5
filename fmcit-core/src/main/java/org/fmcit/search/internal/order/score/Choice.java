package org.fmcit.search.internal.order.score;

/**
 * The parents that a column takes.
 *
 * @param score the gain over having none, in log-likelihood and net of charges
 * @param parents their places in the column's list of candidates, as bits
 */
public record Choice(double score, long parents) {
  static final Choice NOTHING = new Choice(0, 0);

  Choice plus(Choice other) {
    return new Choice(score + other.score, parents | other.parents);
  }
}
