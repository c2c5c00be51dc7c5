package org.fmcit.internal.linalg;

/**
 * The shape of C = A B. Either the rows or the columns of A are contiguous.
 *
 * @param rows the rows of A and C, a multiple of {@link #TILE_ROWS}
 * @param columns the columns of B and C, a multiple of {@link Routines#floatLanes}
 * @param depth the columns of A and the rows of B
 * @param aDown the distance between the rows of A
 * @param aAcross the distance between the columns of A
 */
public record Product(
    int rows, int columns, int depth, int aDown, int aAcross, int bStride, int cStride) {
  public static final int TILE_ROWS = 4;

  /** The smallest multiple of {@code unit} that is at least {@code size}. */
  public static int pad(int size, int unit) {
    return (size + unit - 1) / unit * unit;
  }
}
