package org.fmcit.backend;

/**
 * One training run, for one thread. The loss is the squared error, summed over the outputs and
 * averaged over the rows.
 */
public interface Trainer extends AutoCloseable {
  /** Takes one optimiser step and returns the loss before it. */
  double step(Batch batch);

  /** The loss of the averaged weights, without training. */
  double loss(Batch batch);

  /** A copy of the averaged weights. They start as the initial ones. */
  Network weights();

  /** Frees what a device holds. */
  @Override
  default void close() {}
}
