package org.fmcit.bench.internal.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.bench.internal.report.Axes;
import org.fmcit.bench.internal.report.Figure;

/** Gathers points for a figure whose vertical axis is logarithmic. */
final class Lines {
  private final Set<String> legend = new LinkedHashSet<>();
  private final Map<String, Map<String, List<Figure.Point>>> panels = new LinkedHashMap<>();
  private final List<Double> xs = new ArrayList<>();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  void add(String panel, String series, double x, double y) {
    legend.add(series);
    List<Figure.Point> points =
        panels
            .computeIfAbsent(panel, key -> new LinkedHashMap<>())
            .computeIfAbsent(series, key -> new ArrayList<>());
    points.add(Figure.Point.at(x, y));
    points.sort(Comparator.comparingDouble(Figure.Point::x));
    xs.add(x);
    ys.accept(y);
  }

  Figure figure(String xTitle, String yTitle, String caption) {
    double low = Math.pow(10, Math.floor(Math.log10(ys.getMin())));
    double high = Math.pow(10, Math.floor(Math.log10(ys.getMax())) + 1);
    return new Figure(
        "The time of a query",
        Figure.Style.LINES,
        Axes.ofSetting(xTitle, xs.stream().mapToDouble(x -> x)),
        new Figure.Axis(yTitle, low, high, Figure.Spacing.LOGARITHMIC),
        List.copyOf(legend),
        panels,
        List.of(),
        caption);
  }
}
