package org.fmcit.search.internal.order.screen;

import java.util.Arrays;
import org.fmcit.Context;
import org.fmcit.search.internal.order.data.Dots;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;

/** The correlations between the leading features of all columns. */
final class Correlations {
  private static final int AMOUNT_FEATURES = 4;
  private static final int CATEGORY_FEATURES = 12;

  // The triangle of this many features takes 200 MB. Wider tables get fewer features a column.
  private static final int MAX_FEATURES = 10_000;

  // Two panels of features stay in the cache while they are multiplied.
  private static final int PANEL = 48;

  private final int rows;
  private final int[] starts;
  private final float[][] triangle;

  Correlations(Sample sample, Context context) {
    rows = sample.rows();
    starts = new int[sample.columns() + 1];
    int most = Math.max(1, MAX_FEATURES / sample.columns());
    for (int column = 0; column < sample.columns(); column++) {
      Variable variable = sample.variable(column);
      int wanted = variable.isCountable() ? CATEGORY_FEATURES : AMOUNT_FEATURES;
      starts[column + 1] =
          starts[column] + Math.min(variable.basis().width(), Math.min(wanted, most));
    }
    int count = starts[sample.columns()];
    float[][] features = new float[count][];
    double[] scales = new double[count];
    for (int column = 0; column < sample.columns(); column++) {
      Variable variable = sample.variable(column);
      System.arraycopy(
          sample.features(variable.basis()), 0, features, starts[column], width(column));
      Arrays.fill(scales, starts[column], starts[column + 1], 1 / Math.sqrt(variable.observed()));
    }
    triangle = new float[count][];
    context.forEach(
        (count + PANEL - 1) / PANEL, panel -> fill(sample.dots(), panel * PANEL, features, scales));
  }

  private void fill(Dots dots, int top, float[][] features, double[] scales) {
    int height = Math.min(PANEL, features.length - top);
    float[][] down = Arrays.copyOfRange(features, top, top + height);
    for (int i = top; i < top + height; i++) {
      triangle[i] = new float[top + height];
    }
    double[] sums = new double[PANEL * PANEL];
    for (int left = 0; left <= top; left += PANEL) {
      int width = Math.min(PANEL, features.length - left);
      dots.of(down, height, Arrays.copyOfRange(features, left, left + width), width, sums);
      for (int i = 0; i < height; i++) {
        for (int j = 0; j < width; j++) {
          triangle[top + i][left + j] =
              (float) (sums[i * width + j] * scales[top + i] * scales[left + j]);
        }
      }
    }
  }

  int rows() {
    return rows;
  }

  int columns() {
    return starts.length - 1;
  }

  /** The number of a column's first feature. */
  int start(int column) {
    return starts[column];
  }

  int width(int column) {
    return starts[column + 1] - starts[column];
  }

  double between(int feature, int other) {
    return feature >= other ? triangle[feature][other] : triangle[other][feature];
  }

  /** The strength of the dependence between two columns, given nothing. */
  double strength(int a, int b) {
    int late = Math.max(a, b);
    int early = Math.min(a, b);
    if (a == b || width(a) == 0 || width(b) == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double all = 0;
    for (int i = starts[late]; i < starts[late + 1]; i++) {
      float[] row = triangle[i];
      for (int j = starts[early]; j < starts[early + 1]; j++) {
        all += row[j] * row[j];
      }
    }
    double first = between(starts[a], starts[b]);
    return Math.max(strength(first * first, 1), strength(all, width(a) * width(b)));
  }

  /**
   * Puts sums of any number k of squared correlations on one scale: √χ² − √k. By chance it exceeds
   * 1.6 about once in 100 and 2.3 about once in 1,000, whatever k is.
   */
  double strength(double squares, int count) {
    return Math.sqrt(rows * squares) - Math.sqrt(count);
  }
}
