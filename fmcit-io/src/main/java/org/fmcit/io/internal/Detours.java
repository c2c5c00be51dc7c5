package org.fmcit.io.internal;

import java.util.List;
import org.fmcit.io.internal.Drawing.Box;
import org.fmcit.io.internal.Drawing.Point;

/** Bends a line round the nodes in its way, since a line under a node looks like two edges. */
final class Detours {
  private static final double[] OFFSETS = {14, -14, 28, -28, 44, -44, 64, -64};
  private static final double[] PLACES = {0.5, 0.3, 0.7};
  private static final double MARGIN = 4;
  private static final double REACH = 70;
  private static final double STEEPEST = 0.3;
  private static final double ROOM_FOR_MARK = 20;

  /** One bend cannot take a line past many nodes, and trying is slow. */
  private static final int MOST_OBSTACLES = 4;

  private Detours() {}

  /** The route with at most one bend that passes under the fewest boxes, the slightest first. */
  static List<Point> route(Box from, Box to, List<Box> boxes) {
    Point start = from.centre();
    Point end = to.centre();
    double length = start.distance(end);
    List<Box> near =
        boxes.stream()
            .filter(box -> touches(box, start, end, REACH) && !box.equals(from) && !box.equals(to))
            .toList();
    List<Point> best = List.of(from.border(end), to.border(start));
    long fewest = obstacles(best, near);
    if (fewest > MOST_OBSTACLES) {
      return best;
    }
    for (int i = 0; fewest > 0 && i < OFFSETS.length * PLACES.length; i++) {
      Point base = start.towards(end, PLACES[i % PLACES.length] * length);
      double side = OFFSETS[i / PLACES.length] / length;
      Point bend =
          new Point(
              base.x() + side * (start.y() - end.y()), base.y() + side * (end.x() - start.x()));
      if (Math.abs(side) < STEEPEST
          && !touches(from, bend, bend, ROOM_FOR_MARK)
          && !touches(to, bend, bend, ROOM_FOR_MARK)) {
        List<Point> route = List.of(from.border(bend), bend, to.border(bend));
        long count = obstacles(route, near);
        if (count < fewest) {
          fewest = count;
          best = route;
        }
      }
    }
    return best;
  }

  private static long obstacles(List<Point> route, List<Box> boxes) {
    long count = 0;
    for (Box box : boxes) {
      for (int i = 1; i < route.size(); i++) {
        count += touches(box, route.get(i - 1), route.get(i), MARGIN) ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether a segment meets the box grown by a margin: no axis separates the two. */
  private static boolean touches(Box box, Point a, Point b, double margin) {
    double halfWidth = box.width() / 2 + margin;
    double halfHeight = box.height() / 2 + margin;
    double dx = (b.x() - a.x()) / 2;
    double dy = (b.y() - a.y()) / 2;
    double x = a.x() + dx - box.x() - box.width() / 2;
    double y = a.y() + dy - box.y() - box.height() / 2;
    return Math.abs(x) <= halfWidth + Math.abs(dx)
        && Math.abs(y) <= halfHeight + Math.abs(dy)
        && Math.abs(x * dy - y * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
  }
}
