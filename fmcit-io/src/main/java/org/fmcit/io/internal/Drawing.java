package org.fmcit.io.internal;

import java.util.List;

/**
 * Where everything stands in a picture, in pixels.
 *
 * @param boxes one for each node, in the graph's order
 * @param routes one for each edge, from the border of its first node to that of its second
 */
record Drawing(double width, double height, List<Box> boxes, List<List<Point>> routes) {
  record Point(double x, double y) {
    double distance(Point other) {
      return Math.hypot(other.x - x, other.y - y);
    }

    /** The point at this distance on the way to another. */
    Point towards(Point other, double distance) {
      double share = distance / Math.max(distance(other), 1e-9);
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
  }

  record Box(double x, double y, double width, double height) {
    Point centre() {
      return new Point(x + width / 2, y + height / 2);
    }

    /** Where the line from the centre to a point outside leaves the box. */
    Point border(Point outside) {
      Point centre = centre();
      double dx = outside.x - centre.x;
      double dy = outside.y - centre.y;
      double share = Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy));
      return new Point(centre.x + share * dx, centre.y + share * dy);
    }
  }
}
