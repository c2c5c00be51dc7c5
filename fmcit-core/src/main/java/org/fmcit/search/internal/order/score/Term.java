package org.fmcit.search.internal.order.score;

/**
 * A term of a model, packed into an int: one candidate parent or a pair of them, by their places in
 * the child's list, and the number of leading features that it takes. A single parent may also
 * enter on another scale than its own.
 */
final class Term {
  private static final int BITS = 8;
  private static final int FIELD = (1 << BITS) - 1;

  private Term() {}

  static int single(int parent, int size) {
    return pair(parent, parent, size);
  }

  /** A parent on the one of its other scales that has this index. */
  static int rescaled(int parent, int scale, int size) {
    return (scale + 1) << 3 * BITS | single(parent, size);
  }

  static boolean isRescaled(int term) {
    return scale(term) >= 0;
  }

  /** The index among the parent's other scales; negative for its own. */
  static int scale(int term) {
    return (term >> 3 * BITS) - 1;
  }

  static int pair(int a, int b, int size) {
    return (Math.min(a, b) << BITS | Math.max(a, b)) << BITS | size;
  }

  static int first(int term) {
    return term >> 2 * BITS & FIELD;
  }

  static int second(int term) {
    return term >> BITS & FIELD;
  }

  static int size(int term) {
    return term & FIELD;
  }

  static int resized(int term, int size) {
    return term & ~FIELD | size;
  }

  static boolean isPair(int term) {
    return first(term) != second(term);
  }

  /** The term's parents, as bits. */
  static long parents(int term) {
    return 1L << first(term) | 1L << second(term);
  }
}
