package org.fmcit.backend;

import java.util.List;

/** A network with its list of {@link Step}s, ready to run. It is safe for several threads. */
@FunctionalInterface
public interface Sampler {
  /**
   * Runs every step on every row and returns the final states, row after row.
   *
   * @throws IllegalArgumentException from the built-in backends, if the clamped coordinates do not
   *     ascend or lie outside the state
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  float[] run(Draw draw);

  /**
   * What {@link #run} gives for each draw; by default one after another. A device runs them
   * together, and receives an array that several of them share only once.
   */
  default List<float[]> runAll(List<Draw> draws) {
    return draws.stream().map(this::run).toList();
  }

  /**
   * The number of rows that callers should put into one call of {@link #runAll}, if they have as
   * many. It changes no result. The default, zero, asks for one draw at a time.
   */
  default int batchRows() {
    return 0;
  }
}
