package org.fmcit.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.Drawing.Box;
import org.fmcit.io.internal.Drawing.Point;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;

/**
 * Draws a graph as SVG, for a file or for the report. It uses neither style sheets nor markers,
 * which drawing programs and word processors often drop.
 */
public final class SvgImage {
  private static final String LINE_INK = "#8490a5";
  private static final String MARK_INK = "#39455c";
  private static final String LEAN_INK = "#e8a33d";
  private static final double LEAN_LENGTH = 14;
  private static final double KEY_WIDTH = 280;
  private static final double KEY_LINE = 16;
  private static final int LONGEST_LABEL = 32;
  private static final double CIRCLE_RADIUS = 4.5;
  private static final double CORNER = 18;

  private final StringBuilder svg = new StringBuilder();

  private SvgImage() {}

  /** One {@code svg} element with a group for each edge and each node, in the graph's order. */
  public static String of(Graph graph, Optional<DiscoveryResult> result) {
    List<Optional<Direction>> unsure =
        graph.edges().stream()
            .map(edge -> result.flatMap(found -> Results.unsure(found, edge)))
            .toList();
    List<String> key = new ArrayList<>(key(graph, unsure));
    if (result.filter(Results::hasDoubts).isPresent()) {
      key.add("Red and hollow: unstable, or in conflict.");
    }
    List<String> labels = graph.names().stream().map(SvgImage::label).toList();
    Drawing drawing = GraphLayout.of(graph, labels.stream().mapToDouble(SvgImage::width).toArray());
    SvgImage image = new SvgImage();
    String width = px(Math.max(drawing.width(), key.isEmpty() ? 0 : KEY_WIDTH));
    String height = px(drawing.height() + KEY_LINE * key.size());
    image.add("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ", width, " ", height);
    image.add("\" width=\"", width, "\" height=\"", height, "\">\n");
    image.add("<rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    image.add("<g fill=\"none\" stroke=\"", LINE_INK, "\" stroke-linejoin=\"round\">\n");
    for (int i = 0; i < graph.edges().size(); i++) {
      Edge edge = graph.edges().get(i);
      image.edge(edge, drawing.routes().get(i), result);
    }
    image.add("</g>\n<g font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\"");
    image.add(" text-anchor=\"middle\" fill=\"#14213d\">\n");
    for (int i = 0; i < labels.size(); i++) {
      image.node(graph.names().get(i), labels.get(i), drawing.boxes().get(i));
    }
    image.add("</g>\n");
    for (int line = 0; line < key.size(); line++) {
      image.add("<text class=\"key\" x=\"12\" y=\"", px(drawing.height() + KEY_LINE * line + 6));
      image.add(
          "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"11\" fill=\"#5b677d\">");
      image.add(key.get(line), "</text>\n");
    }
    image.add("</svg>\n");
    return image.svg.toString();
  }

  /** A picture travels alone, so it explains the marks that no reader would know. */
  private static List<String> key(Graph graph, List<Optional<Direction>> unsure) {
    return unsure.stream()
        .flatMap(Optional::stream)
        .map(Direction::basis)
        .distinct()
        .sorted()
        .map(
            basis ->
                basis == Direction.Basis.ARBITRARY
                    ? "Dotted: an arbitrary direction."
                    : graph.kind() == GraphKind.DAG
                        ? "Dashed: a lean, which is less sure than an arrow."
                        : "Amber: the likelier effect of an undirected edge.")
        .toList();
  }

  private void node(String name, String label, Box box) {
    add("<g class=\"node\"><title>", Text.markup(name), "</title>");
    add("<rect x=\"", px(box.x()), "\" y=\"", px(box.y()), "\" width=\"", px(box.width()));
    add("\" height=\"", px(box.height()), "\" rx=\"7\" fill=\"#eef3fb\" stroke=\"#7f97bd\"/>");
    add("<text x=\"", px(box.centre().x()), "\" y=\"", px(box.centre().y() + 5), "\">");
    add(Text.markup(label), "</text></g>\n");
  }

