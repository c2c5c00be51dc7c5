package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
  private static final double SLACK = 1.5;

  private static final double ROUNDING = 1e-7;
  private static final Comparator<Addition> BEST_FIRST =
      (a, b) -> a.gain != b.gain ? Double.compare(b.gain, a.gain) : a.term - b.term;

  private final Model model;
  private final Design design;
  private final Charges charges;
  private final long all;
  private final long required;
  private final Shortlist shortlist;
  private final Map<Terms, Node> nodes = new HashMap<>();
  private final Node empty;
  private final Node root;

  private GrowShrink(Model model, Design design, long required, Shortlist shortlist) {
    this.model = model;
    this.design = design;
    this.required = required;
    this.shortlist = shortlist;
    charges = design.charges();
    all = design.all();
    empty = node(Terms.NONE);
    Terms start = Terms.NONE;
    for (long rest = required; rest != 0; rest &= rest - 1) {
      int parent = Long.numberOfTrailingZeros(rest);
      start = start.with(Term.single(parent, model.sizes(Term.single(parent, 0))[0]));
    }
    root = node(start);
  }

  /** A search that keeps the required parents, all of which the model must be able to take. */
  static GrowShrink of(Model model, Design design, long required) {
    Shortlist singles = Shortlist.ofSingles(model, Long.bitCount(design.all()));
    GrowShrink first = new GrowShrink(model, design, required, singles);
    if (model.pairs() == Model.Pairs.NONE) {
      return first;
    }
    Node full = first.climb(first.root, design.all());
    Shortlist narrowed =
        singles.narrowed(first.empty.fit.estimator(), full.terms, full.fit.estimator());
    return new GrowShrink(model, design, required, narrowed);
  }

  /** The required terms alone. */
  Node root() {
    return root;
  }

  /** The terms reached from a start, once its terms of parents that are not allowed are dropped. */
  Node climb(Node start, long allowed) {
    Node node = start;
    Terms kept = start.terms;
    for (long rest = kept.parents() & ~allowed; rest != 0; rest &= rest - 1) {
      kept = kept.without(Long.numberOfTrailingZeros(rest));
    }
    if (kept.count() < start.terms.count()) {
      node = node(kept);
    }
    while (true) {
      Node grown = node;
      for (Node next = grown.grow(allowed); next != null; next = grown.grow(allowed)) {
        grown = next;
      }
      node = grown.shrunk();
      if (node.equals(grown)) {
        return node;
      }
    }
  }

  /** What a set of terms gains over none, with the best noise that the allowed parents give it. */
  Gain gain(Node node, long allowed) {
    Gain noise = node.fit.noise(allowed);
    return new Gain(
        node.score - empty.score + noise.score() - emptyNoise(),
        node.terms.parents() | noise.parents());
  }

  private double emptyNoise() {
    return empty.fit.noise(0).score();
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

  /** A set of terms, its fit, and what is known of the sets next to it. */
  final class Node {
    private final Terms terms;
    private final Fit fit;
    private final double score;
    private final List<Addition> singles = new ArrayList<>();
    private final List<Addition> pairs = new ArrayList<>();
    private long triedAlone;
    private long triedInPairs;
    private @Nullable Node shrunk;

    private Node(Terms terms) {
      this.terms = terms;
      fit = model.fit(terms);
      score = fit.score() - charges.parents(terms.parents());
    }

    /** The set with one better term. Pairs are many, so they wait until no single term pays. */
    @Nullable Node grow(long allowed) {
      rankSingles(untried(allowed, triedAlone));
      Node next = firstThatPays(singles, allowed);
      if (next != null) {
        return next;
      }
      rankPairs(allowed);
      return firstThatPays(pairs, allowed);
    }

    /** A set that is asked about again tends to be asked about every candidate. */
    private long untried(long allowed, long tried) {
      return (tried == 0 || (allowed & ~tried) == 0 ? allowed : all) & ~tried;
    }

    private void rankSingles(long fresh) {
      if (fresh == 0) {
        return;
      }
      Estimator estimator = fit.estimator();
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        int parent = Long.numberOfTrailingZeros(rest);
        offer(Term.single(parent, 0), estimator, singles);
        for (int scale = 0; scale < design.otherScales(parent); scale++) {
          offer(Term.rescaled(parent, scale, 0), estimator, singles);
        }
      }
      triedAlone |= fresh;
      singles.sort(BEST_FIRST);
    }

    /** Ranks the pairs of parents, and the shortlist's pairs. */
    private void rankPairs(long allowed) {
      if ((allowed & ~triedInPairs) == 0) {
        return;
      }
      long among = triedInPairs | untried(allowed, triedInPairs);
      Estimator estimator = null;
      for (long rest = among; rest != 0; rest &= rest - 1) {
        int first = Long.numberOfTrailingZeros(rest);
        long seconds = shortlist.partners(first, terms.parents());
        seconds &= (triedInPairs >> first & 1) == 0 ? among : ~triedInPairs;
        for (; seconds != 0; seconds &= seconds - 1) {
          estimator = estimator == null ? fit.estimator() : estimator;
          offer(Term.pair(first, Long.numberOfTrailingZeros(seconds), 0), estimator, pairs);
        }
      }
      triedInPairs = among;
      pairs.sort(BEST_FIRST);
    }

    /** Lists the term at its best larger size, if that might pay. */
    private void offer(int term, Estimator estimator, List<Addition> list) {
      int[] sizes = shortlist.sizes(term);
      int present = terms.sizeOf(term);
      if (sizes.length == 0 || present >= sizes[sizes.length - 1]) {
        return;
      }
      double[] gains = new double[sizes.length];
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
        ToDoubleFunction<Terms> losses = fit.losses();
        for (int i = 0; i < terms.count(); i++) {
          int term = terms.get(i);
          best = better(best, terms.with(Term.resized(term, 0)), losses);
          for (int size : shortlist.sizes(term)) {
            if (size < Term.size(term)) {
              best = better(best, terms.with(Term.resized(term, size)), losses);
            }
          }
        }
        for (long rest = terms.parents(); rest != 0; rest &= rest - 1) {
          Terms smaller = terms.without(Long.numberOfTrailingZeros(rest));
          if (smaller.count() < terms.count() - 1) {
            best = better(best, smaller, losses);
          }
        }
        shrunk = best.equals(this) ? this : best.shrunk();
      }
      return shrunk;
    }

    private Node better(Node best, Terms smaller, ToDoubleFunction<Terms> losses) {
      if ((required & ~smaller.parents()) != 0
          || losses.applyAsDouble(smaller)
              > charges.parents(terms.parents() & ~smaller.parents())) {
        return best;
      }
      Node other = node(smaller);
      return other.score > best.score + ROUNDING ? other : best;
    }
  }
}
