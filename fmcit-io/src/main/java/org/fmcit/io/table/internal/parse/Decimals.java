package org.fmcit.io.table.internal.parse;

import java.math.BigInteger;

/**
 * Rounds a decimal number to the nearest double without making a string of it, which would take
 * most of the time of reading a table of 17-digit numbers.
 */
final class Decimals {
  /** Up to this many digits fit an unsigned long. */
  static final int MOST_DIGITS = 19;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final int PRECISION = 53;
  private static final int MOST_DECIMALS = 48;

  /** 10⁻ᵏ is LEADING[k], unsigned and rounded down to 64 bits, times two to the SHIFTS[k]. */
  private static final long[] LEADING = new long[MOST_DECIMALS + 1];

  private static final int[] SHIFTS = new int[MOST_DECIMALS + 1];

  static {
    BigInteger power = BigInteger.ONE;
    for (int k = 1; k <= MOST_DECIMALS; k++) {
      power = power.multiply(BigInteger.TEN);
      SHIFTS[k] = -(power.bitLength() + Long.SIZE - 1);
      LEADING[k] = BigInteger.ONE.shiftLeft(-SHIFTS[k]).divide(power).longValue();
    }
  }

  private Decimals() {}

  /** The unsigned digits times ten to the scale, or NaN if that takes a slower method. */
  static double round(long digits, int scale) {
    if (digits >>> PRECISION == 0 && Math.abs(scale) < POWERS.length) {
      // One rounding of two exact operands is the correct rounding (Clinger, 1990).
      return scale < 0 ? digits / POWERS[-scale] : digits * POWERS[scale];
    }
    return digits != 0 && scale < 0 && -scale <= MOST_DECIMALS
        ? divide(digits, -scale)
        : Double.NaN;
  }

  /**
   * The first step of Eisel and Lemire's method. The leading 64 bits of the product fall short of
   * the true value by less than 2, which decides the rounding unless they lie at a midpoint.
   */
  private static double divide(long digits, int decimals) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long left = digits << zeros;
    long right = LEADING[decimals];
    // Both factors have their top bit set, which the signed product takes for a minus.
    long product = Math.multiplyHigh(left, right) + left + right;
    int spare = Long.SIZE - PRECISION - Long.numberOfLeadingZeros(product);
    long rest = product & ((1L << spare) - 1);
    long half = 1L << (spare - 1);
    if (rest == half - 1 || rest == half) {
      return Double.NaN;
    }
    long rounded = (product >>> spare) + (rest > half ? 1 : 0);
    long exponent = spare + Long.SIZE + SHIFTS[decimals] - zeros;
    return rounded * Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << (PRECISION - 1));
  }
}
