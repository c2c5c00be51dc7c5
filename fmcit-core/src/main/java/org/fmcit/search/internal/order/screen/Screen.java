package org.fmcit.search.internal.order.screen;

import java.util.Arrays;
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
  private static final int ALWAYS_KEPT = 3;

  private static final int MAX_PICKS = 24;

  // With √(2 log columns) less this as the threshold, about one unrelated column passes.
  private static final double SHIFT = 1.4;

  // A later look adds only so many columns, and only those that pass by so much.
  private static final int MAX_UNEXPLAINED = 3;
  private static final double CLEARLY = 1;

  private final Correlations correlations;
  private final BiPredicate<Integer, Integer> allows;
  private final Context context;
  private final int[][] closest;
  private final double threshold;

  /** Compares every pair of columns. A column is picked only as a parent that is allowed. */
  public Screen(Sample sample, BiPredicate<Integer, Integer> allows, Context context) {
    this.context = context;
    this.allows = allows;
    context.forEach(sample.columns(), sample::variable);
    correlations = new Correlations(sample, context);
    threshold = Math.sqrt(2 * Math.log(sample.columns())) - SHIFT;
    closest = new int[sample.columns()][];
    context.forEach(
        closest.length,
        target -> closest[target] = rank(target, other -> allows.test(other, target)));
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
  int[] blanket(int target, int limit) {
    return new ForwardSelection(correlations, target, pool(target, other -> true).toArray())
        .select(threshold, limit);
  }

  /**
   * The columns that clearly depend on a target given its parents. The first selection misses an
   * edge whose two ends have a common child that cancels it.
   */
  public int[] unexplained(int target, int[] parents, IntPredicate eligible) {
    int[] pool =
        IntStream.concat(Arrays.stream(parents), pool(target, eligible)).distinct().toArray();
    return new ForwardSelection(correlations, target, pool)
        .given(parents.length)
        .select(threshold + CLEARLY, MAX_UNEXPLAINED);
  }

  private IntStream pool(int target, IntPredicate eligible) {
    int[] near = closest[target];
    IntStream second =
        Arrays.stream(near).limit(CLOSE).flatMap(c -> Arrays.stream(closest[c]).limit(CLOSE));
    return IntStream.concat(Arrays.stream(near), second)
        .filter(c -> c != target && allows.test(c, target) && eligible.test(c))
        .distinct();
  }

  /** For each column, those that may be its parents, the likeliest first. */
  public int[][] picks() {
    return context
        .map("candidates", IntStream.range(0, closest.length).boxed().toList(), this::pick)
        .toArray(int[][]::new);
  }

  private int[] pick(int target) {
    IntStream kept =
        Arrays.stream(closest[target])
            .limit(ALWAYS_KEPT)
            .filter(other -> correlations.strength(target, other) > threshold);
    return IntStream.concat(Arrays.stream(blanket(target, MAX_PICKS)), kept).distinct().toArray();
  }
}
