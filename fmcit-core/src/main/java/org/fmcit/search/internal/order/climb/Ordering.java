package org.fmcit.search.internal.order.climb;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.fmcit.search.internal.order.score.Choice;
import org.fmcit.search.internal.order.score.ColumnScore;
import org.jspecify.annotations.Nullable;

/** An order of the columns, in which each takes its best parents among the earlier candidates. */
public final class Ordering {
  /** Scores that differ by less are equal: equivalent DAGs tie only up to rounding. */
  static final double TIE = 1e-4;

  // A move that has lost this much log-likelihood on its way seldom wins it back further on.
  private static final double HOPELESS = 40;

  private static final int NONE = -1;

  private final Links links;
  private final int[] order;
  private final int[] position;
  private final long[] earlier;
  private final Choice[] choices;
  // The ends of the edges that have changed, whose best places may have changed too.
  private final BitSet unsettled = new BitSet();

  /** The order must put required parents before their children. */
  Ordering(Links links, int[] start) {
    this(links, start, column -> null);
  }

  private Ordering(Links links, int[] start, IntFunction<@Nullable Choice> known) {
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
      earlier[column] = earlierCandidates(column, score);
      Choice choice = known.apply(column);
      choices[column] = choice != null ? choice : score.choose(earlier[column]);
    }
  }

  private long earlierCandidates(int column, ColumnScore score) {
    long bits = 0;
    for (int candidate : score.candidates()) {
      bits |= precedes(candidate, column) ? score.bit(candidate) : 0;
    }
    return bits;
  }

  /** Has another score of a column make, and keep, the fits that {@link #under} will ask for. */
  void chooseAmongEarlier(int column, ColumnScore score) {
    score.choose(earlierCandidates(column, score));
  }

  /** The same order under other scores. A column whose score is the same keeps its choice. */
  Ordering under(Links other) {
    return new Ordering(
        other,
        order,
        column -> other.score(column).equals(links.score(column)) ? choices[column] : null);
  }

  Ordering copy() {
    return under(links);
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

  public boolean precedes(int a, int b) {
    return position[a] < position[b];
  }

  /** A column's parents, ascending. */
  public int[] parents(int column) {
    return links.score(column).columns(choices[column].parents());
  }

  /** What a column's score loses if it keeps only its other parents; 0 for a required one. */
  public double gain(int parent, int child) {
    ColumnScore score = links.score(child);
    Choice choice = choices[child];
    return choice.score() - score.choose(choice.parents() & ~score.bit(parent), choice).score();
  }

  public double score() {
    double sum = 0;
    for (Choice choice : choices) {
      sum += choice.score();
    }
    return sum;
  }

  BitSet unsettled() {
    return unsettled;
  }

  /** Moves a column to the place that scores best, and says whether that raised the score. */
  boolean improve(int column) {
    int target = bestMove(column);
    if (target != NONE) {
      movePast(column, target);
    }
    return target != NONE;
  }

  /** The last column that one would pass on its way to its best place. It changes nothing. */
  int bestMove(int column) {
    ColumnScore own = links.score(column);
    double most = TIE;
    int target = NONE;
    for (int direction = -1; direction <= 1; direction += 2) {
      long allowed = earlier[column];
      Choice choice = choices[column];
      double others = -choice.score();
      for (int passed : passable(column, direction)) {
        allowed ^= own.bit(passed);
        choice = own.choose(allowed, choice);
        ColumnScore theirs = links.score(passed);
        others +=
            theirs.choose(earlier[passed] ^ theirs.bit(column), choices[passed]).score()
                - choices[passed].score();
        double gain = others + choice.score();
        if (gain > most) {
          most = gain + TIE;
          target = passed;
        } else if (gain < -HOPELESS) {
          break;
        }
      }
    }
    return target;
  }

  /** Moves a column before all of its parents, or else after all of its children. */
  void reverseEdges(int column, boolean ofParents) {
    int target = NONE;
    for (int passed : passable(column, ofParents ? -1 : 1)) {
      target = (ofParents ? isParent(passed, column) : isParent(column, passed)) ? passed : target;
    }
    if (target != NONE) {
      movePast(column, target);
    }
  }

  private boolean isParent(int parent, int child) {
    return (choices[child].parents() & links.score(child).bit(parent)) != 0;
  }

  /**
   * The linked columns on one side of a column, nearest first, up to one that a required arrow ties
   * it to. Only its place among them matters.
   */
  private int[] passable(int column, int direction) {
    int[] found = new int[links.neighbours(column).length];
    int count = 0;
    for (int neighbour : links.neighbours(column)) {
      int distance = (position[neighbour] - position[column]) * direction;
      if (distance > 0) {
        found[count++] = distance;
      }
    }
    Arrays.sort(found, 0, count);
    for (int i = 0; i < count; i++) {
      found[i] = order[position[column] + found[i] * direction];
      if (links.isFixed(column, found[i])) {
        return Arrays.copyOf(found, i);
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Moves a column just past a passable one, by the steps that {@link #bestMove} scored. */
  private void movePast(int column, int target) {
    int end = position[target];
    int direction = Integer.signum(end - position[column]);
    for (int passed : passable(column, direction)) {
      toggle(column, passed);
      toggle(passed, column);
      if (passed == target) {
        break;
      }
    }
    for (int at = position[column]; at != end; at += direction) {
      order[at] = order[at + direction];
      position[order[at]] = at;
    }
    order[end] = column;
    position[column] = end;
  }

  /** Lets a column choose again, now that another has gone to its other side. */
  private void toggle(int column, int other) {
    ColumnScore score = links.score(column);
    earlier[column] ^= score.bit(other);
    take(column, score.choose(earlier[column], choices[column]));
  }

  /** Lets a column choose from nothing, and says whether that beats what it had built up. */
  boolean startAfresh(int column) {
    Choice fresh = links.score(column).choose(earlier[column]);
    boolean better = fresh.score() > choices[column].score() + TIE;
    if (better) {
      take(column, fresh);
    }
    return better;
  }

  private void take(int column, Choice choice) {
    long changed = choices[column].parents() ^ choice.parents();
    choices[column] = choice;
    for (int parent : links.score(column).columns(changed)) {
      unsettled.set(column);
      unsettled.set(parent);
    }
  }
}
