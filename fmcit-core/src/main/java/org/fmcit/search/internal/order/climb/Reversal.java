package org.fmcit.search.internal.order.climb;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Finds a good DAG that is equivalent to a given one and has one edge reversed. Its only step is to
 * reverse a covered edge, one whose ends have the same other parents, which keeps a DAG in its
 * class (Chickering, UAI 1995).
 */
public final class Reversal {
  private final int[][] original;
  private final ToDoubleBiFunction<Integer, int[]> score;
  private final SortedMap<Integer, int[]> changed = new TreeMap<>();

  private Reversal(int[][] original, ToDoubleBiFunction<Integer, int[]> score) {
    this.original = original;
    this.score = score;
  }

  /**
   * The score that is lost by reversing an edge; infinite if every equivalent DAG has it.
   *
   * @param parents each column's parents
   * @param score a column's score given its parents
   */
  public static double loss(
      int[][] parents, int from, int to, ToDoubleBiFunction<Integer, int[]> score) {
    Reversal reversal = new Reversal(parents, score);
    if (!reversal.reverse(from, to)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean improved = true;
    while (improved) {
      improved = reversal.improveKeeping(to, from);
    }
    double loss = 0;
    for (Map.Entry<Integer, int[]> entry : reversal.changed.entrySet()) {
      int column = entry.getKey();
      loss +=
          score.applyAsDouble(column, parents[column])
              - score.applyAsDouble(column, entry.getValue());
    }
    return Math.abs(loss) < Ordering.TIE ? 0 : loss;
  }

  private int[] parents(int column) {
    return changed.getOrDefault(column, original[column]);
  }

  private boolean points(int from, int to) {
    return Arrays.stream(parents(to)).anyMatch(parent -> parent == from);
  }

  /** Reverses an edge, after those that keep it from being covered. Fails if it is compelled. */
  private boolean reverse(int from, int to) {
    while (points(from, to)) {
      int beside = firstParentNotShared(to, from);
      int above = firstParentNotShared(from, to);
      if (beside >= 0) {
        if (!points(from, beside) || !reverse(beside, to)) {
          return false;
        }
      } else if (above >= 0) {
        if (!reverse(above, from)) {
          return false;
        }
      } else {
        flip(from, to);
      }
    }
    return true;
  }

  /** A parent of a column that is neither the other column nor its parent; -1 if there is none. */
  private int firstParentNotShared(int column, int other) {
    return Arrays.stream(parents(column))
        .filter(parent -> parent != other && !points(parent, other))
        .min()
        .orElse(-1);
  }

  private void flip(int from, int to) {
    changed.put(to, Arrays.stream(parents(to)).filter(parent -> parent != from).toArray());
    changed.put(from, IntStream.concat(Arrays.stream(parents(from)), IntStream.of(to)).toArray());
  }

  /** Reverses a covered edge into a changed column, other than one, if that raises the score. */
  private boolean improveKeeping(int keptFrom, int keptTo) {
    for (int to : changed.keySet().toArray(Integer[]::new)) {
      for (int from : parents(to)) {
        boolean covered = firstParentNotShared(to, from) < 0 && firstParentNotShared(from, to) < 0;
        if (covered && !(from == keptFrom && to == keptTo)) {
          double before = scoreOf(from) + scoreOf(to);
          flip(from, to);
          if (scoreOf(from) + scoreOf(to) > before + Ordering.TIE) {
            return true;
          }
          flip(to, from);
        }
      }
    }
    return false;
  }

  private double scoreOf(int column) {
    return score.applyAsDouble(column, parents(column));
  }
}
