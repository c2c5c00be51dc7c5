package org.fmcit.internal.linalg;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The tile of {@link Dots}. Vectors of four lanes take two passes; none has more than eight. */
final class VectorDots {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() < Dots.LANES
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_256;

  /** See {@link VectorTypes}. */
  private static final Class<? extends FloatVector> FLOAT =
      FLOATS.vectorType().asSubclass(FloatVector.class);

  static final int WIDTH = FLOATS.length();

  private VectorDots() {}

  /** Writes the sums of {@link #WIDTH} lanes, the first of which is {@code lane}. */
  static void tile(
      float[] a0,
      float[] a1,
      float[] a2,
      float[] a3,
      float[] b0,
      float[] b1,
      int from,
      int to,
      int lane,
      float[] sums) {
    FloatVector zero = FLOAT.cast(FloatVector.zero(FLOATS));
    FloatVector c00 = zero;
    FloatVector c01 = zero;
    FloatVector c10 = zero;
    FloatVector c11 = zero;
    FloatVector c20 = zero;
    FloatVector c21 = zero;
    FloatVector c30 = zero;
    FloatVector c31 = zero;
    for (int row = from + lane; row < to; row += Dots.LANES) {
      FloatVector left = FLOAT.cast(FloatVector.fromArray(FLOATS, b0, row));
      FloatVector right = FLOAT.cast(FloatVector.fromArray(FLOATS, b1, row));
      FloatVector a = FLOAT.cast(FloatVector.fromArray(FLOATS, a0, row));
      c00 = a.fma(left, FLOAT.cast(c00));
      c01 = a.fma(right, FLOAT.cast(c01));
      a = FLOAT.cast(FloatVector.fromArray(FLOATS, a1, row));
      c10 = a.fma(left, FLOAT.cast(c10));
      c11 = a.fma(right, FLOAT.cast(c11));
      a = FLOAT.cast(FloatVector.fromArray(FLOATS, a2, row));
      c20 = a.fma(left, FLOAT.cast(c20));
      c21 = a.fma(right, FLOAT.cast(c21));
      a = FLOAT.cast(FloatVector.fromArray(FLOATS, a3, row));
      c30 = a.fma(left, FLOAT.cast(c30));
      c31 = a.fma(right, FLOAT.cast(c31));
    }
    FLOAT.cast(c00).intoArray(sums, lane);
    FLOAT.cast(c01).intoArray(sums, lane + Dots.LANES);
    FLOAT.cast(c10).intoArray(sums, lane + 2 * Dots.LANES);
    FLOAT.cast(c11).intoArray(sums, lane + 3 * Dots.LANES);
    FLOAT.cast(c20).intoArray(sums, lane + 4 * Dots.LANES);
    FLOAT.cast(c21).intoArray(sums, lane + 5 * Dots.LANES);
    FLOAT.cast(c30).intoArray(sums, lane + 6 * Dots.LANES);
    FLOAT.cast(c31).intoArray(sums, lane + 7 * Dots.LANES);
  }
}
