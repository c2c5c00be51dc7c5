package org.fmcit.baselines.gcm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.baselines.internal.trees.Booster;
import org.fmcit.baselines.internal.trees.Ensemble;
import org.fmcit.baselines.internal.trees.Feature;
import org.fmcit.baselines.internal.trees.TreeOptions;
import org.fmcit.internal.Ranks;

/** Least-squares boosting whose depth and number of trees are chosen by cross-validation. */
record Regression(Booster booster, int folds, int mostTrees, double rate) {
  private static final int[] DEPTHS = {1, 3, 4, 5, 6};

  /** The search over trees ends after this many that brought no improvement. */
  private static final int PATIENCE = 10;

  /** A table with its held-out rows last. */
  private record Fold(List<Feature> features, double[] training, double[] heldOut) {
    static Fold of(double[] target, double[][] inputs, int[] rows, int trainingRows) {
      double[] ordered = Columns.select(target, rows);
      return new Fold(
          Arrays.stream(inputs)
              .map(input -> new Feature(Columns.select(input, rows), trainingRows))
              .toList(),
          Arrays.copyOf(ordered, trainingRows),
          Arrays.copyOfRange(ordered, trainingRows, rows.length));
    }

    double rootMeanSquaredError(double[] margins) {
      double sum = 0;
      for (int i = 0; i < heldOut.length; i++) {
        double error = heldOut[i] - margins[training.length + i];
        sum += error * error;
      }
      return Math.sqrt(sum / heldOut.length);
    }
  }

  private record Choice(int depth, int trees, double error) {}

  /** The in-sample residuals of a standardised target. */
  double[] residuals(double[] target, double[][] inputs, Seed seed, Context context) {
    int rows = target.length;
    int[] order = Ranks.permutation(rows, seed);
    List<Fold> parts =
        IntStream.range(0, folds).mapToObj(k -> fold(target, inputs, order, k)).toList();
    Choice[] choices = new Choice[DEPTHS.length];
    context.forEach(DEPTHS.length, i -> choices[i] = validate(parts, DEPTHS[i], seed, context));
    Choice best =
        Arrays.stream(choices).min(Comparator.comparingDouble(Choice::error)).orElseThrow();
    Fold all = Fold.of(target, inputs, PermutationSampler.natural(rows), rows);
    try (Ensemble model = start(all, best.depth(), seed)) {
      model.grow(best.trees());
      double[] fitted = model.margins();
      return IntStream.range(0, rows).mapToDouble(row -> target[row] - fitted[row]).toArray();
    }
  }

  private Fold fold(double[] target, double[][] inputs, int[] order, int number) {
    int from = (int) ((long) order.length * number / folds);
    int to = (int) ((long) order.length * (number + 1) / folds);
    int[] rotated = new int[order.length];
    Arrays.setAll(rotated, i -> order[(to + i) % order.length]);
    return Fold.of(target, inputs, rotated, order.length - (to - from));
  }

  private Choice validate(List<Fold> parts, int depth, Seed seed, Context context) {
    List<Ensemble> models = new ArrayList<>();
    try {
      parts.forEach(part -> models.add(start(part, depth, seed)));
      Choice best = new Choice(depth, 0, Double.POSITIVE_INFINITY);
      for (int trees = 1; trees <= Math.min(mostTrees, best.trees() + PATIENCE); trees++) {
        context.checkCancelled();
        double error = 0;
        for (int k = 0; k < folds; k++) {
          models.get(k).grow(1);
          error += parts.get(k).rootMeanSquaredError(models.get(k).margins());
        }
        if (error < best.error()) {
          best = new Choice(depth, trees, error);
        }
      }
      return best;
    } finally {
      models.forEach(Ensemble::close);
    }
  }

  private Ensemble start(Fold fold, int depth, Seed seed) {
    TreeOptions options = new TreeOptions(TreeOptions.Loss.SQUARED, depth, rate, 1, 1);
    return booster.start(fold.features(), fold.training(), options, seed);
  }
}
