package org.fmcit.graph;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An edge between two named nodes. It is turned round where needed to read from left to right, so
 * {@code B <-- A} becomes {@code A --> B}. With like marks, the order of the ends does not matter.
 */
public record Edge(String from, Mark fromMark, String to, Mark toMark) implements Serializable {
  public Edge {
    if (fromMark.compareTo(toMark) > 0) {
      String name = from;
      from = to;
      to = name;
      Mark mark = fromMark;
      fromMark = toMark;
      toMark = mark;
    }
  }

  public static Edge directed(String from, String to) {
    return new Edge(from, Mark.TAIL, to, Mark.ARROW);
  }

  public static Edge undirected(String a, String b) {
    return new Edge(a, Mark.TAIL, b, Mark.TAIL);
  }

  /** Whether this is {@code from --> to}. */
  public boolean isDirected() {
    return fromMark == Mark.TAIL && toMark == Mark.ARROW;
  }

  /** One of {@code -->}, {@code ---}, {@code <->}, {@code o->}, {@code o-o} and {@code --o}. */
  public String symbol() {
    return "-o<".charAt(fromMark.ordinal()) + "-" + "-o>".charAt(toMark.ordinal());
  }

  private boolean hasLikeMarks() {
    return fromMark == toMark;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge that
        && fromMark == that.fromMark
        && toMark == that.toMark
        && ((from.equals(that.from) && to.equals(that.to))
            || (hasLikeMarks() && from.equals(that.to) && to.equals(that.from)));
  }

  @Override
  public int hashCode() {
    int a = from.hashCode();
    int b = to.hashCode();
    return 9 * (65_599 * Math.min(a, b) + Math.max(a, b))
        + 3 * fromMark.ordinal()
        + toMark.ordinal();
  }

  @Override
  public String toString() {
    return from + " " + symbol() + " " + to;
  }
}
