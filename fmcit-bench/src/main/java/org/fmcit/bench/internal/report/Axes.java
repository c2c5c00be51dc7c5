package org.fmcit.bench.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.report.Figure.Axis;
import org.fmcit.bench.internal.report.Figure.Spacing;

/** Chooses the range and the spacing of an axis from the values that it must hold. */
public final class Axes {
  private static final double LOGARITHMIC_FROM_RATIO = 30;

  /** With larger errors on a linear axis, 0.05 and 0.1 would look alike. */
  private static final double SQUARE_ROOT_FROM_ERROR = 0.3;

  /** Readers expect a linear axis, so another has to be clearly better. */
  private static final double LEAST_GAIN = 1.5;

  private Axes() {}

  /** For the values of a setting: logarithmic where that keeps the closest two further apart. */
  public static Axis ofSetting(String title, DoubleStream values) {
    double[] sorted = values.distinct().sorted().toArray();
    if (sorted.length < 2) {
      double only = DoubleStream.of(sorted).sum();
      return Axis.linear(title, only - 1, only + 1);
    }
    double[] logarithms = DoubleStream.of(sorted).map(Math::log).toArray();
    boolean logarithmic = sorted[0] > 0 && leastGap(logarithms) > LEAST_GAIN * leastGap(sorted);
    Spacing spacing = logarithmic ? Spacing.LOGARITHMIC : Spacing.LINEAR;
    return new Axis(title, sorted[0], sorted[sorted.length - 1], spacing);
  }

  /** Whether a cost grows in proportion to a setting shows best on a linear axis. */
  static Axis ofSetting(String title, Metric metric, DoubleStream values) {
    Axis axis = ofSetting(title, values);
    boolean cost = metric == Metric.SECONDS || metric == Metric.QUERIES;
    return cost && axis.max() < LOGARITHMIC_FROM_RATIO * axis.min()
        ? Axis.linear(title, axis.min(), axis.max())
        : axis;
  }

  /** Dots have their values beside them, but lines of scores need a close view to be told apart. */
  static Axis ofMetric(Metric metric, Figure.Style style, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double min = range.getMin();
    double max = range.getMax();
    if (metric == Metric.TYPE_I && max > SQUARE_ROOT_FROM_ERROR) {
      return new Axis(metric.title(), 0, 1, Spacing.SQUARE_ROOT);
    }
    if (metric.isShare() && !metric.isRate() && style == Figure.Style.LINES) {
      double low = Math.min(9, Math.floor(10 * min));
      return Axis.linear(metric.title(), low / 10, Math.max(low + 1, Math.ceil(10 * max)) / 10);
    }
    if (metric.isShare() && metric != Metric.TYPE_I) {
      return Axis.linear(metric.title(), 0, 1);
    }
    if (metric == Metric.SECONDS && min > 0 && max / min >= LOGARITHMIC_FROM_RATIO) {
      return new Axis(metric.title(), min, max, Spacing.LOGARITHMIC);
    }
    return Axis.linear(metric.title(), 0, max > 0 ? max : 1);
  }

  /** As a share of the whole range. */
  private static double leastGap(double[] sorted) {
    return IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .min()
            .orElseThrow()
        / (sorted[sorted.length - 1] - sorted[0]);
  }
}
