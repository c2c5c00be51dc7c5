package org.fmcit.search.internal.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.message.Remedy;
import org.fmcit.search.internal.order.score.ColumnScore;

/** For each column, the columns among which its parents are sought. They obey the knowledge. */
final class Candidates {
  private final ArrowRules rules;
  private final int[][] required;
  private final int[][] lists;

  private Candidates(ArrowRules rules, int[][] required, int[][] lists) {
    this.rules = rules;
    this.required = required;
    this.lists = lists.clone();
  }

  /** The required parents alone. */
  static Candidates required(DataSet data, ArrowRules rules) {
    int[][] required = new int[data.columnCount()][];
    for (int column = 0; column < required.length; column++) {
      int child = column;
      required[child] =
          IntStream.range(0, required.length)
              .filter(parent -> parent != child && rules.requires(parent, child))
              .toArray();
      if (required[child].length > ColumnScore.MAX_CANDIDATES) {
        throw new InputException(
            "The knowledge requires "
                + required[child].length
                + " causes of '"
                + data.column(child).name()
                + "', and the order search takes at most "
                + ColumnScore.MAX_CANDIDATES
                + ". Require fewer, or use "
                + Remedy.SEARCH_SETTING.of("search", "gpc")
                + ".");
      }
    }
    return new Candidates(rules, required, required);
  }

  /**
   * Each column's parents in a DAG that has the required arrows, and its children up to a limit.
   */
  Candidates ofEdges(int[][] parents, int limit) {
    Candidates edges = new Candidates(rules, required, parents);
    edges.join(parents, limit);
    return edges;
  }

  /**
   * Makes each column and its picks candidates of each other. Where a list reaches the limit, early
   * picks have gone first. Returns the columns whose lists grew.
   */
  int[] join(int[][] picks, int limit) {
    BitSet grown = new BitSet();
    int longest = Arrays.stream(picks).mapToInt(own -> own.length).max().orElse(0);
    for (int rank = 0; rank < longest; rank++) {
      for (int column = 0; column < picks.length; column++) {
        if (rank < picks[column].length) {
          add(picks[column][rank], column, limit, grown);
          add(column, picks[column][rank], limit, grown);
        }
      }
    }
    return grown.stream().toArray();
  }

  private void add(int parent, int child, int limit, BitSet grown) {
    int[] list = lists[child];
    if (list.length < limit && !has(parent, child) && rules.allows(parent, child)) {
      lists[child] = Arrays.copyOf(list, list.length + 1);
      lists[child][list.length] = parent;
      Arrays.sort(lists[child]);
      grown.set(child);
    }
  }

  boolean has(int parent, int child) {
    return Arrays.binarySearch(lists[child], parent) >= 0;
  }

  /** A column's candidates, ascending. The array is shared. */
  int[] of(int child) {
    return lists[child];
  }

  int[] requiredOf(int child) {
    return required[child];
  }
}
