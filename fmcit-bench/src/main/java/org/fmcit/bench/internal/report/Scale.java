package org.fmcit.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.report.Figure.Axis;

/**
 * An axis laid between two pixels, {@code from} for its least value and {@code to} for its most.
 */
record Scale(Axis axis, double from, double to) {
  private static final int MOST_LINEAR_STEPS = 6;
  private static final int TICK_DIGITS = 6;
  private static final int MOST_DECADES_WITH_STEPS = 4;
  private static final double ROUNDING = 1e-9;

  double place(double value) {
    double least = spread(axis.min());
    return from + (to - from) * (spread(value) - least) / (spread(axis.max()) - least);
  }

  String title() {
    return axis.title()
        + switch (axis.spacing()) {
          case LINEAR -> "";
          case LOGARITHMIC -> " (log scale)";
          case SQUARE_ROOT -> " (square-root scale)";
        };
  }

  static String label(double tick) {
    return Texts.significant(tick, TICK_DIGITS).toPlainString();
  }

  /** Round values, the roundest first. */
  List<Double> roundValues() {
    DoubleStream values =
        switch (axis.spacing()) {
          case LINEAR -> evenSteps();
          case LOGARITHMIC -> decades();
          case SQUARE_ROOT -> DoubleStream.of(0, 1, 0.05, 0.5, 0.2, 0.01, 0.1);
        };
    return values
        .filter(v -> v >= axis.min() * (1 - ROUNDING) && v <= axis.max() * (1 + ROUNDING))
        .boxed()
        .toList();
  }

  /** Those of the wanted values whose labels have room, which {@code size} gives in pixels. */
  List<Double> ticks(List<Double> wanted, DoubleUnaryOperator size) {
    List<Double> ticks = new ArrayList<>();
    for (double value : wanted) {
      if (ticks.stream()
          .allMatch(
              tick ->
                  2 * Math.abs(place(tick) - place(value))
                      >= size.applyAsDouble(tick) + size.applyAsDouble(value))) {
        ticks.add(value);
      }
    }
    return ticks;
  }

  private double spread(double value) {
    return switch (axis.spacing()) {
      case LINEAR -> value;
      case LOGARITHMIC -> Math.log(value);
      case SQUARE_ROOT -> Math.sqrt(value);
    };
  }

  private DoubleStream evenSteps() {
    double least = (axis.max() - axis.min()) / MOST_LINEAR_STEPS;
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        unit * DoubleStream.of(1, 2, 5).filter(m -> m * unit >= least).findFirst().orElse(10);
    double first = Math.floor(axis.min() / step);
    return IntStream.rangeClosed(0, MOST_LINEAR_STEPS + 1).mapToDouble(i -> (first + i) * step);
  }

  private DoubleStream decades() {
    int first = (int) Math.floor(Math.log10(axis.min()));
    int last = (int) Math.ceil(Math.log10(axis.max()));
    DoubleStream multiples =
        last - first <= MOST_DECADES_WITH_STEPS ? DoubleStream.of(1, 3) : DoubleStream.of(1);
    return multiples.flatMap(
        m -> IntStream.rangeClosed(first, last).mapToDouble(power -> m * Math.pow(10, power)));
  }
}