  private void edge(Edge edge, List<Point> route, Optional<DiscoveryResult> result) {
    Optional<Double> stability =
        result.flatMap(DiscoveryResult::stability).map(s -> s.adjacency(edge.from(), edge.to()));
    Optional<Direction> unsure = result.flatMap(found -> Results.unsure(found, edge));
    List<String> doubts = result.map(found -> Results.doubts(found, edge)).orElse(List.of());
    double width = stability.map(EdgeStyle::width).orElse(EdgeStyle.PLAIN_WIDTH);
    String title =
        edge
            + result
                .flatMap(found -> found.strength(edge.from(), edge.to()))
                .map(s -> ", strength " + Text.strength(s.value()) + " (" + s.shape().label() + ")")
                .orElse("")
            + stability.map(share -> ", stability " + Text.percent(share)).orElse("")
            + (doubts.isEmpty() ? "" : ", in doubt: " + String.join(", ", doubts))
            + unsure.map(direction -> ". " + direction.description()).orElse("");
    add("<g class=\"edge\"", doubts.isEmpty() ? "" : " stroke=\"" + EdgeStyle.DOUBT_INK + "\"");
    add("><title>", Text.markup(title), "</title>");
    List<Point> points = withoutStubs(route);
    int last = points.size() - 1;
    if (unsure.isPresent() && !edge.isDirected()) {
      int effect = unsure.get().to().equals(edge.to()) ? last : 0;
      shade(points.get(effect), points.get(effect == 0 ? 1 : last - 1), width);
    }
    boolean firm = unsure.isEmpty() && doubts.isEmpty();
    String ink = doubts.isEmpty() ? MARK_INK : EdgeStyle.DOUBT_INK;
    Point start = mark(edge.fromMark(), points.get(0), points.get(1), width, firm, ink);
    Point end = mark(edge.toMark(), points.get(last), points.get(last - 1), width, firm, ink);
    points.set(0, start);
    points.set(last, end);
    add("<path class=\"line\" stroke-width=\"", px(width));
    if (!firm && edge.toMark() == Mark.ARROW) {
      boolean arbitrary = unsure.isPresent() && unsure.get().basis() == Direction.Basis.ARBITRARY;
      add("\" stroke-dasharray=\"", arbitrary ? "2 4" : "7 4");
    }
    add("\" d=\"M", at(start));
    for (int i = 1; i < last; i++) {
      Point bend = points.get(i);
      add("L", at(nearBend(bend, points.get(i - 1))));
      add("Q", at(bend), " ", at(nearBend(bend, points.get(i + 1))));
    }
    add("L", at(end), "\"/></g>\n");
  }

  /** A band behind the end of a line, which has no point and so is no arrowhead. */
  private void shade(Point tip, Point before, double lineWidth) {
    add("<path class=\"lean\" stroke=\"", LEAN_INK, "\" stroke-width=\"", px(lineWidth + 5));
    add("\" d=\"M", at(tip), "L", at(tip.towards(before, LEAN_LENGTH)), "\"/>");
  }

  /** Draws the mark at an end of a route, and returns where the line must stop. */
  private Point mark(
      Mark mark, Point tip, Point before, double lineWidth, boolean sure, String ink) {
    if (mark == Mark.CIRCLE) {
      Point centre = tip.towards(before, CIRCLE_RADIUS + 1);
      add("<circle cx=\"", px(centre.x()), "\" cy=\"", px(centre.y()), "\" r=\"");
      add(px(CIRCLE_RADIUS), "\" fill=\"#fff\" stroke=\"", MARK_INK, "\" stroke-width=\"1.5\"/>");
      return tip.towards(before, 2 * CIRCLE_RADIUS + 1);
    }
    if (mark == Mark.ARROW) {
      double length = 9 + lineWidth;
      Point base = tip.towards(before, length);
      double dx = 0.45 * (tip.y() - base.y());
      double dy = 0.45 * (base.x() - tip.x());
      add("<path class=\"", sure ? "head" : "hollow", "\" fill=\"", sure ? MARK_INK : "#fff");
      add("\" stroke=\"", sure ? "none" : ink, "\" d=\"M", at(tip));
      add("L", at(new Point(base.x() + dx, base.y() + dy)));
      add("L", at(new Point(base.x() - dx, base.y() - dy)), "Z\"/>");
      return tip.towards(before, length - 1);
    }
    return tip;
  }

  /** Drops the bends so near an end that a mark would not fit. */
  private static List<Point> withoutStubs(List<Point> route) {
    Point first = route.get(0);
    Point last = route.get(route.size() - 1);
    List<Point> points = new ArrayList<>(List.of(first));
    route.stream()
        .filter(point -> point.distance(first) > CORNER && point.distance(last) > CORNER)
        .forEach(points::add);
    points.add(last);
    return points;
  }

  private static Point nearBend(Point bend, Point other) {
    return bend.towards(other, Math.min(CORNER, bend.distance(other) / 2));
  }

  /** A long name keeps its start and its end, where names that share a prefix differ. */
  private static String label(String name) {
    String text = Text.printable(name);
    if (text.codePointCount(0, text.length()) <= LONGEST_LABEL) {
      return text;
    }
    int half = LONGEST_LABEL / 2;
    return text.substring(0, text.offsetByCodePoints(0, half))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), 1 - half));
  }

  /** An estimate, because measuring would need fonts that servers lack. */
  private static double width(String label) {
    return Math.max(38, 16 + label.codePoints().mapToDouble(SvgImage::letterWidth).sum());
  }

  private static double letterWidth(int letter) {
    if (letter >= 0x2000 || "MWmw@%".indexOf(letter) >= 0) {
      return 14;
    }
    if ("fijlrtI .,:;'|()[]/-".indexOf(letter) >= 0) {
      return 4.5;
    }
    return Character.isUpperCase(letter) ? 10 : 8;
  }

  private static String at(Point point) {
    return px(point.x()) + " " + px(point.y());
  }

  private static String px(double value) {
    return Csv.number(Math.round(10 * value) / 10.0);
  }

  private void add(String... pieces) {
    for (String piece : pieces) {
      svg.append(piece);
    }
  }
}
