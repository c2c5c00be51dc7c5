package org.fmcit.search.internal.order.climb;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.internal.Ranks;
import org.fmcit.search.internal.order.score.ColumnScore;

/**
 * The best order score search of Andrews, Ramsey, Sánchez-Romero, Camchong and Kummerfeld (NeurIPS
 * 2023): move each column to its best place until none moves.
 *
 * <p>A wide table has many regions that can each be stuck, and no restart frees them all at once.
 * So each run also shakes one column at a time, and keeps the outcome if it is no worse.
 */
public final class Boss {
  private final Context context;
  private final Ordering ordering;
  private final UniformRandomProvider random;

  private Boss(Ordering ordering, Seed seed, Context context) {
    this.ordering = ordering;
    this.context = context;
    random = seed.random();
  }

  /** The best order that the restarts find. It does not depend on the number of threads. */
  public static Ordering search(ColumnScore[] scores, int restarts, Context context) {
    Links links = new Links(scores);
    List<Ordering> found =
        context.map(
            "orders",
            IntStream.range(0, restarts).boxed().toList(),
            restart -> {
              Seed seed = context.seed().derive(restart);
              int[] start =
                  links.legalOrder(Ranks.permutation(scores.length, seed.derive("start")));
              return new Boss(new Ordering(links, start), seed, context).run(start);
            });
    Ordering best = found.get(0);
    for (Ordering other : found) {
      best = other.score() > best.score() + Ordering.TIE ? other : best;
    }
    return best;
  }

  /** Goes on from an order after the scores of some columns have changed. */
  public static Ordering resume(
      ColumnScore[] scores, Ordering from, int[] changed, Context context) {
    // The climb itself has one thread, but most of the fits that it needs can be made beforehand.
    context.forEach(changed.length, i -> from.chooseAmongEarlier(changed[i], scores[changed[i]]));
    Ordering ordering = from.under(new Links(scores));
    context.forEach(changed.length, i -> ordering.bestMove(changed[i]));
    return new Boss(ordering, context.seed(), context).run(changed);
  }

  private Ordering run(int[] shaken) {
    climb();
    Ordering kept = ordering.copy();
    for (int column : ArraySampler.shuffle(random, shaken.clone())) {
      ordering.reverseEdges(column, random.nextBoolean());
      settle(column);
      if (ordering.score() > kept.score() - Ordering.TIE) {
        kept.copyFrom(ordering);
      } else {
        ordering.copyFrom(kept);
      }
    }
    climb();
    return ordering;
  }

  private void climb() {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int column : ArraySampler.shuffle(random, ordering.order())) {
        context.checkCancelled();
        moved |= ordering.startAfresh(column);
        moved |= ordering.improve(column);
      }
    }
    ordering.unsettled().clear();
  }

  /**
   * Moves the columns near a change to their best places. The shaken one, which would go back, is
   * last.
   */
  private void settle(int shaken) {
    BitSet unsettled = ordering.unsettled();
    int column = shaken;
    while (!unsettled.isEmpty()) {
      context.checkCancelled();
      int next = unsettled.nextSetBit(column + 1);
      column = next < 0 ? unsettled.nextSetBit(0) : next;
      ordering.improve(column);
      unsettled.clear(column);
    }
  }
}
