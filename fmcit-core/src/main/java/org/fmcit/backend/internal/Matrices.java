package org.fmcit.backend.internal;

/** The fast single-precision product, for the tests' own algebra. Matrices hold row after row. */
public final class Matrices {
  private static final Kernels KERNELS = JavaBackend.bestKernels();

  private Matrices() {}

  /** The next width that the products accept. */
  public static int paddedWidth(int columns) {
    return Product.pad(columns, KERNELS.lanes());
  }

  /** Sets c to the transpose of a times b, over their first rows. */
  public static void cross(int rows, float[] a, int aWidth, float[] b, int bWidth, float[] c) {
    KERNELS.multiply(new Product(aWidth, bWidth, rows, 1, aWidth, bWidth, bWidth), a, b, c);
  }

  /** Adds a partial result to sums in double precision. */
  public static void accumulate(float[] part, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += part[i];
    }
  }

  /** Sets c to a times b. Both a and c need room for the rows rounded up to a multiple of four. */
  public static void multiply(int rows, float[] a, int aWidth, float[] b, int bWidth, float[] c) {
    int padded = Product.pad(rows, Product.TILE_ROWS);
    KERNELS.multiply(new Product(padded, bWidth, aWidth, aWidth, 1, bWidth, bWidth), a, b, c);
  }
}
