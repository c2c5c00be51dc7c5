package org.fmcit.baselines.internal.trees;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.fmcit.Seed;
import org.fmcit.internal.Interrupts;

/**
 * Boosting on presorted features. A node is a range in each feature's list of rows, and a split
 * divides those ranges without disturbing their order. Trees are not kept: the held-out rows go
 * down each tree while it grows.
 */
final class JavaEnsemble implements Ensemble {
  private final List<Feature> features;
  private final double[] targets;
  private final TreeOptions options;
  private final UniformRandomProvider random;
  private final double[] margins;
  private final double[] gradients;
  private final double[] hessians;
  private final SplitSearch search;

  /** The features; the first {@code sampled.length} of them serve the present tree. */
  private final int[] chosen;

  /** For each feature of the present tree, the rows that take part, in its order. */
  private final int[][] sampled;

  private final int[] everyRow;
  private final int[] spare;

  /** For each row, 1 if the division under way sends it to the back, otherwise 0. */
  private final byte[] sides;

  JavaEnsemble(List<Feature> features, double[] targets, TreeOptions options, Seed seed) {
    this.features = features;
    this.targets = targets;
    this.options = options;
    int rows = features.get(0).values().length;
    int columns = Math.max(1, (int) (options.columnShare() * features.size()));
    random = seed.random();
    margins = new double[rows];
    gradients = new double[targets.length];
    hessians = new double[targets.length];
    search = new SplitSearch(gradients, hessians, isLogistic() ? 0.25 : 1);
    chosen = IntStream.range(0, features.size()).toArray();
    sampled = new int[columns][targets.length];
    everyRow = IntStream.range(0, rows).toArray();
    spare = new int[rows];
    sides = new byte[rows];
  }

  @Override
  public void grow(int trees) {
    for (int tree = 0; tree < trees; tree++) {
      Interrupts.check();
      if (sampled.length < chosen.length) {
        ArraySampler.shuffle(random, chosen);
        Arrays.sort(chosen, 0, sampled.length);
      }
      drawRows();
      int rows = 0;
      for (int i = 0; i < sampled.length; i++) {
        rows = copyFront(features.get(chosen[i]).descending(), sampled[i]);
      }
      growNode(0, rows, 0, everyRow.length, options.depth());
    }
  }

  @Override
  public double[] margins() {
    return margins.clone();
  }

  private boolean isLogistic() {
    return options.loss() == TreeOptions.Loss.LOGISTIC;
  }

  private void drawRows() {
    boolean logistic = isLogistic();
    double share = options.rowShare();
    for (int row = 0; row < targets.length; row++) {
      sides[row] = (byte) (share < 1 ? signBit(share - random.nextDouble()) : 0);
      double predicted = logistic ? 1 / (1 + Math.exp(-margins[row])) : margins[row];
      gradients[row] = predicted - targets[row];
      // Rounded as in XGBoost: it decides whether four rows near margin zero may form a leaf.
      hessians[row] = logistic ? (float) (predicted * (1 - predicted)) : 1;
    }
  }

  /** Grows the node with these ranges of the sampled rows and of all rows. */
  private void growNode(int from, int to, int everyFrom, int everyTo, int depthLeft) {
    search.enter(sampled[0], from, to);
    for (int i = 0; i < sampled.length && depthLeft > 0 && search.isSplittable(); i++) {
      search.scan(chosen[i], sampled[i], features.get(chosen[i]).values());
    }
    if (search.feature() < 0) {
      double step = options.rate() * search.leaf();
      for (int i = everyFrom; i < everyTo; i++) {
        margins[everyRow[i]] += step;
      }
      return;
    }
    double[] values = features.get(search.feature()).values();
    double threshold = search.threshold();
    for (int i = everyFrom; i < everyTo; i++) {
      sides[everyRow[i]] = (byte) signBit(values[everyRow[i]] - threshold);
    }
    int everyMiddle = divide(everyRow, everyFrom, everyTo);
    int middle = divide(sampled[0], from, to);
    // Leaves need their rows in only one order.
    for (int i = 1; i < sampled.length && depthLeft > 1; i++) {
      divide(sampled[i], from, to);
    }
    growNode(from, middle, everyFrom, everyMiddle, depthLeft - 1);
    growNode(middle, to, everyMiddle, everyTo, depthLeft - 1);
  }

  // The three helpers below avoid branches, which would be mispredicted half of the time.

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private int copyFront(int[] rows, int[] target) {
    int count = 0;
    for (int row : rows) {
      target[count] = row;
      count += 1 - sides[row];
    }
    return count;
  }

  private int divide(int[] rows, int from, int to) {
    int back = 0;
    for (int i = from; i < to; i++) {
      int row = rows[i];
      rows[i - back] = row;
      spare[back] = row;
      back += sides[row];
    }
    System.arraycopy(spare, 0, rows, to - back, back);
    return to - back;
  }
}
