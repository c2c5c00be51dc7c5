package org.fmcit.search.internal.stage;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Breadth-first search over ordered pairs of adjacent nodes. FCI's rules speak of paths, but their
 * arguments hold for walks too, and walks can be searched in polynomial time.
 */
public final class Walks {
  /** Says whether a walk that came from one node to a second may go on to a third. */
  public interface Turn {
    boolean allows(int previous, int current, int next);
  }

  private Walks() {}

  /**
   * The nodes that walks reach from {@code start} through one of {@code seconds}, nearest first.
   */
  public static int[] reach(int[][] neighbours, int start, int[] seconds, Turn turn) {
    long nodes = neighbours.length;
    IntStream.Builder reached = IntStream.builder();
    BitSet listed = new BitSet();
    Set<Long> taken = new HashSet<>();
    Deque<int[]> open = new ArrayDeque<>();
    for (int second : seconds) {
      open.add(new int[] {start, second});
    }
    while (!open.isEmpty()) {
      int[] step = open.remove();
      int current = step[1];
      if (!listed.get(current)) {
        listed.set(current);
        reached.add(current);
      }
      for (int next : neighbours[current]) {
        long key = current * nodes + next;
        if (next != start
            && next != step[0]
            && !taken.contains(key)
            && turn.allows(step[0], current, next)) {
          taken.add(key);
          open.add(new int[] {current, next});
        }
      }
    }
    return reached.build().toArray();
  }
}
