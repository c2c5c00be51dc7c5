package org.fmcit.internal.linalg;

import java.util.Arrays;
import org.fmcit.Context;

/**
 * Dense algebra in both precisions, on the loops that the backend chose. It is safe for several
 * threads. Single-precision matrices are bare arrays that hold row after row; double-precision ones
 * are a {@link Matrix}.
 */
public final class Algebra {
  private final Routines routines;

  /** A backend that decides the algebra of the tests too. */
  public interface Chooser {
    Algebra algebra();
  }

  private Algebra(Routines routines) {
    this.routines = routines;
  }

  /** The choice of the context's backend. A backend that makes none gets the fastest algebra. */
  public static Algebra of(Context context) {
    return context.backend() instanceof Chooser chooser ? chooser.algebra() : fastest();
  }

  /** Needs no incubator module and no time to warm up. */
  public static Algebra plain() {
    return new Algebra(new PlainRoutines());
  }

  /** On the Vector API, unless there is a {@link VectorSupport#obstacle}. */
  public static Algebra fastest() {
    // The incubator module is touched only when the vector class is first used.
    return VectorSupport.obstacle().isEmpty() ? new Algebra(VectorRoutines.create()) : plain();
  }

  /** The innermost loops. */
  public Routines routines() {
    return routines;
  }

  /** The next width that the single-precision products accept. */
  public int paddedWidth(int columns) {
    return Product.pad(columns, routines.floatLanes());
  }

  /**
   * Sets c to the transpose of a times b, over their first rows. The width of a is a multiple of
   * four, and that of b is {@linkplain #paddedWidth padded}.
   */
  public void cross(int rows, float[] a, int aWidth, float[] b, int bWidth, float[] c) {
    routines.multiply(new Product(aWidth, bWidth, rows, 1, aWidth, bWidth, bWidth), a, b, c);
  }

  /**
   * Sets c to a times b, whose width is {@linkplain #paddedWidth padded}. Both a and c need room
   * for the rows rounded up to a multiple of four.
   */
  public void multiply(int rows, float[] a, int aWidth, float[] b, int bWidth, float[] c) {
    int padded = Product.pad(rows, Product.TILE_ROWS);
    routines.multiply(new Product(padded, bWidth, aWidth, aWidth, 1, bWidth, bWidth), a, b, c);
  }

  /**
   * Sets {@code out}, row after row, to the inner products of some columns of a with some of b,
   * over their first rows. A product is the same, bit for bit, wherever and in whichever order its
   * two columns are given. No column needs padding.
   */
  public void dots(
      float[][] a, int aFrom, int aTo, float[][] b, int bFrom, int bTo, int rows, double[] out) {
    int aCount = aTo - aFrom;
    int bCount = bTo - bFrom;
    Arrays.fill(out, 0, aCount * bCount, 0);
    if (Dots.tiles(aCount, bCount) <= Dots.tiles(bCount, aCount)) {
      Dots.add(routines, a, aFrom, aCount, bCount, b, bFrom, bCount, 1, rows, out);
    } else {
      Dots.add(routines, b, bFrom, bCount, 1, a, aFrom, aCount, bCount, rows, out);
    }
  }

  /** Adds a partial result to sums in double precision. */
  public static void accumulate(float[] part, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += part[i];
    }
  }

  /** Double-precision products, for one thread. */
  public Multiplier multiplier() {
    return new Multiplier(routines);
  }

  /** Double-precision factorisations and solves, for one thread. */
  public Cholesky cholesky() {
    return new Cholesky(routines);
  }
}
