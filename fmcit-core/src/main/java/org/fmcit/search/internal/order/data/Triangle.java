package org.fmcit.search.internal.order.data;

/**
 * Cholesky factors of tiny matrices, in place and without allocation: a search makes millions. A
 * matrix holds row after row, and only its lower triangle is used.
 */
public final class Triangle {
  private Triangle() {}

  /** Replaces a by L, where a = L Lᵀ. No squared pivot falls below the floor. */
  public static void factor(double[] a, int size, double floor) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = a[i * size + j] - dot(a, i * size, a, j * size, j);
        a[i * size + j] = i == j ? Math.sqrt(Math.max(rest, floor)) : rest / a[j * size + j];
      }
    }
  }

  /** Replaces the vector that starts at {@code x[from]} by L⁻¹ times it. */
  public static void forward(double[] factor, int size, double[] x, int from) {
    for (int i = 0; i < size; i++) {
      x[from + i] = (x[from + i] - dot(factor, i * size, x, from, i)) / factor[i * size + i];
    }
  }

  /** The same for consecutive vectors, three at a time so that their sums overlap. */
  public static void forwardAll(double[] factor, int size, double[] x, int count) {
    int done = 0;
    for (; done + 3 <= count; done += 3) {
      int a = done * size;
      int b = a + size;
      int c = b + size;
      for (int i = 0; i < size; i++) {
        double restA = x[a + i];
        double restB = x[b + i];
        double restC = x[c + i];
        for (int k = 0; k < i; k++) {
          double entry = factor[i * size + k];
          restA -= entry * x[a + k];
          restB -= entry * x[b + k];
          restC -= entry * x[c + k];
        }
        double scale = 1 / factor[i * size + i];
        x[a + i] = restA * scale;
        x[b + i] = restB * scale;
        x[c + i] = restC * scale;
      }
    }
    for (; done < count; done++) {
      forward(factor, size, x, done * size);
    }
  }

  /** Replaces the vector that starts at {@code x[from]} by L⁻ᵀ times it. */
  public static void backward(double[] factor, int size, double[] x, int from) {
    for (int i = size - 1; i >= 0; i--) {
      double solved = x[from + i] / factor[i * size + i];
      x[from + i] = solved;
      for (int j = 0; j < i; j++) {
        x[from + j] -= solved * factor[i * size + j];
      }
    }
  }

  /** The inner product of two stretches of this length. */
  public static double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[aFrom + k] * b[bFrom + k];
    }
    return sum;
  }
}
