package org.fmcit.baselines.internal.trees;

/** A sum of trees while it is being fitted, for one thread. */
public interface Ensemble extends AutoCloseable {
  /** Adds this many trees. */
  void grow(int trees);

  /** The sum of the trees on every row: the training rows, then the held-out ones. */
  double[] margins();

  /** Frees native memory. */
  @Override
  default void close() {}
}
