package org.fmcit.internal.residual.model;

import java.util.Arrays;

/**
 * A curve of a column on an index, as a cubic spline with evenly spaced knots (Eilers and Marx
 * 1996). The index is first squeezed by asinh, so that its outliers take few of the knots.
 *
 * @param values the curve at each row
 * @param slopes its derivative by the index
 * @param degrees the number of its coefficients
 */
record Link(float[] values, float[] slopes, int degrees) {
  private static final int ORDER = 4;
  private static final double PIECES_PER_CUBE_ROOT = 1.5;
  private static final int MOST_PIECES = 40;
  private static final int SAMPLED_FOR_QUARTILES = 200;

  /** On second differences: just enough to bridge pieces without rows. */
  private static final double PENALTY = 1e-4;

  static Link fit(float[] index, float[] response) {
    int rows = index.length;
    int pieces = (int) Math.min(MOST_PIECES, PIECES_PER_CUBE_ROOT * Math.cbrt(rows));
    float[] slopes = new float[rows];
    double[] places = places(index, pieces, slopes);
    int size = pieces + ORDER - 1;
    double[][] band = roughness(size);
    double[] coefficients = new double[size];
    double[] basis = new double[ORDER];
    for (int row = 0; row < rows; row++) {
      int piece = (int) places[row];
      splines(places[row] - piece, basis);
      for (int i = 0; i < ORDER; i++) {
        coefficients[piece + i] += basis[i] * response[row];
        for (int j = i; j < ORDER; j++) {
          band[piece + i][j - i] += basis[i] * basis[j];
        }
      }
    }
    solve(band, coefficients);
    float[] values = new float[rows];
    for (int row = 0; row < rows; row++) {
      int at = (int) places[row];
      double t = places[row] - at;
      double first = coefficients[at + 1] - coefficients[at];
      double second = coefficients[at + 2] - coefficients[at + 1] - first;
      double third = coefficients[at + 3] - coefficients[at + 2] - first - 2 * second;
      double start = coefficients[at + 1] + second / 6;
      double slope = first + second / 2;
      values[row] = (float) (start + t * (slope + t * (second / 2 + t * third / 6)));
      slopes[row] *= (float) (slope + t * (second + t * third / 2));
    }
    return new Link(values, slopes, size);
  }

  /** Each row's place among the knots; its derivative by the index goes to {@code slopes}. */
  private static double[] places(float[] index, int pieces, float[] slopes) {
    float[] sample = new float[Math.min(index.length, SAMPLED_FOR_QUARTILES)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = index[(int) ((long) i * index.length / sample.length)];
    }
    Arrays.sort(sample);
    double middle = sample[sample.length / 2];
    double unit = Math.max(1e-6, sample[sample.length * 9 / 10] - sample[sample.length / 10]);
    double[] places = new double[index.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < index.length; row++) {
      double value = (index[row] - middle) / unit;
      double root = Math.sqrt(1 + value * value);
      places[row] = Math.copySign(Math.log(Math.abs(value) + root), value);
      slopes[row] = (float) (1 / (unit * root));
      low = places[row] < low ? places[row] : low;
      high = places[row] > high ? places[row] : high;
    }
    double scale = pieces * (1 - 1e-9) / Math.max(1e-9, high - low);
    for (int row = 0; row < index.length; row++) {
      places[row] = (places[row] - low) * scale;
      slopes[row] *= (float) scale;
    }
    return places;
  }

  private static void splines(double t, double[] into) {
    double rest = 1 - t;
    into[0] = rest * rest * rest / 6;
    into[1] = 2.0 / 3 - t * t * (1 - t / 2);
    into[2] = 2.0 / 3 - rest * rest * (1 - rest / 2);
    into[3] = t * t * t / 6;
  }

  /** The penalty's matrix: each row holds the diagonal entry and the three to its right. */
  private static double[][] roughness(int size) {
    double[][] band = new double[size][ORDER];
    double[] difference = {1, -2, 1};
    for (int start = 0; start + difference.length <= size; start++) {
      for (int i = 0; i < difference.length; i++) {
        band[start + i][0] += 1e-12;
        for (int j = i; j < difference.length; j++) {
          band[start + i][j - i] += PENALTY * difference[i] * difference[j];
        }
      }
    }
    return band;
  }

  /** Gauss's elimination within the band. */
  private static void solve(double[][] band, double[] values) {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      for (int below = 1; below < ORDER && i + below < size; below++) {
        double ratio = band[i][below] / band[i][0];
        values[i + below] -= ratio * values[i];
        for (int j = below; j < ORDER; j++) {
          band[i + below][j - below] -= ratio * band[i][j];
        }
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = 1; j < ORDER && i + j < size; j++) {
        values[i] -= band[i][j] * values[i + j];
      }
      values[i] /= band[i][0];
    }
  }
}
