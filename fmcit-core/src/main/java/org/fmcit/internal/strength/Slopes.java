package org.fmcit.internal.strength;

import java.util.Arrays;
import org.fmcit.search.Strength.Shape;

/** Tells whether a fitted child rises or falls with a parent, wherever the other parents stand. */
final class Slopes {
  private static final double[] QUANTILES = {
    0.02, 0.06, 0.13, 0.24, 0.37, 0.5, 0.63, 0.76, 0.87, 0.94, 0.98
  };

  private static final int FEWEST_STOPS_TO_SMOOTH = 6;

  /** At how many rows' values the other parents are held, if they interact with this one. */
  private static final int SETTINGS_OF_OTHERS = 16;

  /** The standard errors by which a trend or a move must stand out. */
  private static final double CLEAR = 2.5;

  /** A move against the trend is overlooked up to this share of the move with it. */
  private static final double TOLERANCE = 0.08;

  private Slopes() {}

  /** Rising, falling or neither. The noise is the standard deviation of a coordinate. */
  static Shape shape(Family family, int parent, Partial fit, double[] coordinates, double noise) {
    double trend = fit.trend(coordinates, family.design.blocks.get(parent + 1).knots);
    if (Math.abs(trend) < CLEAR * noise) {
      return Shape.NEITHER;
    }
    int[] products = family.productsOf(parent);
    int settings = products.length == 0 ? 1 : SETTINGS_OF_OTHERS;
    double with = 0;
    double against = 0;
    for (int setting = 0; setting < settings; setting++) {
      int others = setting * family.design.rows / settings;
      double[][] points = points(family, parent, fit, products, others);
      double[] heights = new double[points.length];
      double furthestWith = 0;
      double furthestAgainst = 0;
      for (int b = 0; b < points.length; b++) {
        for (int j = fit.start; j < coordinates.length; j++) {
          heights[b] += Math.signum(trend) * points[b][j] * coordinates[j];
        }
        for (int a = 0; a < b; a++) {
          double move = heights[b] - heights[a];
          furthestWith = Math.max(furthestWith, move);
          if (-move > furthestAgainst) {
            double error = noise * distance(points[a], points[b], fit.start);
            furthestAgainst = Math.max(furthestAgainst, -move - CLEAR * error);
          }
        }
      }
      with += furthestWith;
      against += furthestAgainst;
    }
    if (against > TOLERANCE * with) {
      return Shape.NEITHER;
    }
    return trend > 0 ? Shape.RISING : Shape.FALLING;
  }

  /** The coordinates of the fit at values of the parent that span its range, in ascending order. */
  private static double[][] points(
      Family family, int parent, Partial fit, int[] products, int othersRow) {
    Scored own = family.parents[parent];
    boolean few = own.levels() <= QUANTILES.length;
    int[] stops = few ? own.rowsOfLevels(QUANTILES.length) : own.rowsAt(QUANTILES);
    double[][] points = new double[stops.length][];
    for (int s = 0; s < stops.length; s++) {
      points[s] = fit.coordinates(family.terms(parent, products, stops[s], othersRow), fit.start);
    }
    if (few || stops.length < FEWEST_STOPS_TO_SMOOTH) {
      return points;
    }
    // A spline overshoots on both sides of a step. The mean of two neighbours does not.
    for (int s = 0; s + 1 < points.length; s++) {
      for (int j = fit.start; j < points[s].length; j++) {
        points[s][j] = (points[s][j] + points[s + 1][j]) / 2;
      }
    }
    return Arrays.copyOf(points, points.length - 1);
  }

  private static double distance(double[] a, double[] b, int from) {
    double sum = 0;
    for (int j = from; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return Math.sqrt(sum);
  }
}
