package org.fmcit.search.internal.ask;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fmcit.InputException;
import org.fmcit.Query;

/** Runs of queries that are made one by one, so that a search never holds them all. */
public final class Queries {
  private Queries() {}

  /** A query that a stage made up. If it is malformed, the fault is not in the user's input. */
  public static Query of(int x, int y, int... given) {
    try {
      return Query.of(x, y, given);
    } catch (InputException e) {
      throw new IllegalStateException("A search made a malformed query.", e);
    }
  }

  /** The pair given each subset of a size of the pool, in lexicographic order. */
  public static Iterable<Query> subsets(int x, int y, int[] pool, int size) {
    return subsets(x, y, pool, size, set -> false);
  }

  public static Iterable<Query> subsets(
      int x, int y, int[] pool, int size, Predicate<int[]> skipped) {
    return () -> new SubsetIterator(x, y, pool, size, skipped);
  }

  public static List<Query> first(Iterable<Query> queries, int most) {
    List<Query> taken = new ArrayList<>();
    for (Iterator<Query> rest = queries.iterator(); taken.size() < most && rest.hasNext(); ) {
      taken.add(rest.next());
    }
    return taken;
  }

  public static Collection<Query> chain(Iterable<Query> first, Iterable<Query> second) {
    return chain(2, part -> part == 0 ? first : second);
  }

  /** A view of the parts, one after another. Its size is counted on demand. */
  public static Collection<Query> chain(int parts, IntFunction<? extends Iterable<Query>> part) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<Query> iterator() {
        return new ChainIterator(parts, part);
      }

      @Override
      public boolean isEmpty() {
        return !iterator().hasNext();
      }

      @Override
      public int size() {
        int size = 0;
        for (Iterator<Query> rest = iterator();
            size < Integer.MAX_VALUE && rest.hasNext();
            size++) {
          rest.next();
        }
        return size;
      }
    };
  }

  private static final class ChainIterator implements Iterator<Query> {
    private final int parts;
    private final IntFunction<? extends Iterable<Query>> part;
    private Iterator<Query> current = Collections.emptyIterator();
    private int opened;

    ChainIterator(int parts, IntFunction<? extends Iterable<Query>> part) {
      this.parts = parts;
      this.part = part;
    }

    @Override
    public boolean hasNext() {
      while (!current.hasNext()) {
        if (opened == parts) {
          return false;
        }
        current = part.apply(opened++).iterator();
      }
      return true;
    }

    @Override
    public Query next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return current.next();
    }
  }

  private static final class SubsetIterator implements Iterator<Query> {
    private final int x;
    private final int y;
    private final int[] pool;
    private final Predicate<int[]> skipped;
    private final int[] positions;
    private final int[] set;
    private boolean more;

    SubsetIterator(int x, int y, int[] pool, int size, Predicate<int[]> skipped) {
      this.x = x;
      this.y = y;
      this.pool = pool;
      this.skipped = skipped;
      positions = new int[size];
      for (int i = 0; i < size; i++) {
        positions[i] = i;
      }
      set = Arrays.copyOf(pool, size);
      more = size <= pool.length;
      skip();
    }

    @Override
    public boolean hasNext() {
      return more;
    }

    @Override
    public Query next() {
      if (!more) {
        throw new NoSuchElementException();
      }
      Query query = of(x, y, set);
      advance();
      skip();
      return query;
    }

    private void skip() {
      while (more && skipped.test(set)) {
        advance();
      }
    }

    private void advance() {
      int moved = set.length - 1;
      while (moved >= 0 && positions[moved] == pool.length - set.length + moved) {
        moved--;
      }
      more = moved >= 0;
      for (int i = moved; more && i < set.length; i++) {
        positions[i] = i == moved ? positions[i] + 1 : positions[i - 1] + 1;
        set[i] = pool[positions[i]];
      }
    }
  }
}
