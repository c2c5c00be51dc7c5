package org.fmcit.bench.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The colour, marker and dashes of the series at this position in a legend. */
record SeriesStyle(int position) {
  /**
   * Okabe and Ito's palette for colour-blind readers, without its yellow, which white hides. Then
   * seven that fill its gaps.
   */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000,
    0x8A2BE2, 0x7FC800, 0x8C510A, 0xE7007F, 0x00D0C0, 0x1B2A8F, 0x999999
  };

  /** Steps round the hues so that no later one repeats or comes close to a recent one. */
  private static final float GOLDEN_TURN = 0.381966f;

  private static final double RADIUS = 4.5;

  Color colour() {
    if (position < COLOURS.length) {
      return new Color(COLOURS[position]);
    }
    int further = position - COLOURS.length;
    float brightness = 0.5f + 0.15f * (further % 3);
    return Color.getHSBColor(0.83f + further * GOLDEN_TURN, 0.85f, brightness);
  }

  /** A circle, a square, a triangle, a diamond, and a triangle on its tip. */
  Shape marker(double x, double y) {
    return switch (position % 5) {
      case 0 -> new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
      case 1 -> polygon(x, y, 4, Math.PI / 4);
      case 2 -> polygon(x, y, 3, -Math.PI / 2);
      case 3 -> polygon(x, y, 4, 0);
      default -> polygon(x, y, 3, Math.PI / 2);
    };
  }

  /** Curves have no markers, so dashes back up their colours: the two oranges get two kinds. */
  BasicStroke stroke(Figure.Style style) {
    return switch (style == Figure.Style.CURVES ? position % 4 : 0) {
      case 1 -> dashed(2, 10, 3);
      case 2 -> dashed(2, 3, 2);
      case 3 -> dashed(2, 8, 2, 2, 2);
      default -> new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    };
  }

  static BasicStroke dashed(float width, float... dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Shape polygon(double x, double y, int corners, double firstAngle) {
    // So that it looks as large as the circle.
    double reach = 1.3 * RADIUS;
    Path2D outline = new Path2D.Double();
    outline.moveTo(x + reach * Math.cos(firstAngle), y + reach * Math.sin(firstAngle));
    for (int corner = 1; corner < corners; corner++) {
      double angle = firstAngle + 2 * Math.PI * corner / corners;
      outline.lineTo(x + reach * Math.cos(angle), y + reach * Math.sin(angle));
    }
    outline.closePath();
    return outline;
  }
}
