package org.fmcit.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.report.Drawing.Label;
import org.fmcit.bench.internal.report.Figure.Axis;
import org.fmcit.bench.internal.report.Figure.Point;
import org.fmcit.bench.internal.report.Figure.Spacing;
import org.fmcit.bench.internal.report.Figure.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigurePainterTest {
  private static final List<Double> LEVELS = List.of(0.0001, 0.001, 0.01, 0.05);
  private static final String LONG = "gpc (collider-rule=conservative, collider-budget=";

  @Test
  void noTwoMethodsShareAColourAndTheFirstFourteenAreFarApart() {
    List<Color> colours =
        IntStream.range(0, 200).mapToObj(i -> new SeriesStyle(i).colour()).toList();
    assertThat(colours).doesNotHaveDuplicates();
    for (int i = 0; i < 14; i++) {
      for (Color other : colours.subList(0, i)) {
        Color one = colours.get(i);
        double redAndGreen =
            Math.hypot(one.getRed() - other.getRed(), one.getGreen() - other.getGreen());
        assertThat(Math.hypot(redAndGreen, one.getBlue() - other.getBlue())).isGreaterThan(60);
      }
    }
  }

  @Test
  void aDotStandsOnTheRowOfItsWholeNameAndAboveTheTickOfItsValue() {
    Drawing drawing = FigurePainter.layOut(figure(Style.DOTS, 3, 1));
    Rectangle2D dot = lastMark(drawing, 1);
    assertThat(dot.getCenterY()).isCloseTo(box(drawing, LONG + "1)").getCenterY(), within(0.5));
    assertThat(dot.getCenterX()).isCloseTo(box(drawing, "0.2").getCenterX(), within(0.5));
    assertThat(box(drawing, "not measured").getCenterY())
        .isEqualTo(box(drawing, LONG + "2)").getCenterY());
  }

  @Test
  void linesAreLabelledAtTheValuesThatRanAndDoNotHideEachOthersBars() {
    Drawing drawing = FigurePainter.layOut(figure(Style.LINES, 3, 1));
    assertThat(drawing.labels().stream().map(Label::text))
        .contains("0.0001", "0.001", "0.01", "0.05", "alpha (log scale)")
        .contains(LONG + "2): not measured");
    assertThat(bars(drawing, 0))
        .hasSize(LEVELS.size())
        .doesNotContainAnyElementsOf(bars(drawing, 1));
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void noTextCoversAnother(Style style) {
    for (int panels : List.of(1, 2, 7)) {
      List<Label> labels = FigurePainter.layOut(figure(style, 12, panels)).labels();
      for (int i = 0; i < labels.size(); i++) {
        Label label = labels.get(i);
        assertThat(labels.subList(0, i))
            .as(label.text())
            .noneMatch(other -> other.box().intersects(label.box()));
      }
    }
  }

  @Test
  void aLongTextIsBrokenAndLosesNothing() {
    String text = "post-nonlinear (conditions=10, noise=0.75) " + "x".repeat(80);
    List<String> lines = Drawing.wrap(text, Drawing.PLAIN, 200);
    assertThat(lines).allMatch(line -> Drawing.width(line, Drawing.PLAIN) <= 200);
    assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
  }

  @Test
  void eachAxisSuitsItsValues() {
    assertThat(Axes.ofSetting("epochs", DoubleStream.of(25, 50, 100, 200, 400)).spacing())
        .isEqualTo(Spacing.LOGARITHMIC);
    assertThat(Axes.ofSetting("effect", DoubleStream.of(0.2, 0.35, 0.5, 0.75, 1)).spacing())
        .isEqualTo(Spacing.LINEAR);
    assertThat(
            Axes.ofSetting("epochs", Metric.SECONDS, DoubleStream.of(25, 50, 100, 400)).spacing())
        .isEqualTo(Spacing.LINEAR);
    assertThat(ticks(Metric.SECONDS, 7, 12)).containsExactly("0", "2", "4", "6", "8", "10", "12");
    assertThat(ticks(Metric.SECONDS, 0.02, 8)).containsExactly("0.03", "0.1", "0.3", "1", "3");
    assertThat(ticks(Metric.TYPE_I, 0.02, 0.9)).contains("0", "0.01", "0.05", "0.1", "1");
    assertThat(ticks(Metric.F1, 0.61, 0.77)).containsExactly("0.6", "0.65", "0.7", "0.75", "0.8");
    assertThat(ticks(Metric.F1, 1, 1)).startsWith("0.9").endsWith("1");
    assertThat(ticks(Metric.SHD, 0, 0)).startsWith("0").endsWith("1");
  }

  private static List<String> ticks(Metric metric, double least, double most) {
    Axis axis = Axes.ofMetric(metric, Style.LINES, DoubleStream.of(least, most));
    return new Scale(axis, 0, 300).roundValues().stream().sorted().map(Scale::label).toList();
  }

  /** The first label with this text. */
  private static Rectangle2D box(Drawing drawing, String text) {
    return drawing.labels().stream()
        .filter(label -> label.text().equals(text))
        .toList()
        .get(0)
        .box();
  }

  private static List<Rectangle2D> marks(Drawing drawing, int series) {
    return drawing.marks().stream()
        .filter(mark -> mark.colour().equals(new SeriesStyle(series).colour()))
        .map(mark -> mark.shape().getBounds2D())
        .toList();
  }

  private static Rectangle2D lastMark(Drawing drawing, int series) {
    List<Rectangle2D> marks = marks(drawing, series);
    return marks.get(marks.size() - 1);
  }

  private static List<Long> bars(Drawing drawing, int series) {
    return marks(drawing, series).stream()
        .filter(mark -> mark.getWidth() < 2)
        .map(bar -> Math.round(bar.getCenterX()))
        .toList();
  }

  /** Series number i has the value i / 5, or 1 at the most. The last has no points. */
  private static Figure figure(Style style, int count, int panelCount) {
    List<String> names = IntStream.range(0, count).mapToObj(i -> LONG + i + ")").toList();
    Map<String, List<Point>> series = new LinkedHashMap<>();
    for (String name : names.subList(0, count - 1)) {
      double y = Math.min(1, series.size() / 5.0);
      series.put(name, LEVELS.stream().map(x -> new Point(x, y, 0, 1)).toList());
    }
    Map<String, Map<String, List<Point>>> panels = new LinkedHashMap<>();
    for (int panel = 0; panel < panelCount; panel++) {
      panels.put("data with a long name, ".repeat(panel + 1), series);
    }
    return new Figure(
        "A title that goes on. ".repeat(9),
        style,
        Axes.ofSetting("alpha", LEVELS.stream().mapToDouble(x -> x)),
        Axis.linear("F1", 0, 1),
        names,
        panels,
        List.of(),
        "A caption that goes on. ".repeat(9));
  }
}
