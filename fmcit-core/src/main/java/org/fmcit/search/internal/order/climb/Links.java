package org.fmcit.search.internal.order.climb;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fmcit.search.internal.order.score.ColumnScore;

/** The columns' scores, and the pairs of which one column is a candidate of the other. */
final class Links {
  private final ColumnScore[] scores;
  private final int[][] neighbours;

  Links(ColumnScore[] scores) {
    this.scores = scores.clone();
    List<SortedSet<Integer>> linked = new ArrayList<>();
    for (int column = 0; column < scores.length; column++) {
      linked.add(new TreeSet<>());
    }
    for (int column = 0; column < scores.length; column++) {
      for (int candidate : scores[column].candidates()) {
        linked.get(column).add(candidate);
        linked.get(candidate).add(column);
      }
    }
    neighbours =
        linked.stream().map(set -> set.stream().mapToInt(c -> c).toArray()).toArray(int[][]::new);
  }

  ColumnScore score(int column) {
    return scores[column];
  }

  int[] neighbours(int column) {
    return neighbours[column];
  }

  /** Whether a required arrow fixes the order of two columns. */
  boolean isFixed(int a, int b) {
    return requires(a, b) || requires(b, a);
  }

  private boolean requires(int from, int to) {
    return scores[to].required() != 0 && (scores[to].required() & scores[to].bit(from)) != 0;
  }

  /** The preferred order, but with each column's required ancestors moved before it. */
  int[] legalOrder(int[] preferred) {
    List<Integer> order = new ArrayList<>();
    boolean[] placed = new boolean[scores.length];
    for (int column : preferred) {
      place(column, placed, order);
    }
    return order.stream().mapToInt(c -> c).toArray();
  }

  private void place(int column, boolean[] placed, List<Integer> order) {
    if (!placed[column]) {
      placed[column] = true;
      for (int parent : scores[column].columns(scores[column].required())) {
        place(parent, placed, order);
      }
      order.add(column);
    }
  }
}
