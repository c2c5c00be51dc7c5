package org.fmcit.internal.linalg;

import static jdk.incubator.vector.VectorOperators.F2D;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Routines#wideDots} on the Vector API. It needs vectors of four doubles. */
final class VectorWideDots {
  static final int LANES = 4;

  private static final int TILE = 4;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_128;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_256;

  /** See {@link VectorTypes}. */
  private static final Class<? extends FloatVector> FLOAT =
      FLOATS.vectorType().asSubclass(FloatVector.class);

  private static final Class<? extends DoubleVector> DOUBLE =
      DOUBLES.vectorType().asSubclass(DoubleVector.class);

  private VectorWideDots() {}

  static void of(List<float[]> columns, float[] b, double[] out) {
    double[] sums = new double[TILE * LANES];
    int last = columns.size() - 1;
    for (int first = 0; first <= last; first += TILE) {
      // A tile at the edge repeats its last column.
      tile(
          columns.get(first),
          columns.get(Math.min(last, first + 1)),
          columns.get(Math.min(last, first + 2)),
          columns.get(Math.min(last, first + 3)),
          b,
          sums);
      for (int j = first, at = 0; j <= last && at < sums.length; j++, at += LANES) {
        for (int row = b.length - b.length % LANES; row < b.length; row++) {
          sums[at] += (double) columns.get(j)[row] * b[row];
        }
        out[j] = sums[at] + sums[at + 1] + sums[at + 2] + sums[at + 3];
      }
    }
  }

  /** A product of two floats is exact as a double, so fusing it with the sum changes no bit. */
  static void tile(float[] a0, float[] a1, float[] a2, float[] a3, float[] b, double[] sums) {
    DoubleVector zero = DOUBLE.cast(DoubleVector.zero(DOUBLES));
    DoubleVector c0 = zero;
    DoubleVector c1 = zero;
    DoubleVector c2 = zero;
    DoubleVector c3 = zero;
    for (int row = 0; row + LANES <= b.length; row += LANES) {
      FloatVector narrow = FLOAT.cast(FloatVector.fromArray(FLOATS, b, row));
      DoubleVector wide = DOUBLE.cast(narrow.convertShape(F2D, DOUBLES, 0));
      narrow = FLOAT.cast(FloatVector.fromArray(FLOATS, a0, row));
      c0 = DOUBLE.cast(narrow.convertShape(F2D, DOUBLES, 0)).fma(wide, DOUBLE.cast(c0));
      narrow = FLOAT.cast(FloatVector.fromArray(FLOATS, a1, row));
      c1 = DOUBLE.cast(narrow.convertShape(F2D, DOUBLES, 0)).fma(wide, DOUBLE.cast(c1));
      narrow = FLOAT.cast(FloatVector.fromArray(FLOATS, a2, row));
      c2 = DOUBLE.cast(narrow.convertShape(F2D, DOUBLES, 0)).fma(wide, DOUBLE.cast(c2));
      narrow = FLOAT.cast(FloatVector.fromArray(FLOATS, a3, row));
      c3 = DOUBLE.cast(narrow.convertShape(F2D, DOUBLES, 0)).fma(wide, DOUBLE.cast(c3));
    }
    DOUBLE.cast(c0).intoArray(sums, 0);
    DOUBLE.cast(c1).intoArray(sums, LANES);
    DOUBLE.cast(c2).intoArray(sums, 2 * LANES);
    DOUBLE.cast(c3).intoArray(sums, 3 * LANES);
  }
}
