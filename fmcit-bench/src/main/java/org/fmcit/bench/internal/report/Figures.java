package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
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
  private static final String SUBTITLE = " – ";
  private static final List<Point> DIAGONAL = List.of(Point.at(0, 0), Point.at(1, 1));

  private Figures() {}

  static Figure of(String title, Experiment experiment, Plot plot, List<Result> results) {
    if (plot.y().equals(Plot.QUANTILES)) {
      return curves(
          title + SUBTITLE + "p-values under independence",
          results,
          Figures::quantiles,
          "Uniform quantile",
          "Null p-value",
          "A calibrated test follows the diagonal; below it, a test rejects too often.");
    }
    if (plot.y().equals(Plot.ROC)) {
      return curves(
          title + SUBTITLE + "ROC curves",
          results,
          Figures::roc,
          "False-positive rate",
          "True-positive rate",
          "Means over the trials as the level rises. The diagonal is guessing.");
    }
    Metric metric = metric(experiment, plot);
    String shown = metric.title() + (plot.x().isEmpty() ? "" : " by " + plot.x());
    return estimates(title + SUBTITLE + shown, metric, plot.x(), List.of(plot.x()), results);
  }

  /** Each method once, whatever values of the swept settings were its best. */
  static Figure atBest(String title, Experiment experiment, Plot plot, List<Result> best) {
    String swept = String.join(" or ", experiment.best());
    Metric metric = metric(experiment, plot);
    String shown = metric.title() + ", at each method's " + swept + " with the best mean F1";
    return estimates(title + SUBTITLE + shown, metric, "", experiment.best(), best);
  }

  private static Metric metric(Experiment experiment, Plot plot) {
    return experiment.kind().metrics().stream()
        .filter(m -> m.key().equals(plot.y()))
        .toList()
        .get(0);
  }

  /** The {@code unnamed} settings are left out of the names of the panels and the series. */
  private static Figure estimates(
      String title, Metric metric, String x, List<String> unnamed, List<Result> all) {
    List<Result> results =
        all.stream().filter(r -> x.isEmpty() || r.row().onGrid(x).isPresent()).toList();
    List<String> legend = results.stream().map(r -> series(r.row(), unnamed)).distinct().toList();
    Map<String, Map<String, List<Point>>> panels = new LinkedHashMap<>();
    List<Point> points = new ArrayList<>();
    for (Result result : results) {
      Row row = result.row();
      double at = row.onGrid(x).map(Double::valueOf).orElse(0.0);
      for (Estimate estimate : result.estimate(metric).stream().toList()) {
        double high = metric.isShare() ? Math.min(1, estimate.high()) : estimate.high();
        Point point = new Point(at, estimate.value(), Math.max(0, estimate.low()), high);
        List<Point> line =
            panels
                .computeIfAbsent(
                    row.data().without(unnamed).toString(), panel -> new LinkedHashMap<>())
                .computeIfAbsent(series(row, unnamed), name -> new ArrayList<>());
        line.add(point);
        line.sort(Comparator.comparingDouble(Point::x));
        points.add(point);
      }
    }
    Figure.Style style = x.isEmpty() ? Figure.Style.DOTS : Figure.Style.LINES;
    List<Double> levels = results.stream().map(r -> r.row().alpha()).distinct().toList();
    boolean guided = metric == Metric.TYPE_I && levels.size() == 1;
    DoubleStream shown =
        DoubleStream.concat(
            points.stream().flatMapToDouble(p -> DoubleStream.of(p.low(), p.high())),
            guided ? DoubleStream.of(levels.get(0)) : DoubleStream.empty());
    Axis across = Axes.ofSetting(x, metric, points.stream().mapToDouble(Point::x));
    return new Figure(
        title,
        style,
        across,
        Axes.ofMetric(metric, style, shown),
        legend,
        panels,
        guided
            ? List.of(Point.at(across.min(), levels.get(0)), Point.at(across.max(), levels.get(0)))
            : List.of(),
        bars(metric)
            + (guided ? " The dashed line is alpha, " + Scale.label(levels.get(0)) + "." : "")
            + outdated(results));
  }

  private static String outdated(List<Result> results) {
    return results.stream().anyMatch(Result::isOutdated)
        ? " Some trials are outdated; the table marks them with §."
        : "";
  }

  private static String bars(Metric metric) {
    if (metric == Metric.SECONDS) {
      return "Medians and quartiles of the uncontended trials.";
    }
    return metric.isRate()
        ? "Bars are 95% Wilson intervals."
        : "Means; bars reach one standard deviation each way.";
  }

  /** Bounds from stopping early give no curve, and neither level nor effect size changes one. */
  private static Figure curves(
      String title,
      List<Result> all,
      Function<Result, List<Point>> curve,
      String x,
      String y,
      String caption) {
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
        title,
        Figure.Style.CURVES,
        Axis.linear(x, 0, 1),
        Axis.linear(y, 0, 1),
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
