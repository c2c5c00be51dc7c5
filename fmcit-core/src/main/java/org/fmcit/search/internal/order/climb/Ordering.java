package org.fmcit.search.internal.order.climb;

import java.util.Arrays;
import java.util.BitSet;
import org.fmcit.search.internal.order.score.Choice;
import org.fmcit.search.internal.order.score.ColumnScore;

/** An order of the columns, in which each takes its best parents among the earlier candidates. */
public final class Ordering {
  /** Scores that differ by less are equal: equivalent DAGs tie only up to rounding. */
  public static final double TIE = 1e-4;

  private final Links links;
  private final int[] order;
  private final int[] position;
  private final long[] earlier;
  private final Choice[] choices;
  // The columns near a change of parents, whose best place may have changed.
  private final BitSet unsettled = new BitSet();

  /** The order must put required parents before their children. */
  Ordering(Links links, int[] start) {
    this.links = links;
    order = start.clone();
    position = new int[order.length];
    earlier = new long[order.length];
    choices = new Choice[order.length];
    for (int at = 0; at < order.length; at++) {
      position[order[at]] = at;
    }
    for (int column = 0; column < order.length; column++) {
      ColumnScore score = links.score(column);
      for (int candidate : score.candidates()) {
        earlier[column] |= position[candidate] < position[column] ? score.bit(candidate) : 0;
      }
      choices[column] = score.choose(earlier[column]);
    }
  }

  void copyFrom(Ordering other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.position, 0, position, 0, order.length);
    System.arraycopy(other.earlier, 0, earlier, 0, order.length);
    System.arraycopy(other.choices, 0, choices, 0, order.length);
  }

  public int[] order() {
    return order.clone();
  }

  public int[] parents(int column) {
    return links.score(column).columns(choices[column].parents());
  }

  public double score(int column) {
    return choices[column].score();
  }

  public double score() {
    double sum = 0;
    for (Choice choice : choices) {
      sum += choice.score();
    }
    return sum;
  }

  boolean areAdjacent(int a, int b) {
    return (choices[a].parents() & links.score(a).bit(b)) != 0
        || (choices[b].parents() & links.score(b).bit(a)) != 0;
  }

  BitSet unsettled() {
    return unsettled;
  }

  /** The columns linked to one, in the present order. Only its place among them matters. */
  int[] neighbours(int column) {
    int[] neighbours = links.neighbours(column).clone();
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[i] = position[neighbours[i]];
    }
    Arrays.sort(neighbours);
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[i] = order[neighbours[i]];
    }
    return neighbours;
  }

  /** Moves a column to the place that scores best, and says whether that raised the score. */
  boolean improve(int column) {
    int[] neighbours = neighbours(column);
    int slot = 0;
    while (slot < neighbours.length && position[neighbours[slot]] < position[column]) {
      slot++;
    }
    ColumnScore own = links.score(column);
    double most = TIE;
    int bestPassed = -1;
    for (int direction = -1; direction <= 1; direction += 2) {
      long allowed = earlier[column];
      double others = -choices[column].score();
      int first = direction < 0 ? slot - 1 : slot;
      for (int i = first; i >= 0 && i < neighbours.length; i += direction) {
        int passed = neighbours[i];
        if (links.isFixed(column, passed)) {
          break;
        }
        ColumnScore theirs = links.score(passed);
        allowed ^= own.bit(passed);
        others +=
            theirs.choose(earlier[passed] ^ theirs.bit(column)).score() - choices[passed].score();
        double gain = others + own.choose(allowed).score();
        if (gain > most) {
          most = gain + TIE;
          bestPassed = passed;
        }
      }
    }
    if (bestPassed >= 0) {
      movePast(column, bestPassed);
    }
    return bestPassed >= 0;
  }

  /** Moves a column just past another, or as far towards it as required arrows let it go. */
  void movePast(int column, int target) {
    int end = position[target];
    int direction = Integer.signum(end - position[column]);
    for (int neighbour : links.neighbours(column)) {
      if (isBetween(position[column], position[neighbour], end)
          && links.isFixed(column, neighbour)) {
        end = position[neighbour] - direction;
      }
    }
    for (int neighbour : links.neighbours(column)) {
      if (isBetween(position[column], position[neighbour], end)) {
        earlier[column] ^= links.score(column).bit(neighbour);
        earlier[neighbour] ^= links.score(neighbour).bit(column);
        update(neighbour);
      }
    }
    update(column);
    for (int at = position[column]; at != end; at += direction) {
      order[at] = order[at + direction];
      position[order[at]] = at;
    }
    order[end] = column;
    position[column] = end;
  }

  private static boolean isBetween(int from, int at, int to) {
    return from < to ? from < at && at <= to : to <= at && at < from;
  }

  private void update(int column) {
    long before = choices[column].parents();
    choices[column] = links.score(column).choose(earlier[column]);
    if (before != choices[column].parents()) {
      unsettled.set(column);
      for (int parent : links.score(column).columns(before | choices[column].parents())) {
        unsettled.set(parent);
      }
    }
  }
}
