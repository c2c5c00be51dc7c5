package org.fmcit.internal.linalg;

/** Lets the tests of other packages call the tiles that only AVX-512 chooses. */
public final class TallTiles {
  private TallTiles() {}

  public static void runBoth(float[] a, float[] b, float[] c) {
    VectorTallTiles.alongRows(a, 0, 4, b, 0, 4, 32, c, 0, 32);
    VectorTallTiles.downColumns(a, 0, 8, b, 0, 4, 32, c, 0, 32);
  }
}
