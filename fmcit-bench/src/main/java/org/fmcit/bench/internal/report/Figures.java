package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.config.Experiment;
import org.fmcit.bench.internal.config.Plot;
import org.fmcit.bench.internal.config.Row;
import org.fmcit.bench.internal.measure.Answers;
import org.fmcit.bench.internal.measure.Estimate;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.report.Figure.Axis;
import org.fmcit.bench.internal.report.Figure.Point;

/** Turns results into the points of a plot. */
final class Figures {
  private static final double LOGARITHMIC_FROM_RATIO = 30;
  private static final List<Point> DIAGONAL = List.of(Point.at(0, 0), Point.at(1, 1));

  private Figures() {}

  static Figure of(Experiment experiment, Plot plot, List<Result> results) {
    if (plot.y().equals(Plot.QUANTILES)) {
      return curves(
          results,
          Figures::quantiles,
          "Uniform quantile",
          "Null p-value",
          "A calibrated test follows the diagonal; below it, a test rejects too often.");
    }
    if (plot.y().equals(Plot.ROC)) {
      return curves(
          results,
          Figures::roc,
          "False-positive rate",
          "True-positive rate",
          "Means over the trials as the level rises. The diagonal is guessing.");
    }
    return estimates(metric(experiment, plot), plot.x(), List.of(plot.x()), results);
  }

  /** Each method once, whatever values of the swept settings were its best. */
  static Figure atBest(Experiment experiment, Plot plot, List<Result> best) {
    return estimates(metric(experiment, plot), "", experiment.best(), best);
  }

  private static Metric metric(Experiment experiment, Plot plot) {
    return experiment.kind().metrics().stream()
        .filter(m -> m.key().equals(plot.y()))
        .toList()
        .get(0);
  }

  /** The {@code unnamed} settings are left out of the names of the panels and the series. */
  private static Figure estimates(Metric metric, String x, List<String> unnamed, List<Result> all) {
    List<Result> results =
        all.stream().filter(r -> x.isEmpty() || r.row().onGrid(x).isPresent()).toList();
    List<String> legend = results.stream().map(r -> series(r.row(), unnamed)).distinct().toList();
    Map<String, Map<String, List<Point>>> panels = new LinkedHashMap<>();
    List<Point> points = new ArrayList<>();
    for (Result result : results) {
      Row row = result.row();
      double at =
          row.onGrid(x).map(Double::valueOf).orElse(legend.indexOf(series(row, unnamed)) + 1.0);
      for (Estimate estimate : result.estimate(metric).stream().toList()) {
        double high = metric.isShare() ? Math.min(1, estimate.high()) : estimate.high();
        Point point = new Point(at, estimate.value(), Math.max(0, estimate.low()), high);
        List<Point> line =
            panels
                .computeIfAbsent(
                    row.data().without(unnamed).toString(), title -> new LinkedHashMap<>())
                .computeIfAbsent(series(row, unnamed), name -> new ArrayList<>());
        line.add(point);
        line.sort(Comparator.comparingDouble(Point::x));
        points.add(point);
      }
    }
    Axis across =
        x.isEmpty()
            ? new Axis("Method", 0.5, legend.size() + 0.5, false)
            : axis(x, points.stream().mapToDouble(Point::x), false);
    Axis up =
        metric.isShare() && metric != Metric.TYPE_I
            ? new Axis(metric.title(), 0, 1, false)
            : axis(
                metric.title(),
                points.stream().flatMapToDouble(p -> DoubleStream.of(p.low(), p.high())),
                metric != Metric.SECONDS);
    List<Double> levels = results.stream().map(r -> r.row().alpha()).distinct().toList();
    boolean guided = metric == Metric.TYPE_I && levels.size() == 1;
    return new Figure(
        x.isEmpty() ? Figure.Style.DOTS : Figure.Style.LINES,
        across,
        up,
        legend,
        panels,
        guided
            ? List.of(Point.at(across.min(), levels.get(0)), Point.at(across.max(), levels.get(0)))
            : List.of(),
        bars(metric) + (guided ? " The dashed line is alpha." : "") + outdated(results));
  }

  private static Axis axis(String title, DoubleStream values, boolean fromZero) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double min = fromZero ? 0 : range.getMin();
    double max = range.getMax() > min ? range.getMax() : min + 1;
    return new Axis(title, min, max, min > 0 && max / min >= LOGARITHMIC_FROM_RATIO);
  }

  private static String outdated(List<Result> results) {
    return results.stream().anyMatch(Result::isOutdated) ? " Some trials are outdated (§)." : "";
  }

  private static String bars(Metric metric) {
    if (metric == Metric.SECONDS) {
      return "Medians and quartiles of the uncontended trials.";
    }
    return metric.isRate() ? "Bars are 95% Wilson intervals." : "Bars are one standard deviation.";
  }

  /** Bounds from stopping early give no curve, and neither level nor effect size changes one. */
  private static Figure curves(
      List<Result> all, Function<Result, List<Point>> curve, String x, String y, String caption) {
    List<Result> results = all.stream().filter(result -> !result.row().stopsEarly()).toList();
    Map<String, Map<String, List<Point>>> panels = new LinkedHashMap<>();
    for (Result result : results) {
      List<Point> points = result.successes(0).isEmpty() ? List.of() : curve.apply(result);
      if (!points.isEmpty()) {
        panels
            .computeIfAbsent(
                result.row().data().without("effect").toString(), t -> new LinkedHashMap<>())
            .put(series(result.row(), List.of("alpha")), points);
      }
    }
    return new Figure(
        Figure.Style.CURVES,
        new Axis(x, 0, 1, false),
        new Axis(y, 0, 1, false),
        results.stream().map(result -> series(result.row(), List.of("alpha"))).distinct().toList(),
        panels,
        DIAGONAL,
        caption + outdated(results));
  }

  private static List<Point> quantiles(Result result) {
    double[] sorted =
        result.successes(0).stream().mapToDouble(o -> o.values().get(0)).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .mapToObj(rank -> Point.at((rank + 0.5) / sorted.length, sorted[rank]))
        .toList();
  }

  private static List<Point> roc(Result result) {
    List<Answers> trials =
        result.successes(0).stream().map(o -> result.answers(o.values())).toList();
    List<Point> points = new ArrayList<>(List.of(Point.at(0, 0)));
    trials.stream()
        .flatMap(answers -> answers.pValues().stream())
        .distinct()
        .sorted()
        .forEach(p -> points.add(Point.at(rejected(trials, false, p), rejected(trials, true, p))));
    return points.stream().anyMatch(point -> Double.isNaN(point.x() + point.y()))
        ? List.of()
        : points;
  }

  private static double rejected(List<Answers> trials, boolean label, double alpha) {
    return trials.stream().mapToDouble(a -> a.rejectedShare(label, alpha)).average().orElse(0);
  }

  private static String series(Row row, List<String> without) {
    return row.method().without(without).toString();
  }
}
