package org.fmcit.backend;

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
}
