package org.fmcit.search.internal.ask;

/** Two nodes with x below y. */
public record Pair(int x, int y) {
  public static Pair of(int a, int b) {
    return new Pair(Math.min(a, b), Math.max(a, b));
  }
}
