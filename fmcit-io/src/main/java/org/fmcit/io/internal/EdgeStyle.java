package org.fmcit.io.internal;

/** How stability and doubt look, alike in every picture. */
public final class EdgeStyle {
  /** The width of every line when there was no bootstrap. */
  public static final double PLAIN_WIDTH = 1.6;

  /** The colour of an arrow that is in doubt. */
  public static final String DOUBT_INK = "#c0392b";

  private EdgeStyle() {}

  /** The width of the line of an edge that this share of the subsamples had. */
  public static double width(double stability) {
    return 0.5 + 2.5 * stability;
  }
}
