package org.fmcit.search;

/** Two nodes with x below y. */
record Pair(int x, int y) {
  static Pair of(int a, int b) {
    return new Pair(Math.min(a, b), Math.max(a, b));
  }
}
