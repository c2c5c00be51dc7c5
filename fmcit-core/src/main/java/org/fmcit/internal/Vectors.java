package org.fmcit.internal;

import java.util.Arrays;

/** Loops over whole columns. Sums are taken in double precision. */
public final class Vectors {
  private Vectors() {}

  public static double dot(float[] a, float[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int row = 0;
    // Four sums keep the processor's adders busy.
    for (; row + 3 < a.length; row += 4) {
      first += (double) a[row] * b[row];
      second += (double) a[row + 1] * b[row + 1];
      third += (double) a[row + 2] * b[row + 2];
      fourth += (double) a[row + 3] * b[row + 3];
    }
    for (; row < a.length; row++) {
      first += (double) a[row] * b[row];
    }
    return first + second + third + fourth;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double mean(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The mean square about the mean. */
  public static double variance(float[] values) {
    double mean = mean(values);
    return Math.max(0, dot(values, values) / values.length - mean * mean);
  }

  public static float[] product(float[] a, float[] b) {
    float[] product = new float[a.length];
    for (int row = 0; row < a.length; row++) {
      product[row] = a[row] * b[row];
    }
    return product;
  }

  public static float[] quotient(float[] a, float[] b) {
    float[] quotient = new float[a.length];
    for (int row = 0; row < a.length; row++) {
      quotient[row] = a[row] / b[row];
    }
    return quotient;
  }

  public static float[] difference(float[] a, float[] b) {
    float[] difference = new float[a.length];
    for (int row = 0; row < a.length; row++) {
      difference[row] = a[row] - b[row];
    }
    return difference;
  }

  /** Adds a multiple of the terms to the sums. */
  public static void add(float[] sums, float factor, float[] terms) {
    for (int row = 0; row < terms.length; row++) {
      sums[row] += factor * terms[row];
    }
  }

  public static float[] constant(int rows, float value) {
    float[] column = new float[rows];
    Arrays.fill(column, value);
    return column;
  }

  public static float[] select(float[] values, int[] rows) {
    float[] selected = new float[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = values[rows[i]];
    }
    return selected;
  }

  /**
   * The Chebyshev polynomials of degree 1 and up. Those of cos(a) are cos(ka); those of a rank
   * become Legendre's once they are orthonormalised. The first is the given array itself.
   */
  public static float[][] chebyshev(float[] values, int degree) {
    float[][] polynomials = new float[degree][];
    float[] before = degree > 1 ? constant(values.length, 1) : values;
    float[] current = values;
    for (int k = 0; k < degree; k++) {
      polynomials[k] = current;
      if (k + 1 < degree) {
        float[] next = new float[values.length];
        for (int row = 0; row < next.length; row++) {
          next[row] = 2 * values[row] * current[row] - before[row];
        }
        before = current;
        current = next;
      }
    }
    return polynomials;
  }
}
