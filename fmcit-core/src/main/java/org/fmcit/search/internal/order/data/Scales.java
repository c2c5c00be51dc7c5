package org.fmcit.search.internal.order.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scales besides its own on which an amount may act as a line.
 *
 * <p>An effect's scale is bent at one price in every DAG. Were a cause's scale to cost a whole
 * curve for each of its effects, the search would save those by making a skewed cause an effect.
 *
 * @param all one standardised feature for each scale
 * @param logarithm the one of them that is the logarithm, if any is
 */
@SuppressWarnings("ArrayRecordComponent") // The search reads it in its inner loop.
record Scales(Block[] all, @Nullable Block logarithm) {
  static final Scales NONE = new Scales(new Block[0], null);

  // A scale whose squared correlation with an earlier one is above this would add only chance.
  private static final double LOG_ALIKE = 0.995;
  private static final double SCORE_ALIKE = 0.98;

  /** The logarithm of a positive column and the normal scores, as far as they differ. */
  static Scales of(Levels levels, double[] values, double[] normalScores) {
    List<double[]> known = new ArrayList<>(List.of(values));
    List<Block> blocks = new ArrayList<>();
    Block logarithm = null;
    if (values[0] > 0) {
      double[] logs = Arrays.stream(values).map(Math::log).toArray();
      if (likeness(levels, logs, known) < LOG_ALIKE) {
        logarithm = new Basis(levels).with(logs).toBlock();
        blocks.add(logarithm);
        known.add(logs);
      }
    }
    if (likeness(levels, normalScores, known) < SCORE_ALIKE) {
      blocks.add(new Basis(levels).with(normalScores).toBlock());
    }
    return new Scales(blocks.toArray(Block[]::new), logarithm);
  }

  /** The largest squared correlation of a function of the levels with any of some others. */
  private static double likeness(Levels levels, double[] function, List<double[]> others) {
    double[] a = levels.centred(function);
    double most = 0;
    for (double[] other : others) {
      double[] b = levels.centred(other);
      double shared = levels.meanProduct(a, b);
      most = Math.max(most, shared * shared / levels.meanProduct(a, a) / levels.meanProduct(b, b));
    }
    return most;
  }
}
