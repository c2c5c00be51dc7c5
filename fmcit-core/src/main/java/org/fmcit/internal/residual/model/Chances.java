package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.CodedColumn;
import org.fmcit.internal.residual.coding.ConditionSet;

/**
 * The law of a discrete column given a set, as a tree of yes-or-no questions. The answers along a
 * row's path are independent given the set and the path so far, so each split is a binary problem
 * of its own (Lancaster 1949; Fox 2016, on nested dichotomies).
 *
 * @param places for each row, the place of its class among the tree's leaves
 * @param classes the number of leaves
 * @param ordered whether the leaves stand in the column's own order
 * @param odds at each depth, every row's fitted odds of the upper part; empty if the set's cells
 *     say all that there is to say
 */
public record Chances(int[] places, int classes, boolean ordered, Split root, List<float[]> odds) {
  /** A class is given away if fewer of its rows than this could pass for another class. */
  private static final double LITTLE_OVERLAP = 10;

  /** They must also be less than this share of its rows. */
  private static final double LITTLE_SHARE = 0.12;

  /** Fits a column of at least two classes. */
  public static Chances fit(CodedColumn column, ConditionSet set, Algebra algebra) {
    return new SplitFitting(column, set, algebra).run();
  }

  /** The indicators of the classes that the covariates all but give away. */
  public List<float[]> givenAway() {
    if (odds.isEmpty()) {
      return List.of();
    }
    double[] overlaps = new double[classes];
    int[] counts = new int[classes];
    for (int row = 0; row < places.length; row++) {
      overlaps[places[row]] += 1 - ownChance(row);
      counts[places[row]]++;
    }
    List<float[]> indicators = new ArrayList<>();
    for (int place = 0; place < classes; place++) {
      if (overlaps[place] < Math.min(LITTLE_OVERLAP, LITTLE_SHARE * counts[place])) {
        float[] indicator = new float[places.length];
        for (int row = 0; row < places.length; row++) {
          indicator[row] = places[row] == place ? 1 : 0;
        }
        indicators.add(indicator);
      }
    }
    // The indicator of a second class of two says nothing new.
    return classes == 2 && indicators.size() == 2 ? indicators.subList(0, 1) : indicators;
  }

  private double ownChance(int row) {
    double chance = 1;
    for (Split split = root; split != null; ) {
      boolean upper = places[row] >= split.boundary();
      float odd = odds.get(split.depth())[row];
      chance *= (upper ? odd : 1) / (1 + odd);
      split = upper ? split.upper() : split.lower();
    }
    return chance;
  }

  /** About the bytes that the chances of this column hold for each row. */
  public static int bytesPerRow(CodedColumn column) {
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(column.classes().size());
    return Float.BYTES * (2 + depth);
  }
}
