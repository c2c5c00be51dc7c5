package org.fmcit.search.internal.order.data;

import java.util.Arrays;

/**
 * The pieces of an increasing function of a column. Ramp k rises from 0 to 1 across piece k, so any
 * positive combination of the ramps is increasing. A ramp is linear in the value, or in its
 * logarithm if all values are positive.
 */
public final class Ramps {
  // The quantiles at which pieces meet. They crowd in the tails, where transformations bend most.
  private static final double[] KNOTS = {
    0.005, 0.02, 0.05, 0.1, 0.18, 0.28, 0.39, 0.5, 0.61, 0.72, 0.82, 0.9, 0.95, 0.98, 0.995
  };

  // A piece with fewer rows would fit its slope to their chance spacing.
  private static final double MIN_ROWS = 2;

  private final Block block;
  private final double[] shares;
  private final double lineLogLikelihood;
  private final double logarithmLogLikelihood;

  Ramps(Levels levels, double[] values) {
    boolean logarithmic = values[0] > 0;
    double[] scale = values.clone();
    double[] centred = levels.centred(values);
    double line = -Math.log(levels.meanProduct(centred, centred)) / 2;
    for (int k = 0; k < scale.length && logarithmic; k++) {
      scale[k] = Math.log(values[k]);
      line += scale[k] * levels.counts[k] / levels.observed;
    }
    double[] ends = ends(levels, scale);
    double[] centredScale = levels.centred(scale);
    double lengths = 0;
    float[][] features = new float[ends.length - 1][];
    shares = new double[features.length];
    double[] ramp = new double[scale.length];
    for (int piece = 0; piece < features.length; piece++) {
      double from = ends[piece];
      double to = ends[piece + 1];
      for (int k = 0; k < scale.length; k++) {
        double at = scale[k];
        ramp[k] = at <= from ? 0 : at >= to ? 1 : (at - from) / (to - from);
        if (at >= from && at <= to) {
          boolean onKnot = (at == from && piece > 0) || (at == to && piece < features.length - 1);
          shares[piece] += (onKnot ? 0.5 : 1) * levels.counts[k] / levels.observed;
        }
      }
      features[piece] = levels.centredAtRows(ramp);
      lengths += shares[piece] * Math.log(to - from);
    }
    lineLogLikelihood = line + lengths;
    logarithmLogLikelihood = lengths - Math.log(levels.meanProduct(centredScale, centredScale)) / 2;
    block = Block.of(features, new int[] {features.length});
  }

  /** The least value, the distinct knots above it, and the greatest. */
  private static double[] ends(Levels levels, double[] scale) {
    double[] ends = new double[KNOTS.length + 2];
    double greatest = scale[scale.length - 1];
    int count = 0;
    ends[count++] = scale[0];
    for (double share : KNOTS) {
      double knot = scale[levels.levelAt(share)];
      boolean roomy = Math.min(share, 1 - share) * levels.observed >= MIN_ROWS;
      if (roomy && knot > ends[count - 1] && knot < greatest) {
        ends[count++] = knot;
      }
    }
    ends[count++] = greatest;
    return Arrays.copyOf(ends, count);
  }

  /** The centred ramps. */
  public Block block() {
    return block;
  }

  /** The share of the rows in each piece. A row on a knot counts half for either side. */
  public double[] shares() {
    return shares;
  }

  /**
   * What makes a line comparable with the ramps. Where slopes c of the ramps have the mean log
   * derivative Σ s log c, the standardised column has this one, up to the same constant.
   */
  public double lineLogLikelihood() {
    return lineLogLikelihood;
  }

  /** The same for the standardised logarithm of a positive column. */
  public double logarithmLogLikelihood() {
    return logarithmLogLikelihood;
  }
}
