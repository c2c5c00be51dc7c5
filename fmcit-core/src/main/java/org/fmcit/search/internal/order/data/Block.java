package org.fmcit.search.internal.order.data;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Centred features that enter a model together. Products are kept as their two factors, since a
 * search tries far more of them than would fit in memory.
 */
public final class Block {
  private static final float[][] NONE = {};

  final float[][] features;
  final float[][] cofactors;
  final ConcurrentMap<Block, double[]> covariances = new ConcurrentHashMap<>();
  private final int[] sizes;

  private Block(float[][] features, float[][] cofactors, int[] sizes) {
    this.features = features;
    this.cofactors = cofactors;
    this.sizes = sizes;
  }

  static Block of(float[][] features, int[] sizes) {
    return new Block(features, NONE, sizes);
  }

  /** Each feature of the first list times the one at its place in the second. */
  static Block ofProducts(float[][] first, float[][] second, int[] sizes) {
    return new Block(first, second, sizes);
  }

  public boolean isProduct() {
    return cofactors.length > 0;
  }

  public int width() {
    return features.length;
  }

  /** The numbers of leading features that make a term, ascending. The array is shared. */
  public int[] sizes() {
    return sizes;
  }
}
