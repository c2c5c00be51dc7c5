package org.fmcit.search.internal.order.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.search.internal.order.data.Triangle;

/**
 * Picks, one by one, the column that depends most on a target given those already picked. That
 * finds the target's neighbours and the other parents of its children.
 */
final class ForwardSelection {
  // What is left of a feature below this variance is rounding error.
  private static final double EXHAUSTED = 1e-4;

  private final Correlations correlations;
  private final int[] columns;
  private final int[] starts;
  private final int[] features;
  private final boolean[] picked;
  // Each picked feature's covariances with all, once the earlier ones are projected out.
  private final List<double[]> directions = new ArrayList<>();
  private final double[][] within;
  private final double[][] withTarget;

  ForwardSelection(Correlations correlations, int target, int[] pool) {
    this.correlations = correlations;
    columns = new int[pool.length + 1];
    columns[0] = target;
    System.arraycopy(pool, 0, columns, 1, pool.length);
    starts = new int[columns.length + 1];
    for (int c = 0; c < columns.length; c++) {
      starts[c + 1] = starts[c] + correlations.width(columns[c]);
    }
    features = new int[starts[columns.length]];
    picked = new boolean[columns.length];
    within = new double[columns.length][];
    withTarget = new double[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      for (int i = 0; i < width(c); i++) {
        features[starts[c] + i] = correlations.start(columns[c]) + i;
      }
      within[c] = block(c, c);
      withTarget[c] = block(c, 0);
    }
  }

  private int width(int c) {
    return starts[c + 1] - starts[c];
  }

  private double[] block(int a, int b) {
    double[] block = new double[width(a) * width(b)];
    for (int i = 0; i < width(a); i++) {
      for (int j = 0; j < width(b); j++) {
        block[i * width(b) + j] =
            correlations.between(features[starts[a] + i], features[starts[b] + j]);
      }
    }
    return block;
  }

  /** At most {@code limit} columns whose strength passed the threshold, in the order picked. */
  int[] select(double threshold, int limit) {
    int[] chosen = new int[limit];
    int count = 0;
    while (count < limit) {
      double[] target = within[0].clone();
      Triangle.factor(target, width(0), EXHAUSTED);
      int best = 0;
      double strongest = threshold;
      for (int c = 1; c < columns.length; c++) {
        double strength = picked[c] ? threshold : strength(c, target);
        if (strength > strongest) {
          strongest = strength;
          best = c;
        }
      }
      if (best == 0) {
        break;
      }
      chosen[count++] = columns[best];
      pick(best);
    }
    return Arrays.copyOf(chosen, count);
  }

  /** Takes the first columns of the pool as given. */
  ForwardSelection given(int count) {
    for (int c = 1; c <= count; c++) {
      pick(c);
    }
    return this;
  }

  private void pick(int c) {
    picked[c] = true;
    for (int feature = starts[c]; feature < starts[c + 1]; feature++) {
      projectOut(feature);
    }
  }

  private double strength(int c, double[] target) {
    int height = width(c);
    int width = width(0);
    double[] own = within[c].clone();
    Triangle.factor(own, height, EXHAUSTED);
    double[] partial = withTarget[c].clone();
    double all = 0;
    double ofFirst = 0;
    for (int i = 0; i < height; i++) {
      Triangle.forward(target, width, partial, i * width);
      for (int j = 0; j < width; j++) {
        double rest = partial[i * width + j];
        for (int k = 0; k < i; k++) {
          rest -= own[i * height + k] * partial[k * width + j];
        }
        rest /= own[i * height + i];
        partial[i * width + j] = rest;
        all += rest * rest;
      }
      ofFirst += partial[i * width] * partial[i * width];
    }
    return Math.max(
        correlations.strength(partial[0] * partial[0], 1),
        Math.max(
            correlations.strength(ofFirst, height), correlations.strength(all, height * width)));
  }

  private void projectOut(int feature) {
    double[] direction = new double[features.length];
    for (int f = 0; f < direction.length; f++) {
      direction[f] = correlations.between(features[feature], features[f]);
    }
    for (double[] earlier : directions) {
      double shared = earlier[feature];
      for (int f = 0; f < direction.length; f++) {
        direction[f] -= shared * earlier[f];
      }
    }
    if (direction[feature] < EXHAUSTED) {
      return;
    }
    double scale = 1 / Math.sqrt(direction[feature]);
    for (int f = 0; f < direction.length; f++) {
      direction[f] *= scale;
    }
    directions.add(direction);
    for (int c = 0; c < columns.length; c++) {
      if (!picked[c]) {
        subtract(direction, c, c, within[c]);
        subtract(direction, c, 0, withTarget[c]);
      }
    }
  }

  private void subtract(double[] direction, int a, int b, double[] block) {
    int at = 0;
    for (int i = starts[a]; i < starts[a + 1]; i++) {
      for (int j = starts[b]; j < starts[b + 1]; j++) {
        block[at++] -= direction[i] * direction[j];
      }
    }
  }
}
