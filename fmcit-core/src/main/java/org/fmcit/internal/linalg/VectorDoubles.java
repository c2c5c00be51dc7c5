package org.fmcit.internal.linalg;

import static org.fmcit.internal.linalg.Routines.LOWEST_EXPONENT;
import static org.fmcit.internal.linalg.Routines.TILE_ROWS;
import static org.fmcit.internal.linalg.VectorTypes.Others.DOUBLE;
import static org.fmcit.internal.linalg.VectorTypes.Others.LONG;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The double-precision loops of {@link Routines} on the Vector API, at any vector width.
 *
 * <p>The API's own EXP and COS round differently once they are compiled, so a result would depend
 * on how warm the JVM is. The polynomials here do not.
 */
final class VectorDoubles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Adding this rounds to a whole number and leaves that number in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final double[] EXP_SERIES = new double[14];
  private static final double[] COSINE_SERIES = new double[15];
  private static final Routines REMAINDER = new PlainRoutines();

  static {
    EXP_SERIES[0] = 1;
    for (int k = 1; k < EXP_SERIES.length; k++) {
      EXP_SERIES[k] = EXP_SERIES[k - 1] / k;
    }
    COSINE_SERIES[0] = 1;
    for (int k = 1; k < COSINE_SERIES.length; k++) {
      COSINE_SERIES[k] = -COSINE_SERIES[k - 1] * 4 * Math.PI * Math.PI / (2 * k * (2 * k - 1));
    }
  }

  /**
   * The JIT does not unroll a loop with so long a step. Unrolled, a tile's sums leave the
   * registers.
   */
  private static final int LONG_STEP = 1024;

  private VectorDoubles() {}

  static int tileColumns() {
    return 2 * LANES;
  }

  /** Twelve sums, two loads and a broadcast fit the sixteen registers of AVX2. */
  static void tile(int depth, double[] a, int fromA, double[] b, int fromB, double[] out) {
    DoubleVector zero = DOUBLE.cast(DoubleVector.zero(SPECIES));
    DoubleVector left0 = zero;
    DoubleVector right0 = zero;
    DoubleVector left1 = zero;
    DoubleVector right1 = zero;
    DoubleVector left2 = zero;
    DoubleVector right2 = zero;
    DoubleVector left3 = zero;
    DoubleVector right3 = zero;
    DoubleVector left4 = zero;
    DoubleVector right4 = zero;
    DoubleVector left5 = zero;
    DoubleVector right5 = zero;
    for (int k = 0, i = fromA, j = fromB;
        k < depth * LONG_STEP;
        k += LONG_STEP, i += TILE_ROWS, j += 2 * LANES) {
      DoubleVector left = DOUBLE.cast(DoubleVector.fromArray(SPECIES, b, j));
      DoubleVector right = DOUBLE.cast(DoubleVector.fromArray(SPECIES, b, j + LANES));
      DoubleVector value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i]));
      left0 = value.fma(left, DOUBLE.cast(left0));
      right0 = value.fma(right, DOUBLE.cast(right0));
      value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i + 1]));
      left1 = value.fma(left, DOUBLE.cast(left1));
      right1 = value.fma(right, DOUBLE.cast(right1));
      value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i + 2]));
      left2 = value.fma(left, DOUBLE.cast(left2));
      right2 = value.fma(right, DOUBLE.cast(right2));
      value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i + 3]));
      left3 = value.fma(left, DOUBLE.cast(left3));
      right3 = value.fma(right, DOUBLE.cast(right3));
      value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i + 4]));
      left4 = value.fma(left, DOUBLE.cast(left4));
      right4 = value.fma(right, DOUBLE.cast(right4));
      value = DOUBLE.cast(DoubleVector.broadcast(SPECIES, a[i + 5]));
      left5 = value.fma(left, DOUBLE.cast(left5));
      right5 = value.fma(right, DOUBLE.cast(right5));
    }
    DOUBLE.cast(left0).intoArray(out, 0);
    DOUBLE.cast(right0).intoArray(out, LANES);
    DOUBLE.cast(left1).intoArray(out, 2 * LANES);
    DOUBLE.cast(right1).intoArray(out, 3 * LANES);
    DOUBLE.cast(left2).intoArray(out, 4 * LANES);
    DOUBLE.cast(right2).intoArray(out, 5 * LANES);
    DOUBLE.cast(left3).intoArray(out, 6 * LANES);
    DOUBLE.cast(right3).intoArray(out, 7 * LANES);
    DOUBLE.cast(left4).intoArray(out, 8 * LANES);
    DOUBLE.cast(right4).intoArray(out, 9 * LANES);
    DOUBLE.cast(left5).intoArray(out, 10 * LANES);
    DOUBLE.cast(right5).intoArray(out, 11 * LANES);
  }

  static void addTile(double scale, double[] tile, double[] c, int at, int stride) {
    DoubleVector factor = DOUBLE.cast(DoubleVector.broadcast(SPECIES, scale));
    for (int i = 0; i < TILE_ROWS; i++) {
      int row = at + i * stride;
      DOUBLE
          .cast(DoubleVector.fromArray(SPECIES, tile, 2 * i * LANES))
          .fma(factor, DOUBLE.cast(DoubleVector.fromArray(SPECIES, c, row)))
          .intoArray(c, row);
      DOUBLE
          .cast(DoubleVector.fromArray(SPECIES, tile, (2 * i + 1) * LANES))
          .fma(factor, DOUBLE.cast(DoubleVector.fromArray(SPECIES, c, row + LANES)))
          .intoArray(c, row + LANES);
    }
  }

  static void addRows(
      double[] weights,
      int count,
      double[] rows,
      int from,
      int stride,
      double[] out,
      int at,
      int length) {
    int j = 0;
    for (; j + 4 * LANES <= length; j += 4 * LANES) {
      DoubleVector sum0 = DOUBLE.cast(DoubleVector.fromArray(SPECIES, out, at + j));
      DoubleVector sum1 = DOUBLE.cast(DoubleVector.fromArray(SPECIES, out, at + j + LANES));
      DoubleVector sum2 = DOUBLE.cast(DoubleVector.fromArray(SPECIES, out, at + j + 2 * LANES));
      DoubleVector sum3 = DOUBLE.cast(DoubleVector.fromArray(SPECIES, out, at + j + 3 * LANES));
      for (int k = 0; k < count; k++) {
        DoubleVector weight = DOUBLE.cast(DoubleVector.broadcast(SPECIES, weights[k]));
        int start = from + k * stride + j;
        sum0 =
            weight.fma(
                DOUBLE.cast(DoubleVector.fromArray(SPECIES, rows, start)), DOUBLE.cast(sum0));
        sum1 =
            weight.fma(
                DOUBLE.cast(DoubleVector.fromArray(SPECIES, rows, start + LANES)),
                DOUBLE.cast(sum1));
        sum2 =
            weight.fma(
                DOUBLE.cast(DoubleVector.fromArray(SPECIES, rows, start + 2 * LANES)),
                DOUBLE.cast(sum2));
        sum3 =
            weight.fma(
                DOUBLE.cast(DoubleVector.fromArray(SPECIES, rows, start + 3 * LANES)),
                DOUBLE.cast(sum3));
      }
      DOUBLE.cast(sum0).intoArray(out, at + j);
      DOUBLE.cast(sum1).intoArray(out, at + j + LANES);
      DOUBLE.cast(sum2).intoArray(out, at + j + 2 * LANES);
      DOUBLE.cast(sum3).intoArray(out, at + j + 3 * LANES);
    }
    if (j < length) {
      REMAINDER.addRows(weights, count, rows, from + j, stride, out, at + j, length - j);
    }
  }

  static void squaredDistances(
      double[][] columns, int row, int from, int length, double[] out, int at) {
    int j = 0;
    for (; j + 2 * LANES <= length; j += 2 * LANES) {
      DoubleVector sum0 = DOUBLE.cast(DoubleVector.zero(SPECIES));
      DoubleVector sum1 = DOUBLE.cast(DoubleVector.zero(SPECIES));
      for (double[] column : columns) {
        DoubleVector centre = DOUBLE.cast(DoubleVector.broadcast(SPECIES, column[row]));
        DoubleVector difference0 =
            DOUBLE.cast(DoubleVector.fromArray(SPECIES, column, from + j)).sub(centre);
        DoubleVector difference1 =
            DOUBLE.cast(DoubleVector.fromArray(SPECIES, column, from + j + LANES)).sub(centre);
        sum0 = difference0.fma(difference0, DOUBLE.cast(sum0));
        sum1 = difference1.fma(difference1, DOUBLE.cast(sum1));
      }
      DOUBLE.cast(sum0).intoArray(out, at + j);
      DOUBLE.cast(sum1).intoArray(out, at + j + LANES);
    }
    REMAINDER.squaredDistances(columns, row, from + j, length - j, out, at + j);
  }

  /** With x = k ln 2 + r, the series of exp(r) gets k added to its binary exponent. */
  static void exp(double factor, double[] values, int from, int length) {
    int j = 0;
    for (; j + LANES <= length; j += LANES) {
      DoubleVector value = DOUBLE.cast(DoubleVector.fromArray(SPECIES, values, from + j));
      DoubleVector x = value.mul(factor).max(LOWEST_EXPONENT);
      DoubleVector rounded = x.mul(1 / (LN2_HIGH + LN2_LOW)).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector sum = DOUBLE.cast(DoubleVector.zero(SPECIES));
      for (int term = EXP_SERIES.length - 1; term >= 0; term--) {
        sum =
            DOUBLE.cast(sum).fma(r, DOUBLE.cast(DoubleVector.broadcast(SPECIES, EXP_SERIES[term])));
      }
      LongVector whole = LONG.cast(rounded.reinterpretAsLongs()).lanewise(VectorOperators.LSHL, 52);
      LongVector bits = LONG.cast(DOUBLE.cast(sum).reinterpretAsLongs()).add(whole);
      DOUBLE.cast(bits.reinterpretAsDoubles()).intoArray(values, from + j);
    }
    REMAINDER.exp(factor, values, from + j, length - j);
  }

  static void cosineOfTurns(double[] values) {
    int j = 0;
    for (; j + LANES <= values.length; j += LANES) {
      DoubleVector turns = DOUBLE.cast(DoubleVector.fromArray(SPECIES, values, j));
      DoubleVector part = turns.sub(turns.add(ROUNDER).sub(ROUNDER));
      // Beyond 2^51 turns the rounding fails, and the series must still stay in its range.
      DoubleVector square = part.mul(part).min(0.25);
      DoubleVector sum = DOUBLE.cast(DoubleVector.zero(SPECIES));
      for (int term = COSINE_SERIES.length - 1; term >= 0; term--) {
        sum =
            DOUBLE
                .cast(sum)
                .fma(square, DOUBLE.cast(DoubleVector.broadcast(SPECIES, COSINE_SERIES[term])));
      }
      DOUBLE.cast(sum).intoArray(values, j);
    }
    for (; j < values.length; j++) {
      values[j] = PlainRoutines.cosineOfTurns(values[j]);
    }
  }
}
