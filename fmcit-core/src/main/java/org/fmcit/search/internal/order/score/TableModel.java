package org.fmcit.search.internal.order.score;

import java.util.HashMap;
import java.util.Map;
import org.fmcit.internal.Lazy;
import org.fmcit.search.internal.order.data.Groups;
import org.fmcit.search.internal.order.data.Variable;

/**
 * A category with chances of its own for each combination of its parents' levels. Its score is the
 * quotient normalised maximum likelihood, qNML (Silander, Leppä-aho, Jääsaari and Roos, AISTATS
 * 2018), which has no prior to choose and under which equivalent DAGs tie.
 */
final class TableModel implements Model {
  // A parent that may be an amount can also enter by a few runs of its values.
  private static final int BY_RUNS = 1;
  private static final int BY_LEVELS = 2;
  private static final int[] OF_CODES = {BY_RUNS, BY_LEVELS};
  private static final int[] OF_CATEGORY = {BY_LEVELS};
  private static final int[] NO_SIZES = {};

  private final Design design;
  private final Groups child;
  private final Map<Terms, Double> scores = new HashMap<>();

  TableModel(Design design, Variable child) {
    this.design = design;
    this.child = child.groups();
  }

  @Override
  public Pairs pairs() {
    return Pairs.NONE;
  }

  @Override
  public int[] sizes(int term) {
    Variable parent = design.candidate(Term.first(term));
    if (Term.isRescaled(term) || !parent.isCountable() || parent.levelCount() < 2) {
      return NO_SIZES;
    }
    return parent.isAmount() ? OF_CODES : OF_CATEGORY;
  }

  @Override
  public Fit fit(Terms terms) {
    return new TableFit(terms, scores.computeIfAbsent(terms, unused -> cells(terms).score()));
  }

  private Groups groups(int term) {
    Variable parent = design.candidate(Term.first(term));
    return Term.size(term) == BY_RUNS ? parent.runs() : parent.groups();
  }

  private Cells cells(Terms terms) {
    Cells cells = new Cells(child);
    for (int i = 0; i < terms.count(); i++) {
      cells.split(groups(terms.get(i)));
    }
    return cells;
  }

  private final class TableFit implements Fit {
    private final Terms terms;
    private final double score;

    TableFit(Terms terms, double score) {
      this.terms = terms;
      this.score = score;
    }

    @Override
    public double score() {
      return score - design.charges().tableParent() * terms.count();
    }

    @Override
    public Estimator estimator() {
      Lazy<Cells> cells = new Lazy<>(() -> cells(terms));
      return (term, present, sizes, gains) -> {
        for (int i = sizes.length - 1; i >= 0 && sizes[i] > present; i--) {
          int added = Term.resized(term, sizes[i]);
          double larger =
              scores.computeIfAbsent(
                  terms.with(added),
                  all -> present > 0 ? cells(all).score() : cells.get().scoreWith(groups(added)));
          gains[i] = larger - score - (present > 0 ? 0 : design.charges().tableParent());
        }
      };
    }
  }
}
