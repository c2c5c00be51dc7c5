package org.fmcit.bench.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fmcit.bench.internal.report.Figure.Point;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints a figure with XChart: its panels in a grid, and one legend under them. */
public final class FigurePainter {
  /** Okabe and Ito's palette for colour-blind readers, without its yellow, which white hides. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  /** Steps round the hues so that no later one repeats or comes close to a recent one. */
  private static final float GOLDEN_TURN = 0.381966f;

  private static final double NAME_SLANT = Math.toRadians(40);
  private static final int LONGEST_NAME = 48;

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);

  private static final int MOST_PANELS = 60;
  private static final int MARGIN = 16;
  private static final int LINE_HEIGHT = 22;
  private static final int MARKER_SIZE = 9;
  private static final int SAMPLE_WIDTH = 34;
  private static final String TICK_PATTERN = "0.############";
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private static final Font TICK_FONT = FONT.deriveFont(11f);

  private final Figure figure;

  private FigurePainter(Figure figure) {
    this.figure = figure;
  }

  public static byte[] png(Figure figure) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(new FigurePainter(figure).paint(), "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private BufferedImage paint() {
    int panels = Math.min(MOST_PANELS, figure.panels().size());
    int across = panels == 4 ? 2 : Math.min(3, panels);
    int width = panels == 1 ? 640 : 400;
    int chartHeight = panels == 1 ? 420 : 300;
    int height = chartHeight + (namesMethods() ? namesHeight() : 0);
    int top = (panels + across - 1) / across * height;
    int bottom = top + (figure.legend().size() + 3) * LINE_HEIGHT;
    BufferedImage image = new BufferedImage(across * width, bottom, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), bottom);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int index = 0;
    for (var panel : List.copyOf(figure.panels().entrySet()).subList(0, panels)) {
      Graphics2D part =
          (Graphics2D) g.create(index % across * width, index / across * height, width, height);
      XYChart chart = chart(panel.getKey(), panel.getValue(), width, chartHeight);
      chart.paint(part, width, chartHeight);
      if (namesMethods()) {
        paintNames(g, chart, index % across * width, index / across * height + chartHeight);
      }
      part.dispose();
      index++;
    }
    g.setFont(FONT);
    int y = paintLegend(g, top + MARGIN, image.getWidth()) + LINE_HEIGHT;
    g.setColor(Color.DARK_GRAY);
    String cut = panels < figure.panels().size() ? " The first " + panels + " panels." : "";
    g.drawString(figure.caption() + cut, MARGIN, y + 5);
    g.dispose();
    return image.getSubimage(0, 0, image.getWidth(), y + MARGIN);
  }

  private boolean namesMethods() {
    return figure.style() == Figure.Style.DOTS;
  }

  private int namesHeight() {
    FontRenderContext plain = new FontRenderContext(null, true, false);
    double longest =
        figure.legend().stream()
            .mapToDouble(name -> TICK_FONT.getStringBounds(shortened(name), plain).getWidth())
            .max()
            .orElse(0);
    return (int) (longest * Math.sin(slant())) + MARGIN;
  }

  /** Long names stand upright, since on a slant they would run out of the panel. */
  private double slant() {
    return figure.legend().stream().allMatch(name -> name.length() <= 16)
        ? NAME_SLANT
        : Math.PI / 2;
  }

  /** XChart chooses its own ticks, which would miss some methods. */
  private void paintNames(Graphics2D g, XYChart chart, int left, int top) {
    for (int series = 0; series < figure.legend().size(); series++) {
      String name = shortened(figure.legend().get(series));
      Graphics2D turned = (Graphics2D) g.create();
      turned.setFont(TICK_FONT);
      turned.setColor(Color.BLACK);
      turned.translate(left + chart.getScreenXFromChart(series + 1), top - 4);
      turned.rotate(-slant());
      turned.drawString(name, -turned.getFontMetrics().stringWidth(name), 4);
      turned.dispose();
    }
  }

  private static String shortened(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
  }

  /** Returns the height of the last line. */
  private int paintLegend(Graphics2D g, int top, int width) {
    int x = MARGIN;
    int y = top;
    for (int series = 0; series < figure.legend().size(); series++) {
      String name = figure.legend().get(series);
      int length = SAMPLE_WIDTH + g.getFontMetrics().stringWidth(name) + 2 * MARGIN;
      if (x > MARGIN && x + length > width) {
        x = MARGIN;
        y += LINE_HEIGHT;
      }
      g.setColor(colour(series));
      if (figure.style() != Figure.Style.DOTS) {
        g.setStroke(stroke(series));
        g.drawLine(x, y, x + SAMPLE_WIDTH, y);
      }
      marker(series).paint(g, x + SAMPLE_WIDTH / 2.0, y, MARKER_SIZE);
      g.setColor(Color.BLACK);
      g.drawString(name, x + SAMPLE_WIDTH + 6, y + 5);
      x += length;
    }
    return y;
  }

  private XYChart chart(String title, Map<String, List<Point>> lines, int width, int height) {
    XYChart chart = new XYChart(width, height);
    chart.setTitle(title);
    chart.setXAxisTitle(figure.x().title());
    chart.setYAxisTitle(figure.y().title());
    style(chart.getStyler());
    if (!figure.guide().isEmpty()) {
      add(chart, figure.guide(), Color.GRAY, SeriesMarkers.NONE, dashed(1, 5, 5));
    }
    lines.forEach(
        (name, points) -> {
          int series = figure.legend().indexOf(name);
          for (Point p : points) {
            if (p.low() < p.high()) {
              List<Point> bar = List.of(Point.at(p.x(), p.low()), Point.at(p.x(), p.high()));
              add(chart, bar, colour(series), SeriesMarkers.NONE, new BasicStroke(1.2f));
            }
          }
          add(chart, points, colour(series), marker(series), stroke(series));
        });
    return chart;
  }

  private void style(XYStyler styler) {
    styler.setLegendVisible(false);
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartTitleFont(FONT.deriveFont(Font.BOLD, 12));
    styler.setAxisTitleFont(FONT);
    styler.setAxisTickLabelsFont(TICK_FONT);
    styler.setPlotGridLinesColor(new Color(0xE6E6E6));
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    styler.setMarkerSize(MARKER_SIZE);
    styler.setXAxisMin(figure.x().min()).setXAxisMax(figure.x().max());
    styler.setYAxisMin(figure.y().min()).setYAxisMax(figure.y().max());
    styler.setXAxisLogarithmic(figure.x().logarithmic());
    styler.setYAxisLogarithmic(figure.y().logarithmic());
    // Not a formatting function: with one, XChart puts linear labels on a logarithmic axis.
    styler.setXAxisDecimalPattern(TICK_PATTERN).setYAxisDecimalPattern(TICK_PATTERN);
    styler.setXAxisTicksVisible(!namesMethods()).setXAxisTitleVisible(!namesMethods());
    styler.setPlotGridVerticalLinesVisible(!namesMethods());
  }

  private static void add(
      XYChart chart, List<Point> points, Color colour, Marker marker, BasicStroke stroke) {
    XYSeries series =
        chart.addSeries(
            Integer.toString(chart.getSeriesMap().size()),
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    series.setMarker(marker).setMarkerColor(colour);
    series.setLineColor(colour).setLineStyle(stroke).setLineWidth(stroke.getLineWidth());
  }

  /** No two series share one. */
  static Color colour(int series) {
    if (series < COLOURS.length) {
      return new Color(COLOURS[series]);
    }
    int further = series - COLOURS.length;
    float brightness = 0.5f + 0.15f * (further % 3);
    return Color.getHSBColor(0.76f + further * GOLDEN_TURN, 0.85f, brightness);
  }

  private Marker marker(int series) {
    return figure.style() == Figure.Style.CURVES
        ? SeriesMarkers.NONE
        : MARKERS.get(series % MARKERS.size());
  }

  /** Curves have no markers, so dashes back up their colours. */
  private BasicStroke stroke(int series) {
    boolean solid = figure.style() != Figure.Style.CURVES || series % 3 == 0;
    return solid ? new BasicStroke(2) : series % 3 == 1 ? dashed(2, 10, 3) : dashed(2, 3, 2);
  }

  private static BasicStroke dashed(float width, float... dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
