package org.fmcit.search.internal.order.climb;

import java.util.Arrays;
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
 * So each restart also shakes one column's neighbourhood at a time, and keeps what is no worse.
 */
public final class Boss {
  static final int SHAKES = 2;
  static final int SHAKE = 0;

  private final Links links;
  private final Context context;
  private final Ordering ordering;
  private final UniformRandomProvider random;

  private Boss(Links links, Seed seed, Context context) {
    this.links = links;
    this.context = context;
    int[] start = Ranks.permutation(links.columns(), seed.derive("start"));
    ordering = new Ordering(links, links.legalOrder(start));
    random = seed.random();
  }

  /** The best order that the restarts find. It does not depend on the number of threads. */
  public static Ordering search(ColumnScore[] scores, int restarts, Context context) {
    Links links = new Links(scores);
    List<Ordering> found =
        context.map(
            "orders",
            IntStream.range(0, restarts).boxed().toList(),
            restart -> new Boss(links, context.seed().derive(restart), context).run());
    Ordering best = found.get(0);
    for (Ordering other : found) {
      best = other.score() > best.score() + Ordering.TIE ? other : best;
    }
    return best;
  }

  private Ordering run() {
    climb();
    Ordering kept = new Ordering(links, ordering.order());
    for (int round = 0; round < SHAKES; round++) {
      for (int column : ArraySampler.shuffle(random, ordering.order())) {
        shake(column);
        settle();
        if (ordering.score() > kept.score() - Ordering.TIE) {
          kept.copyFrom(ordering);
        } else {
          ordering.copyFrom(kept);
        }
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
        moved |= ordering.improve(column);
      }
    }
    ordering.unsettled().clear();
  }

  /** Deals a column, its parents and its children into each other's places. */
  private void shake(int column) {
    int[] adjacent =
        Arrays.stream(ordering.neighbours(column))
            .filter(other -> ordering.areAdjacent(column, other))
            .toArray();
    if (adjacent.length == 0) {
      return;
    }
    if (SHAKE == 0) {
      for (int other : ArraySampler.shuffle(random, adjacent.clone())) {
        if (random.nextBoolean()) {
          ordering.movePast(other, column);
        }
      }
    } else if (SHAKE == 1) {
      ordering.movePast(column, adjacent[random.nextBoolean() ? 0 : adjacent.length - 1]);
    } else {
      for (int k = 0; k < SHAKE; k++) {
        int a = adjacent[random.nextInt(adjacent.length)];
        int[] n = ordering.neighbours(a);
        ordering.movePast(a, n[random.nextInt(n.length)]);
      }
    }
    last = column;
  }

  int last;

  /** Moves the columns near a change to their best places, until none is left. */
  private void settle() {
    BitSet unsettled = ordering.unsettled();
    int column = last;
    while (!unsettled.isEmpty()) {
      context.checkCancelled();
      int next = unsettled.nextSetBit(column + 1);
      column = next < 0 ? unsettled.nextSetBit(0) : next;
      ordering.improve(column);
      unsettled.clear(column);
    }
  }
}
