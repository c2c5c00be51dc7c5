package org.fmcit.search.internal.order.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.search.internal.order.data.Sample;

/** Finds the few columns among which each column's parents are sought. */
public final class Screen {
  // Selection looks at this many columns, so that its cost does not grow with the table's width.
  private static final int POOL = 64;

  // A child's other parent may be independent of the target, but is close to the child.
  private static final int CLOSE = 6;

  // An exact copy hides all else from the selection, so the closest columns are always kept.
  static final int ALWAYS_KEPT = 3;
  static final double SHIFT = 1.4;

  private final Correlations correlations;
  private final Context context;
  private final int[][] closest;
  private final double threshold;

  /** Compares every pair of columns. Pairs that {@code related} refuses are left aside. */
  public Screen(Sample sample, BiPredicate<Integer, Integer> related, Context context) {
    this.context = context;
    context.forEach(sample.columns(), sample::variable);
    correlations = new Correlations(sample, context);
    // About one unrelated column passes for each target.
    threshold = Math.sqrt(2 * Math.log(sample.columns())) - SHIFT;
    closest = new int[sample.columns()][];
    context.forEach(
        closest.length,
        target -> closest[target] = rank(target, other -> related.test(other, target)));
  }

  /** The columns that depend most on a target, strongest first. */
  private int[] rank(int target, IntPredicate eligible) {
    int[] best = new int[POOL + 1];
    double[] strengths = new double[POOL + 1];
    int count = 0;
    for (int other = 0; other < correlations.columns(); other++) {
      double strength = correlations.strength(target, other);
      boolean enters = strength > (count < POOL ? Double.NEGATIVE_INFINITY : strengths[POOL - 1]);
      if (enters && eligible.test(other)) {
        int at = count;
        for (; at > 0 && strengths[at - 1] < strength; at--) {
          best[at] = best[at - 1];
          strengths[at] = strengths[at - 1];
        }
        best[at] = other;
        strengths[at] = strength;
        count = Math.min(POOL, count + 1);
      }
    }
    return Arrays.copyOf(best, count);
  }

  /** The columns that tell most about a target, most telling first. */
  int[] blanket(int target, IntPredicate eligible, int limit) {
    int[] near = closest[target];
    IntStream second =
        Arrays.stream(near).limit(CLOSE).flatMap(c -> Arrays.stream(closest[c]).limit(CLOSE));
    int[] pool =
        IntStream.concat(Arrays.stream(near), second)
            .filter(c -> c != target && eligible.test(c))
            .distinct()
            .toArray();
    return new ForwardSelection(correlations, target, pool).select(threshold, limit);
  }

  /** For each column, at most {@code limit} of those that are allowed to be its parents. */
  public int[][] candidates(BiPredicate<Integer, Integer> allows, int limit) {
    List<int[]> picks =
        context.map(
            "candidates",
            IntStream.range(0, closest.length).boxed().toList(),
            target -> pick(target, other -> allows.test(other, target), limit));
    List<Set<Integer>> lists = new ArrayList<>();
    picks.forEach(unused -> lists.add(new LinkedHashSet<>()));
    // Either end's pick makes a pair candidates both ways. Early picks go first, if room is short.
    for (int rank = 0; rank < limit; rank++) {
      for (int target = 0; target < closest.length; target++) {
        if (rank < picks.get(target).length) {
          int other = picks.get(target)[rank];
          lists.get(target).add(other);
          if (allows.test(target, other)) {
            lists.get(other).add(target);
          }
        }
      }
    }
    return lists.stream()
        .map(list -> list.stream().limit(limit).mapToInt(c -> c).sorted().toArray())
        .toArray(int[][]::new);
  }

  private int[] pick(int target, IntPredicate eligible, int limit) {
    IntStream kept =
        Arrays.stream(closest[target])
            .limit(ALWAYS_KEPT)
            .filter(other -> correlations.strength(target, other) > threshold);
    return IntStream.concat(Arrays.stream(blanket(target, eligible, limit)), kept)
        .distinct()
        .toArray();
  }
}
