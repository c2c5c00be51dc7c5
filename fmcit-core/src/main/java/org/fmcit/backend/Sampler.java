package org.fmcit.backend;

/** A network with its list of {@link Step}s, ready to run. It is safe for several threads. */
@FunctionalInterface
public interface Sampler {
  /** Runs every step on every row and returns the final states, row after row. */
  float[] run(Draw draw);
}
