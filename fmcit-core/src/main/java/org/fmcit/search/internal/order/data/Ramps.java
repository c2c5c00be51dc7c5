package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The pieces of a piecewise linear function of a column. Ramp k rises from 0 to 1 across piece k,
 * so any positive combination of the ramps is increasing.
 */
public final class Ramps {
  private static final double[][] KNOTS = {
    {0.01, 0.06, 0.2, 0.5, 0.8, 0.94, 0.99},
    {0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.96, 0.99},
    {0.005, 0.02, 0.05, 0.1, 0.18, 0.28, 0.39, 0.5, 0.61, 0.72, 0.82, 0.9, 0.95, 0.98, 0.995}
  };
  static final int KN = 0;

  private final Block block;
  private final double[] shares;
  private final double[] line;

  Ramps(Levels levels, double[] values) {
    double[] ends =
        DoubleStream.concat(
                DoubleStream.of(values[0], values[values.length - 1]),
                Arrays.stream(KNOTS[KN])
                    .map(
                        share ->
                            values[Arrays.binarySearch(levels.values, levels.quantile(share))]))
            .sorted()
            .distinct()
            .toArray();
    int pieces = ends.length - 1;
    double[] centred = levels.centred(values);
    double deviation = Math.sqrt(levels.meanProduct(centred, centred));
    float[][] features = new float[pieces][];
    shares = new double[pieces];
    line = new double[pieces];
    double[] ramp = new double[values.length];
    for (int piece = 0; piece < pieces; piece++) {
      double from = ends[piece];
      double to = ends[piece + 1];
      for (int k = 0; k < values.length; k++) {
        double value = values[k];
        ramp[k] = value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);
        if (value >= from && value <= to) {
          boolean onKnot = (value == from && piece > 0) || (value == to && piece < pieces - 1);
          shares[piece] += (onKnot ? 0.5 : 1) * levels.counts[k] / levels.observed;
        }
      }
      features[piece] = levels.atRows(levels.centred(ramp));
      line[piece] = (to - from) / deviation;
    }
    block = Block.of(features, new int[] {pieces});
  }

  /** The centred ramps. */
  public Block block() {
    return block;
  }

  /** The share of the rows in each piece. A row on a knot counts half for either side. */
  public double[] shares() {
    return shares;
  }

  /** The combination of the ramps that is the standardised column itself. */
  public double[] line() {
    return line;
  }
}
