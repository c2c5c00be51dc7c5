package org.fmcit.search.internal.order.score;

import org.fmcit.search.internal.order.data.Block;

/** A fitted h(y): a combination of a block's leading features that leaves a variance of 1. */
final class Response {
  final Block block;

  /** The share of the rows in each feature's piece of h. */
  final double[] shares;

  final double[] slopes;

  Response(Block block, double[] shares, double[] slopes) {
    this.block = block;
    this.shares = shares;
    this.slopes = slopes;
  }
}
