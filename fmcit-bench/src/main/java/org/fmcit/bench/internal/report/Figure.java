package org.fmcit.bench.internal.report;

import java.util.List;
import java.util.Map;

/**
 * What a picture shows: a panel for each kind of data, with the same axes and series in all.
 *
 * @param legend every series, in the order that gives it its colour and marker
 * @param panels by title, the points of each series by its name
 * @param guide the ends of a dashed reference line; empty for none
 */
public record Figure(
    String title,
    Style style,
    Axis x,
    Axis y,
    List<String> legend,
    Map<String, Map<String, List<Point>>> panels,
    List<Point> guide,
    String caption) {

  /** How the points of a series are drawn. */
  public enum Style {
    /** A named row for each series, with y running across. The x of axis and points is unused. */
    DOTS,
    /** Markers joined by lines. */
    LINES,
    /** Lines through many points. */
    CURVES
  }

  /** How values are spread along an axis. */
  public enum Spacing {
    LINEAR,
    LOGARITHMIC,
    /** For shares: it spreads out the small ones, and still has a place for zero. */
    SQUARE_ROOT
  }

  /** An axis and its range. */
  public record Axis(String title, double min, double max, Spacing spacing) {
    public static Axis linear(String title, double min, double max) {
      return new Axis(title, min, max, Spacing.LINEAR);
    }
  }

  /** A point, with a bar from {@code low} to {@code high} unless they are equal. */
  public record Point(double x, double y, double low, double high) {
    public static Point at(double x, double y) {
      return new Point(x, y, y, y);
    }
  }
}
