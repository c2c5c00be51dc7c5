package org.fmcit.search.internal.order.data;

import org.fmcit.internal.linalg.Algebra;

/** Arithmetic on features, each an array over the rows. */
public final class Dots {
  private final Algebra algebra;

  Dots(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Sets {@code out[i * bCount + j]} to the inner product of {@code a[i]} and {@code b[j]}. */
  public void of(float[][] a, int aCount, float[][] b, int bCount, double[] out) {
    if (aCount > 0 && bCount > 0) {
      algebra.dots(a, 0, aCount, b, 0, bCount, a[0].length, out);
    }
  }

  public double of(float[] a, float[] b) {
    double[] out = new double[1];
    of(new float[][] {a}, 1, new float[][] {b}, 1, out);
    return out[0];
  }

  /** Sets {@code out} to the product of two features, less a constant. */
  public static void multiply(float[] a, float[] b, float less, float[] out) {
    for (int row = 0; row < out.length; row++) {
      out[row] = a[row] * b[row] - less;
    }
  }
}
