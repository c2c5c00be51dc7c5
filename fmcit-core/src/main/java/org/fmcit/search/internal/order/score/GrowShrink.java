package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fmcit.search.internal.order.score.Model.Estimator;
import org.fmcit.search.internal.order.score.Model.Fit;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a model's terms among allowed parents: it adds the best while one pays, and then drops
 * those that no longer do. Each set of terms remembers its ranked additions, as in the grow-shrink
 * trees of Andrews et al. (NeurIPS 2023), so most calls only walk known paths.
 */
final class GrowShrink {
  // An estimate holds the rest of the fit fixed, so one that falls this short is still tried.
  static final double SLACK = 1.5;

  private static final double ROUNDING = 1e-7;
  private static final int MAX_SIZES = 8;
  private static final Comparator<Addition> BEST_FIRST =
      (a, b) -> a.gain != b.gain ? Double.compare(b.gain, a.gain) : a.term - b.term;

  private final Model model;
  private final Charges charges;
  private final long required;
  private final Map<Terms, Node> nodes = new HashMap<>();
  private final double emptyScore;
  private final Node root;

  /** Starts from the required parents, all of which the model must be able to take. */
  GrowShrink(Model model, Charges charges, long required) {
    this.model = model;
    this.charges = charges;
    this.required = required;
    emptyScore = node(Terms.NONE).score;
    Terms start = Terms.NONE;
    for (long rest = required; rest != 0; rest &= rest - 1) {
      int parent = Long.numberOfTrailingZeros(rest);
      start = start.with(Term.single(parent, model.sizes(Term.single(parent, 0))[0]));
    }
    root = node(start);
  }

  Choice choose(long allowed) {
    Node node = root;
    while (true) {
      Node grown = node;
      for (Node next = grown.grow(allowed); next != null; next = grown.grow(allowed)) {
        grown = next;
      }
      node = grown.shrunk();
      if (node.equals(grown)) {
        return new Choice(node.score - emptyScore, node.terms.parents())
            .plus(node.fit.spread(allowed));
      }
    }
  }

  private Node node(Terms terms) {
    return nodes.computeIfAbsent(terms, Node::new);
  }

  private static final class Addition {
    final int term;
    final double gain;
    @Nullable Node result;

    Addition(int term, double gain) {
      this.term = term;
      this.gain = gain;
    }
  }

  private final class Node {
    final Terms terms;
    final Fit fit;
    final double score;
    private final List<Addition> singles = new ArrayList<>();
    private final List<Addition> pairs = new ArrayList<>();
    private long triedAlone;
    private long triedInPairs;
    private @Nullable Node shrunk;

    Node(Terms terms) {
      this.terms = terms;
      fit = model.fit(terms);
      score = fit.score() - charges.parents(terms.parents());
    }

    /** The set with one better term. Pairs are many, so they wait until no single term pays. */
    @Nullable Node grow(long allowed) {
      rankSingles(allowed & ~triedAlone);
      Node next = firstThatPays(singles, allowed);
      if (next != null || terms.count() == 0) {
        return next;
      }
      rankPairs((model.seeksPartners() ? allowed : terms.parents()) & ~triedInPairs);
      return firstThatPays(pairs, allowed);
    }

    private void rankSingles(long fresh) {
      if (fresh == 0) {
        return;
      }
      Estimator estimator = fit.estimator();
      double[] gains = new double[MAX_SIZES];
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        offer(Term.single(Long.numberOfTrailingZeros(rest), 0), estimator, gains, singles);
      }
      triedAlone |= fresh;
      singles.sort(BEST_FIRST);
    }

    private void rankPairs(long fresh) {
      if (fresh == 0) {
        return;
      }
      Estimator estimator = null;
      double[] gains = new double[MAX_SIZES];
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        int partner = Long.numberOfTrailingZeros(rest);
        triedInPairs |= 1L << partner;
        boolean isParent = (terms.parents() >> partner & 1) != 0;
        long others = terms.parents() & (isParent ? (1L << partner) - 1 : -1L);
        for (; others != 0; others &= others - 1) {
          int pair = Term.pair(Long.numberOfTrailingZeros(others), partner, 0);
          if (model.sizes(pair).length > 0) {
            estimator = estimator == null ? fit.estimator() : estimator;
            offer(pair, estimator, gains, pairs);
          }
        }
      }
      pairs.sort(BEST_FIRST);
    }

    /** Lists the term at its best larger size, if that might pay. */
    private void offer(int term, Estimator estimator, double[] gains, List<Addition> list) {
      int[] sizes = model.sizes(term);
      int present = terms.sizeOf(term);
      if (sizes.length == 0 || present == sizes[sizes.length - 1]) {
        return;
      }
      estimator.estimate(term, present, sizes, gains);
      int best = sizes.length - 1;
      for (int i = best - 1; i >= 0 && sizes[i] > present; i--) {
        best = gains[i] >= gains[best] ? i : best;
      }
      double gain = gains[best] - charges.parents(Term.parents(term) & ~terms.parents());
      if (gain > -SLACK) {
        list.add(new Addition(Term.resized(term, sizes[best]), gain));
      }
    }

    private @Nullable Node firstThatPays(List<Addition> additions, long allowed) {
      for (Addition addition : additions) {
        if ((Term.parents(addition.term) & ~allowed) == 0) {
          if (addition.result == null) {
            addition.result = node(terms.with(addition.term));
          }
          if (addition.result.score > score + ROUNDING) {
            return addition.result;
          }
        }
      }
      return null;
    }

    /** What is left once no removal of a parent, and no smaller term, raises the score. */
    Node shrunk() {
      if (shrunk == null) {
        Node best = this;
        for (int i = 0; i < terms.count(); i++) {
          int term = terms.get(i);
          best = better(best, terms.with(Term.resized(term, 0)));
          for (int size : model.sizes(term)) {
            if (size < Term.size(term)) {
              best = better(best, terms.with(Term.resized(term, size)));
            }
          }
        }
        for (long rest = terms.parents(); rest != 0; rest &= rest - 1) {
          best = better(best, terms.without(Long.numberOfTrailingZeros(rest)));
        }
        shrunk = best.equals(this) ? this : best.shrunk();
      }
      return shrunk;
    }

    private Node better(Node best, Terms smaller) {
      if ((required & ~smaller.parents()) != 0) {
        return best;
      }
      Node other = node(smaller);
      return other.score > best.score + ROUNDING ? other : best;
    }
  }
}
