package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.score.Model.Estimator;
import org.fmcit.search.internal.order.score.Model.Pairs;

/**
 * The terms that a search in one model looks at. Most curves and pairs show no promise for the
 * column at all, and trying them at every step would take most of the time.
 */
final class Shortlist {
  // A curve or a pair is listed if it comes this close to paying for itself, in log-likelihood.
  private static final double CURVE_SLACK = 2.5;
  private static final double PAIR_SLACK = 1.5;

  private final Model model;
  private final int[][] sizes;
  private final long[] partners;
  private final boolean pairsParents;

  private Shortlist(Model model, int[][] sizes, long[] partners, boolean pairsParents) {
    this.model = model;
    this.sizes = sizes;
    this.partners = partners;
    this.pairsParents = pairsParents;
  }

  /** Every term of a single candidate, and no pair. */
  static Shortlist ofSingles(Model model, int candidates) {
    int[][] sizes = new int[candidates][];
    Arrays.setAll(sizes, parent -> model.sizes(Term.single(parent, 0)));
    return new Shortlist(model, sizes, new long[candidates], false);
  }

  /**
   * The curves that show promise in the fit of nothing or in the fit of all that pays, the pairs
   * that do in the latter, and any pair of present parents.
   */
  Shortlist narrowed(Estimator empty, Terms terms, Estimator full) {
    int[][] kept = sizes.clone();
    long[] promising = new long[sizes.length];
    for (int parent = 0; parent < sizes.length; parent++) {
      int term = Term.single(parent, 0);
      if (sizes[parent].length > 1) {
        int alone = promisingSizes(term, 0, empty);
        int together = promisingSizes(term, terms.sizeOf(term), full);
        kept[parent] = Arrays.copyOf(sizes[parent], Math.max(alone, together));
      }
      for (int other = 0; other < parent && model.pairs() == Pairs.OF_ANY_CANDIDATES; other++) {
        promising[other] |= nearlyPays(Term.pair(other, parent, 0), full) ? 1L << parent : 0;
      }
    }
    return new Shortlist(model, kept, promising, true);
  }

  /** How many of a term's sizes there are up to the last that nearly beats all smaller ones. */
  private int promisingSizes(int term, int present, Estimator estimator) {
    int[] all = sizes[Term.first(term)];
    if (present == all[all.length - 1]) {
      return all.length;
    }
    double[] gains = new double[all.length];
    estimator.estimate(term, present, all, gains);
    int count = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < all.length; i++) {
      double gain = all[i] <= present ? 0 : gains[i];
      count = gain > best - CURVE_SLACK ? i + 1 : count;
      best = Math.max(best, gain);
    }
    return count;
  }

  private boolean nearlyPays(int pair, Estimator estimator) {
    int[] all = model.sizes(pair);
    double[] gains = new double[all.length];
    if (all.length > 0) {
      estimator.estimate(pair, 0, all, gains);
    }
    for (double gain : gains) {
      if (gain > -PAIR_SLACK) {
        return true;
      }
    }
    return false;
  }

  int[] sizes(int term) {
    return Term.isPair(term) || Term.isRescaled(term) ? model.sizes(term) : sizes[Term.first(term)];
  }

  /** The later candidates with which one may be paired, given the present parents, as bits. */
  long partners(int candidate, long parents) {
    boolean isParent = pairsParents && (parents >> candidate & 1) != 0;
    return partners[candidate] | (isParent ? parents & -2L << candidate : 0);
  }
}
