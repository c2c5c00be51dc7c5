package org.fmcit.bench.internal.report;

import static org.fmcit.bench.internal.report.Drawing.BOLD;
import static org.fmcit.bench.internal.report.Drawing.LINE_HEIGHT;
import static org.fmcit.bench.internal.report.Drawing.PLAIN;
import static org.fmcit.bench.internal.report.Panel.GAP;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fmcit.bench.internal.report.Drawing.Anchor;
import org.fmcit.bench.internal.report.Figure.Point;

/** Lays a figure out from top to bottom: its title, a grid of panels, a legend and the caption. */
public final class FigurePainter {
  private static final int MOST_PANELS = 60;
  private static final int SAMPLE_WIDTH = 34;

  /** For the values on the right of a row of dots. */
  private static final int ROOM_AFTER_DOTS = 72;

  /** For the labels and the title of a vertical axis. */
  private static final int ROOM_BEFORE_LINES = 92;

  private static final Font TITLE = BOLD.deriveFont(15f);

  private final Figure figure;
  private final Drawing drawing = new Drawing();
  private final List<Map.Entry<String, Map<String, List<Point>>>> panels;
  private final boolean dots;
  private final int across;
  private final int frameWidth;
  private final int frameHeight;
  private final int columnWidth;
  private final int left;
  private final int width;

  /** Where the next part begins. */
  private int top;

  private FigurePainter(Figure figure) {
    this.figure = figure;
    panels = figure.panels().entrySet().stream().limit(MOST_PANELS).toList();
    dots = figure.style() == Figure.Style.DOTS;
    across = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    frameWidth = across == 1 ? 540 : across == 2 ? 360 : 290;
    frameHeight = dots ? figure.legend().size() * Panel.ROW_HEIGHT : frameWidth * 3 / 4;
    columnWidth = frameWidth + (dots ? ROOM_AFTER_DOTS : ROOM_BEFORE_LINES);
    double longestName =
        figure.legend().stream().mapToDouble(name -> Drawing.width(name, PLAIN)).max().orElse(0);
    left = dots ? (int) longestName + GAP : ROOM_BEFORE_LINES;
    width = left + (across - 1) * columnWidth + frameWidth;
  }

  public static byte[] png(Figure figure) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(layOut(figure).image(), "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Drawing layOut(Figure figure) {
    return new FigurePainter(figure).draw();
  }

  private Drawing draw() {
    writeParagraph(figure.title(), TITLE, Color.BLACK);
    top += GAP;
    for (int first = 0; first < panels.size(); first += across) {
      drawRow(panels.subList(first, Math.min(first + across, panels.size())));
    }
    if (!dots) {
      drawLegend();
    }
    String shifted = Panel.isShifted(figure) ? " The lines are moved a little apart sideways." : "";
    String cut =
        figure.panels().size() > MOST_PANELS ? " The first " + MOST_PANELS + " panels." : "";
    writeParagraph(figure.caption() + shifted + cut, PLAIN, Color.DARK_GRAY);
    return drawing;
  }

  private void drawRow(List<Map.Entry<String, Map<String, List<Point>>>> row) {
    List<List<String>> titles =
        row.stream().map(panel -> Drawing.wrap(panel.getKey(), BOLD, frameWidth)).toList();
    top += titles.stream().mapToInt(List::size).max().orElse(0) * LINE_HEIGHT + GAP / 2;
    for (int column = 0; column < row.size(); column++) {
      Rectangle2D frame =
          new Rectangle2D.Double(left + column * columnWidth, top, frameWidth, frameHeight);
      double y = top - titles.get(column).size() * LINE_HEIGHT + GAP;
      for (String line : titles.get(column)) {
        drawing.write(line, BOLD, Color.BLACK, Anchor.MIDDLE, frame.getCenterX(), y);
        y += LINE_HEIGHT;
      }
      Panel panel = new Panel(figure, row.get(column).getValue(), frame, drawing);
      if (dots) {
        panel.drawDots(column == 0);
      } else {
        panel.drawLines();
      }
    }
    top += frameHeight + 3 * LINE_HEIGHT;
  }

  private void drawLegend() {
    double x = 0;
    for (int position = 0; position < figure.legend().size(); position++) {
      String name = figure.legend().get(position);
      boolean shown = figure.panels().values().stream().anyMatch(panel -> panel.containsKey(name));
      String text = shown ? name : name + ": " + Panel.NO_POINT;
      double length = SAMPLE_WIDTH + GAP + Drawing.width(text, PLAIN);
      if (x > 0 && x + length > width) {
        x = 0;
        top += LINE_HEIGHT;
      }
      SeriesStyle style = new SeriesStyle(position);
      double y = top + LINE_HEIGHT / 2.0;
      Line2D sample = new Line2D.Double(x, y, x + SAMPLE_WIDTH, y);
      drawing.stroke(sample, style.stroke(figure.style()), style.colour());
      if (figure.style() == Figure.Style.LINES) {
        drawing.fill(style.marker(x + SAMPLE_WIDTH / 2.0, y), style.colour());
      }
      drawing.write(text, PLAIN, Color.BLACK, Anchor.LEFT, x + SAMPLE_WIDTH + GAP, y);
      x += length + 3 * GAP;
    }
    top += LINE_HEIGHT + GAP;
  }

  private void writeParagraph(String text, Font font, Color colour) {
    for (String line : Drawing.wrap(text, font, width)) {
      drawing.write(line, font, colour, Anchor.LEFT, 0, top + LINE_HEIGHT / 2.0);
      top += LINE_HEIGHT;
    }
  }
}
