package org.fmcit.baselines.internal.resampling;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.baselines.internal.Columns;
import org.fmcit.internal.CrtCount;
import org.fmcit.internal.Ranks;

/**
 * The copies of one variable in a randomisation test.
 *
 * @param copies each copy by its number
 * @param repeats how many there are
 * @param group how many consecutive ones a thread should take, because they are made together
 */
public record Resampling(IntFunction<double[]> copies, int repeats, int group) {
  /** Copies that hold the same values in random order. */
  public static Resampling permuting(double[] values, int repeats, Seed seed) {
    return new Resampling(
        copy -> Columns.select(values, Ranks.permutation(values.length, seed.derive(copy))),
        repeats,
        1);
  }

  /**
   * Counts the copies whose statistic reaches the observed one, until the decision at alpha is
   * settled. They are evaluated in parallel but counted in order, so threads change nothing.
   */
  public CrtCount count(
      ToDoubleFunction<double[]> statistic, double observed, double alpha, Context context) {
    CrtCount count = new CrtCount(observed, repeats, alpha);
    Map<Integer, Double> waiting = new HashMap<>();
    context.forEach(
        (repeats + group - 1) / group,
        task -> {
          for (int copy = task * group; copy < Math.min(repeats, (task + 1) * group); copy++) {
            synchronized (count) {
              if (count.isSettled()) {
                return;
              }
            }
            context.checkCancelled();
            double value = statistic.applyAsDouble(copies.apply(copy));
            synchronized (count) {
              waiting.put(copy, value);
              while (waiting.containsKey(count.seen())) {
                count.add(waiting.remove(count.seen()));
              }
            }
          }
        });
    return count;
  }
}
