package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of {@link Term}s, in ascending order. */
final class Terms {
  static final Terms NONE = new Terms(new int[0]);

  private final int[] terms;
  private final long parents;

  private Terms(int[] terms) {
    this.terms = terms;
    long all = 0;
    for (int term : terms) {
      all |= Term.parents(term);
    }
    parents = all;
  }

  int count() {
    return terms.length;
  }

  int get(int index) {
    return terms[index];
  }

  /** The parents of all terms, as bits. */
  long parents() {
    return parents;
  }

  /** The size that this set gives to the term's parent or pair; 0 if it has none. */
  int sizeOf(int term) {
    for (int own : terms) {
      if (Term.resized(own, 0) == Term.resized(term, 0)) {
        return Term.size(own);
      }
    }
    return 0;
  }

  /** The set in which the term's parent or pair has the term's size. A size of 0 removes it. */
  Terms with(int term) {
    int[] next = new int[terms.length + 1];
    int count = 0;
    for (int own : terms) {
      if (Term.resized(own, 0) != Term.resized(term, 0)) {
        next[count++] = own;
      }
    }
    if (Term.size(term) > 0) {
      int at = count++;
      for (; at > 0 && next[at - 1] > term; at--) {
        next[at] = next[at - 1];
      }
      next[at] = term;
    }
    return new Terms(count == next.length ? next : Arrays.copyOf(next, count));
  }

  /** The set without any term of one parent. */
  Terms without(int parent) {
    int[] next = new int[terms.length];
    int count = 0;
    for (int term : terms) {
      if (Term.first(term) != parent && Term.second(term) != parent) {
        next[count++] = term;
      }
    }
    return new Terms(Arrays.copyOf(next, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that && Arrays.equals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }
}
