package org.fmcit.search.internal.order.score;

/** The terms that a column takes in each of its models, and the parents and score that result. */
public final class Choice {
  final GrowShrink.Node[] nodes;
  private final double score;
  private final long parents;

  Choice(GrowShrink.Node[] nodes, double score, long parents) {
    this.nodes = nodes;
    this.score = score;
    this.parents = parents;
  }

  /** The gain over having no parents, in log-likelihood and net of charges. */
  public double score() {
    return score;
  }

  /** The parents' places in the column's list of candidates, as bits. */
  public long parents() {
    return parents;
  }
}
