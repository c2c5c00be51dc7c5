package org.fmcit.backend.internal;

import org.fmcit.internal.linalg.Algebra;

/** The hot loops. Every count and range is a multiple of {@link #lanes}. */
interface Kernels {
  String name();

  /** The products of training, and of the tests that run on this backend. */
  Algebra algebra();

  default int lanes() {
    return algebra().routines().floatLanes();
  }

  /** The rows that {@link #layer} takes at once. */
  default int blockRows() {
    return 2 * lanes();
  }

  /** Applies a layer to a block of rows that is held feature after feature. */
  void layer(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out);

  /** Replaces the values by their SiLU and stores its derivative. */
  void silu(float[] values, float[] slopes, int from, int to);

  /**
   * Standard normal values, each a function of the key and of {@code counters[i] + shift} alone.
   */
  void normal(long key, int[] counters, int shift, float[] out);
}
