package org.fmcit.internal.linalg;

/**
 * Inner products of columns that are stored apart. Each product is summed in {@link #LANES}
 * interleaved single-precision sums, which move to double precision after every chunk of rows. So
 * it depends on nothing but its two columns: not on their places, their order or the vector width.
 */
final class Dots {
  static final int LANES = 8;

  /** A tile holds the products of this many tall columns with two wide ones. */
  static final int TALL = 4;

  /** Six columns of this length fit the first-level cache. */
  private static final int CHUNK = 1024;

  private static final ThreadLocal<float[]> SUMS =
      ThreadLocal.withInitial(() -> new float[2 * TALL * LANES]);

  private Dots() {}

  static int tiles(int tallCount, int wideCount) {
    return Product.pad(tallCount, TALL) / TALL * ((wideCount + 1) / 2);
  }

  /**
   * Adds the product of tall column t and wide column w to {@code out[t * tallStep + w *
   * wideStep]}.
   */
  static void add(
      Routines routines,
      float[][] tall,
      int tallFrom,
      int tallCount,
      int tallStep,
      float[][] wide,
      int wideFrom,
      int wideCount,
      int wideStep,
      int rows,
      double[] out) {
    float[] sums = SUMS.get();
    int last = tallFrom + tallCount - 1;
    for (int from = 0; from < rows; from += CHUNK) {
      int to = Math.min(rows, from + CHUNK);
      int whole = to - (to - from) % LANES;
      for (int i = 0; i < tallCount; i += TALL) {
        int first = tallFrom + i;
        for (int j = 0; j < wideCount; j += 2) {
          // A tile at the edge repeats its last column.
          routines.dotTile(
              tall[first],
              tall[Math.min(last, first + 1)],
              tall[Math.min(last, first + 2)],
              tall[Math.min(last, first + 3)],
              wide[wideFrom + j],
              wide[wideFrom + Math.min(wideCount - 1, j + 1)],
              from,
              whole,
              sums);
          for (int cell = 0; cell < 2 * TALL; cell++) {
            int t = i + cell / 2;
            int w = j + cell % 2;
            if (t < tallCount && w < wideCount) {
              out[t * tallStep + w * wideStep] +=
                  total(sums, cell * LANES)
                      + remainder(tall[tallFrom + t], wide[wideFrom + w], whole, to);
            }
          }
        }
      }
    }
  }

  private static double total(float[] sums, int at) {
    float low = (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
    float high = (sums[at + 4] + sums[at + 5]) + (sums[at + 6] + sums[at + 7]);
    return (double) low + high;
  }

  private static double remainder(float[] a, float[] b, int from, int to) {
    float sum = 0;
    for (int row = from; row < to; row++) {
      sum += a[row] * b[row];
    }
    return sum;
  }
}
