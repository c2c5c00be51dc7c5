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

  void relu(float[] values, int count);

  /** Replaces the values by their SiLU and stores its derivative. */
  void silu(float[] values, float[] slopes, int from, int to);

  /** Zeroes the gradient wherever the output of ReLU is zero. */
  void gate(float[] gradient, float[] outputs, int count);

  void adam(Parameters parameters, AdamStep step);

  /**
   * Standard normal values, each a function of the key and of {@code counters[i] + shift} alone.
   */
  void normal(long key, int[] counters, int shift, float[] out);

  /** x = weights[0] x + weights[1] a + weights[2] b + weights[3] c. */
  void combine(float[] weights, float[] x, float[] a, float[] b, float[] c, int from, int to);
}
