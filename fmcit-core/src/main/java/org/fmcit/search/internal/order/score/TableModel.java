package org.fmcit.search.internal.order.score;

import org.fmcit.search.internal.order.data.Variable;

/**
 * A category with chances of its own for each combination of its parents' levels, under the BDeu
 * score (Buntine 1991; Heckerman, Geiger and Chickering 1995). Equivalent DAGs tie under it.
 */
final class TableModel implements Model {
  private static final int[] WHOLE = {1};
  private static final int[] NO_SIZES = {};

  private final Design design;
  private final Variable child;

  TableModel(Design design, Variable child) {
    this.design = design;
    this.child = child;
  }

  @Override
  public int[] sizes(int term) {
    Variable parent = design.candidate(Term.first(term));
    return !Term.isPair(term) && parent.isCountable() && parent.levelCount() > 1 ? WHOLE : NO_SIZES;
  }

  private final java.util.Map<Long, Double> scores = new java.util.HashMap<>();

  @Override
  public Fit fit(Terms terms) {
    long parents = terms.parents();
    double score = scores.computeIfAbsent(parents, unused -> cells(parents).score());
    return new Fit() {
      @Override
      public double score() {
        return score;
      }

      @Override
      public Estimator estimator() {
        org.fmcit.internal.Lazy<Cells> cells = new org.fmcit.internal.Lazy<>(() -> cells(parents));
        return (term, present, sizes, gains) ->
            gains[0] =
                scores.computeIfAbsent(
                        parents | Term.parents(term),
                        unused -> cells.get().scoreWith(design.candidate(Term.first(term))))
                    - score;
      }
    };
  }

  private Cells cells(long parents) {
    Cells cells = new Cells(child);
    for (long rest = parents; rest != 0; rest &= rest - 1) {
      cells.split(design.candidate(Long.numberOfTrailingZeros(rest)));
    }
    return cells;
  }
}
