package org.fmcit.bench.internal.report;

import static org.fmcit.bench.internal.report.Drawing.LINE_HEIGHT;
import static org.fmcit.bench.internal.report.Drawing.PLAIN;
import static org.fmcit.bench.internal.report.Drawing.SMALL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.report.Drawing.Anchor;
import org.fmcit.bench.internal.report.Figure.Axis;
import org.fmcit.bench.internal.report.Figure.Point;

/** One frame of a figure, with its axes and the points of each series by its name. */
record Panel(Figure figure, Map<String, List<Point>> series, Rectangle2D frame, Drawing drawing) {
  static final String NO_POINT = "not measured";
  static final int ROW_HEIGHT = 20;
  static final int GAP = 8;

  /** Keeps the markers at the ends of an axis inside the frame. */
  private static final int INSET = 14;

  private static final double WIDEST_SHIFT = 3;
  private static final Color GRID = new Color(0xE6E6E6);
  private static final BasicStroke HAIRLINE = new BasicStroke(1);
  private static final BasicStroke BAR = new BasicStroke(1.4f);
  private static final BasicStroke GUIDE = SeriesStyle.dashed(1.2f, 5, 5);

  /** Whether series are moved apart, since their bars would hide each other. */
  static boolean isShifted(Figure figure) {
    return figure.style() == Figure.Style.LINES
        && figure.legend().size() > 1
        && points(figure).stream().anyMatch(point -> point.low() < point.high());
  }

  /** A row for each series, with its value on the right and, if asked, its name on the left. */
  void drawDots(boolean named) {
    Scale across = across(figure.y());
    drawAxisBelow(across, across.roundValues());
    for (Point guide : figure.guide().stream().limit(1).toList()) {
      drawing.stroke(upright(across.place(guide.y())), GUIDE, Color.GRAY);
    }
    for (int row = 0; row < figure.legend().size(); row++) {
      String name = figure.legend().get(row);
      double y = frame.getY() + (row + 0.5) * ROW_HEIGHT;
      if (named) {
        drawing.write(name, PLAIN, Color.BLACK, Anchor.RIGHT, frame.getX() - GAP, y);
      }
      if (series.containsKey(name)) {
        drawDot(series.get(name).get(0), new SeriesStyle(row), across, y);
      } else {
        drawing.write(NO_POINT, SMALL, Color.GRAY, Anchor.MIDDLE, frame.getCenterX(), y);
      }
    }
  }

  void drawLines() {
    Scale across = across(figure.x());
    Scale up = new Scale(figure.y(), frame.getMaxY() - INSET, frame.getY() + INSET);
    drawAxisLeft(up);
    drawAxisBelow(across, figure.style() == Figure.Style.LINES ? settings() : across.roundValues());
    drawing.stroke(path(figure.guide(), across, up), GUIDE, Color.GRAY);
    int count = figure.legend().size();
    double step = isShifted(figure) ? Math.min(WIDEST_SHIFT, (double) INSET / (count - 1)) : 0;
    series.forEach(
        (name, points) -> {
          int position = figure.legend().indexOf(name);
          double shift = step * (position - (count - 1) / 2.0);
          Scale shifted = new Scale(figure.x(), across.from() + shift, across.to() + shift);
          drawLine(points, new SeriesStyle(position), shifted, up);
        });
  }

  private void drawDot(Point point, SeriesStyle style, Scale across, double y) {
    drawing.stroke(level(y), HAIRLINE, GRID);
    Line2D bar = new Line2D.Double(across.place(point.low()), y, across.place(point.high()), y);
    drawing.stroke(bar, BAR, style.colour());
    drawing.fill(style.marker(across.place(point.y()), y), style.colour());
    String value =
        point.y() >= 100
            ? Texts.decimals(point.y(), 0)
            : Texts.significant(point.y(), 3).toPlainString();
    drawing.write(value, SMALL, Color.BLACK, Anchor.LEFT, frame.getMaxX() + GAP, y);
  }

  private void drawLine(List<Point> points, SeriesStyle style, Scale across, Scale up) {
    drawing.stroke(path(points, across, up), style.stroke(figure.style()), style.colour());
    if (figure.style() == Figure.Style.LINES) {
      for (Point point : points) {
        double x = across.place(point.x());
        Line2D bar = new Line2D.Double(x, up.place(point.low()), x, up.place(point.high()));
        drawing.stroke(bar, BAR, style.colour());
        drawing.fill(style.marker(x, up.place(point.y())), style.colour());
      }
    }
  }

  private void drawAxisBelow(Scale across, List<Double> wanted) {
    double y = frame.getMaxY() + LINE_HEIGHT * 2 / 3.0;
    for (double tick : across.ticks(wanted, t -> Drawing.width(Scale.label(t), SMALL) + GAP)) {
      drawing.stroke(upright(across.place(tick)), HAIRLINE, GRID);
      drawing.write(Scale.label(tick), SMALL, Color.BLACK, Anchor.MIDDLE, across.place(tick), y);
    }
    drawing.write(
        across.title(), PLAIN, Color.BLACK, Anchor.MIDDLE, frame.getCenterX(), y + LINE_HEIGHT);
    drawing.stroke(frame, HAIRLINE, Color.GRAY);
  }

  private void drawAxisLeft(Scale up) {
    double right = frame.getX() - GAP;
    double widest = 0;
    for (double tick : up.ticks(up.roundValues(), t -> LINE_HEIGHT)) {
      drawing.stroke(level(up.place(tick)), HAIRLINE, GRID);
      drawing.write(Scale.label(tick), SMALL, Color.BLACK, Anchor.RIGHT, right, up.place(tick));
      widest = Math.max(widest, Drawing.width(Scale.label(tick), SMALL));
    }
    drawing.writeUpright(up.title(), PLAIN, right - widest - 2 * GAP, frame.getCenterY());
  }

  /** The values of x that were run. The largest comes first, so both ends get a label. */
  private List<Double> settings() {
    List<Double> values =
        new ArrayList<>(points(figure).stream().map(Point::x).distinct().sorted().toList());
    values.add(0, values.remove(values.size() - 1));
    return values;
  }

  private static List<Point> points(Figure figure) {
    return figure.panels().values().stream()
        .flatMap(panel -> panel.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  private Scale across(Axis axis) {
    return new Scale(axis, frame.getX() + INSET, frame.getMaxX() - INSET);
  }

  private Line2D upright(double x) {
    return new Line2D.Double(x, frame.getY(), x, frame.getMaxY());
  }

  private Line2D level(double y) {
    return new Line2D.Double(frame.getX(), y, frame.getMaxX(), y);
  }

  private static Path2D path(List<Point> points, Scale across, Scale up) {
    Path2D path = new Path2D.Double();
    for (Point point : points) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(across.place(point.x()), up.place(point.y()));
      } else {
        path.lineTo(across.place(point.x()), up.place(point.y()));
      }
    }
    return path;
  }
}
