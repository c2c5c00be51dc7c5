package org.fmcit.internal.linalg;

/** Lets the tests of other packages call the tile that only long columns choose. */
public final class WideTiles {
  private WideTiles() {}

  public static void runIfUsed(Routines routines, float[] a, double[] sums) {
    if (routines.floatLanes() >= 2 * VectorWideDots.LANES) {
      VectorWideDots.tile(a, a, a, a, a, sums);
    }
  }
}
