package org.fmcit.bench.internal.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Shapes and texts at their places. The image is sized to hold them all, so none is cut off. */
final class Drawing {
  static final int LINE_HEIGHT = 18;
  static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font SMALL = PLAIN.deriveFont(12f);
  static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

  private static final int MARGIN = 16;
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, false);

  /** Which part of a text stands at its x. */
  enum Anchor {
    LEFT,
    MIDDLE,
    RIGHT
  }

  /** A text and the box that it fills. An upright one reads from bottom to top. */
  record Label(String text, Font font, Color colour, Rectangle2D box, boolean upright) {}

  /** A filled outline. */
  record Mark(Shape shape, Color colour) {}

  private final List<Label> labels = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  static double width(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  /** Breaks a text at spaces, and inside a word only if that is wider than a line. */
  static List<String> wrap(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = 1;
      while (end < rest.length() && width(rest.substring(0, end + 1), font) <= width) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  void fill(Shape shape, Color colour) {
    marks.add(new Mark(shape, colour));
  }

  void stroke(Shape shape, Stroke stroke, Color colour) {
    fill(stroke.createStrokedShape(shape), colour);
  }

  /** Writes one line, whose middle is at the height {@code y}. */
  void write(String text, Font font, Color colour, Anchor anchor, double x, double y) {
    double width = width(text, font);
    double left =
        switch (anchor) {
          case LEFT -> x;
          case MIDDLE -> x - width / 2;
          case RIGHT -> x - width;
        };
    Rectangle2D box = new Rectangle2D.Double(left, y - font.getSize() / 2.0, width, font.getSize());
    labels.add(new Label(text, font, colour, box, false));
  }

  /** Writes one line upwards, around this point. */
  void writeUpright(String text, Font font, double x, double y) {
    double length = width(text, font);
    Rectangle2D box =
        new Rectangle2D.Double(x - font.getSize() / 2.0, y - length / 2, font.getSize(), length);
    labels.add(new Label(text, font, Color.BLACK, box, true));
  }

  List<Label> labels() {
    return List.copyOf(labels);
  }

  List<Mark> marks() {
    return List.copyOf(marks);
  }

  BufferedImage image() {
    Rectangle2D all = new Rectangle2D.Double();
    labels.forEach(label -> all.add(label.box()));
    marks.forEach(mark -> all.add(mark.shape().getBounds2D()));
    int width = (int) all.getWidth() + 2 * MARGIN;
    int height = (int) all.getHeight() + 2 * MARGIN;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.translate(MARGIN - (int) all.getX(), MARGIN - (int) all.getY());
    for (Mark mark : marks) {
      g.setColor(mark.colour());
      g.fill(mark.shape());
    }
    labels.forEach(label -> paint(label, (Graphics2D) g.create()));
    g.dispose();
    return image;
  }

  private static void paint(Label label, Graphics2D g) {
    Rectangle2D box = label.box();
    g.setFont(label.font());
    g.setColor(label.colour());
    if (label.upright()) {
      g.translate((int) box.getMaxX(), (int) box.getMaxY());
      g.rotate(-Math.PI / 2);
    } else {
      g.translate((int) box.getX(), (int) box.getMaxY());
    }
    int descenders = 1;
    g.drawString(label.text(), 0, -descenders);
    g.dispose();
  }
}
