package org.fmcit.backend.internal;

/**
 * All kernels make a normal value alike. A counter is hashed to 23 bits, which give x in (-1, 1).
 * The normal quantile of (x + 1) / 2 is x times a polynomial in sqrt(-log2(1 - x^2)), a form due to
 * Giles (2010). The polynomials are least-squares fits: the error is 0.0002 within three deviations
 * and 0.003 at the extreme, 5.3.
 */
public final class NoiseConstants {
  /** The multipliers of MurmurHash3's finaliser. */
  public static final int MIX1 = 0x85ebca6b;

  public static final int MIX2 = 0xc2b2ae35;

  /** log2(1 + f) / f on [0, 1], highest power first. */
  static final float[] LOG2 = {
    -0.034145119f, 0.14460447f, -0.30097314f, 0.46799722f, -0.72017068f, 1.4426686f
  };

  /** Highest power first. */
  static final float[] QUANTILE = {
    5.229555e-05f,
    -0.0010155671f,
    0.0077851127f,
    -0.02926649f,
    0.054575347f,
    -0.051862283f,
    0.036252722f,
    0.21622102f,
    0.0014442405f,
    1.253269f
  };

  static final int MANTISSA = 0x007fffff;
  static final int BITS_OF_ONE = 0x3f800000;
  static final int BITS_OF_TWO = 0x40000000;

  /** Half the spacing of x: it centres the grid, so that x is never -1. */
  public static final float HALF_STEP = 0x1p-23f;

  private NoiseConstants() {}

  public static float[] log2() {
    return LOG2.clone();
  }

  public static float[] quantile() {
    return QUANTILE.clone();
  }
}
