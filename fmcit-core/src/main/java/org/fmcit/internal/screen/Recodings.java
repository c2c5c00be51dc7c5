package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fmcit.Column;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;

/**
 * Finds pairs of columns of which one recodes the other, on the rows where both are present.
 *
 * <p>Each column is first reduced to bits that say whether it rises or falls from one row to the
 * next, in a random order of the rows. A few word operations then rule out nearly every pair, and
 * the rest are judged by their {@link CrossTable}.
 */
final class Recodings {
  /** Columns further apart are not compared, so that the cost stays linear in the columns. */
  private static final int REACH = 4096;

  private static final int MOST_STEPS = 4096;
  private static final long MOST_CELLS_JUDGED = 5_000_000;
  private static final int FEWEST_ROWS = 15;

  /** With this many values, a column is a measurement that may have been rounded. */
  private static final int MANY_VALUES = 10;

  /** A finding must be e^12 times rarer than chance would make it among all the pairs. */
  private static final double SURPRISE = 12;

  enum Kind {
    /** The same groups of rows under other labels or codes. */
    LABELS,
    /** Each is a monotone function of the other, up to rounding. */
    MONOTONE,
    /** The copy is a monotone function of the original, and coarser. */
    GROUPED
  }

  record Recoding(Column copy, Column original, Kind kind) {}

  private Recodings() {}

  static List<Recoding> find(Sample sample) {

    int[] order = Ranks.permutation(sample.size(), new Seed(0));
    Steps[] all =
        sample.columns().stream()
            .filter(values -> values.kinds() > 1)
            .map(values -> new Steps(values, order))
            .toArray(Steps[]::new);
    double needed = SURPRISE + 2 * Math.log(all.length);
    List<Recoding> found = new ArrayList<>();
    Set<Column> copies = new HashSet<>();
    long budget = MOST_CELLS_JUDGED;
    for (int second = 1; second < all.length; second++) {
      for (int first = Math.max(0, second - REACH); first < second && budget > 0; first++) {
        Values a = all[first].values;
        Values b = all[second].values;
        if (all[first].mayMatch(all[second])
            && !copies.contains(a.column)
            && !copies.contains(b.column)) {
          budget -= sample.size();
          judge(a, b, needed)
              .ifPresent(
                  recoding -> {
                    found.add(recoding);
                    copies.add(recoding.copy());
                  });
        }
      }
    }
    return found;
  }

  private static Optional<Recoding> judge(Values a, Values b, double needed) {
    CrossTable table = new CrossTable(a, b);
    if (table.rows() < FEWEST_ROWS || table.logArrangements() < needed) {
      return Optional.empty();
    }
    boolean monotone = a.isOrdered() && b.isOrdered() && table.isMonotone();
    int fewerValues = Math.min(table.first.kinds(), table.second.kinds());
    if (table.isOneToOne() && monotone && a.isNumeric() && b.isNumeric()) {
      return Optional.of(new Recoding(b.column, a.column, Kind.MONOTONE));
    }
    if (table.isOneToOne()
        && (monotone || (holdsLabels(a) && holdsLabels(b) && table.surpriseOfGroups() >= needed))) {
      return Optional.of(new Recoding(b.column, a.column, Kind.LABELS));
    }
    if (!monotone) {
      return Optional.empty();
    }
    double ofSecond = table.resolvedShare(table.second);
    double ofFirst = table.resolvedShare(table.first);
    if (fewerValues >= MANY_VALUES && Math.min(ofFirst, ofSecond) >= 0.93) {
      return Optional.of(new Recoding(b.column, a.column, Kind.MONOTONE));
    }
    boolean secondIsCoarser = ofSecond >= ofFirst;
    Values fine = secondIsCoarser ? a : b;
    Values coarse = secondIsCoarser ? b : a;
    boolean grouped =
        fine.kinds() >= MANY_VALUES
            && Math.max(ofFirst, ofSecond) >= 0.95
            && (fewerValues > 3 || isCut(fine, coarse, table.rows()));
    return grouped
        ? Optional.of(new Recoding(coarse.column, fine.column, Kind.GROUPED))
        : Optional.empty();
  }

  /**
   * Measurements match one to one whenever their values are distinct, or repeat with their rows.
   */
  private static boolean holdsLabels(Values column) {
    return !column.isNumeric()
        || (column.isWhole()
            && 5 * column.kinds() <= column.present
            && Arrays.stream(column.counts).filter(n -> n == 1).count() <= column.kinds() / 2);
  }

  /** Two or three classes may lie apart by nature. A threshold cuts where the values are dense. */
  private static boolean isCut(Values fine, Values coarse, int rows) {
    int[] classes = new int[fine.kinds()];
    Arrays.fill(classes, Values.MISSING);
    for (int row = 0; row < fine.codes.length; row++) {
      if (fine.codes[row] != Values.MISSING && coarse.codes[row] != Values.MISSING) {
        classes[fine.codes[row]] = coarse.codes[row];
      }
    }
    double spread = fine.distinct[3 * fine.kinds() / 4] - fine.distinct[fine.kinds() / 4];
    for (int code = 0, before = -1; code < classes.length; code++) {
      if (classes[code] != Values.MISSING) {
        if (before >= 0
            && classes[before] != classes[code]
            && fine.distinct[code] - fine.distinct[before] > 0.1 * spread) {
          return false;
        }
        before = code;
      }
    }
    return rows >= 200;
  }

  /** One bit for each step from a row to the next. */
  private static final class Steps {
    final Values values;
    private final long[] up;
    private final long[] down;
    private final long[] known;
    private final boolean ordered;
    private final boolean labels;

    Steps(Values values, int[] order) {
      this.values = values;
      ordered = values.isOrdered();
      labels = holdsLabels(values);
      int steps = Math.min(order.length - 1, MOST_STEPS);
      up = new long[steps / Long.SIZE + 1];
      down = new long[up.length];
      known = new long[up.length];
      for (int step = 0; step < steps; step++) {
        int from = values.codes[order[step]];
        int to = values.codes[order[step + 1]];
        if (from != Values.MISSING && to != Values.MISSING) {
          known[step / Long.SIZE] |= 1L << step;
          up[step / Long.SIZE] |= to > from ? 1L << step : 0;
          down[step / Long.SIZE] |= to < from ? 1L << step : 0;
        }
      }
    }

    /** Whether the two mostly move together, and never both ways or else always together. */
    boolean mayMatch(Steps other) {
      long along = 0;
      long against = 0;
      long alone = 0;
      int together = 0;
      int moves = 0;
      int otherMoves = 0;
      int shared = 0;

      boolean grouping = labels && other.labels;
      for (int word = 0; word < up.length; word++) {
        long mine = (up[word] | down[word]) & other.known[word];
        long theirs = (other.up[word] | other.down[word]) & known[word];
        along |= (up[word] & other.up[word]) | (down[word] & other.down[word]);
        against |= (up[word] & other.down[word]) | (down[word] & other.up[word]);
        alone |= mine ^ theirs;
        boolean monotone = ordered && other.ordered && (along == 0 || against == 0);
        if (!monotone && (alone != 0 || !grouping)) {
          return false;
        }
        together += Long.bitCount(mine & theirs);
        moves += Long.bitCount(mine);
        otherMoves += Long.bitCount(theirs);
        shared += Long.bitCount(known[word] & other.known[word]);
      }
      boolean sawTies = together < shared;
      return together > 2
          && together >= 0.7 * Math.min(moves, otherMoves)
          && (along == 0 || against == 0 || sawTies);
    }
  }
}
