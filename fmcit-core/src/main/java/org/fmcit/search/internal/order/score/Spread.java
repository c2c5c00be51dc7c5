package org.fmcit.search.internal.order.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Lets parents set the log variance of a fit's residuals, each by a term of its own. */
final class Spread {
  // Squares are clipped at this many times their mean, so that a few outliers buy no parent.
  private static final double CLIP = 20;

  // One parent's effect can mask another's, so a term that recovers this share is tried again.
  private static final double PROMISING = 0.5;

  private final Design design;
  private final Charges charges;
  private final long meanParents;
  private final Supplier<float[]> residuals;
  private final Map<Long, Gain> choices = new HashMap<>();
  private long tried;
  private long promising;

  Spread(Design design, long meanParents, Supplier<float[]> residuals) {
    this.design = design;
    charges = design.charges();
    this.meanParents = meanParents;
    this.residuals = residuals;
  }

  Gain choose(long allowed) {
    if ((allowed & ~tried) != 0) {
      // A fit that is asked about again tends to be asked about every candidate.
      long fresh = tried == 0 ? allowed : design.all() & ~tried;
      tried |= fresh;
      float[] squares = squares();
      for (; fresh != 0 && squares.length > 0; fresh &= fresh - 1) {
        int parent = Long.numberOfTrailingZeros(fresh);
        SpreadTerm term = fit(parent, squares);
        promising |= term.gain() > PROMISING * charge(parent, term) ? 1L << parent : 0;
      }
    }
    long among = allowed & promising;
    return among == 0 ? Gain.NOTHING : choices.computeIfAbsent(among, this::select);
  }

  /** Adds the best term while one pays, and then fits each again given the others. */
  private Gain select(long among) {
    float[] squares = squares();
    List<SpreadTerm> chosen = new ArrayList<>();
    long parents = 0;
    double score = 0;
    while (true) {
      SpreadTerm best = null;
      long bit = 0;
      double most = 0;
      for (long rest = among & ~parents; rest != 0; rest &= rest - 1) {
        int parent = Long.numberOfTrailingZeros(rest);
        SpreadTerm term = fit(parent, squares);
        if (term.gain() - charge(parent, term) > most) {
          most = term.gain() - charge(parent, term);
          best = term;
          bit = 1L << parent;
        }
      }
      if (best == null) {
        break;
      }
      best.divide(squares);
      chosen.add(best);
      parents |= bit;
      score += most;
    }
    for (SpreadTerm term : chosen.subList(0, Math.max(0, chosen.size() - 1))) {
      SpreadTerm again = term.refit(squares);
      again.divide(squares);
      score += again.gain();
    }
    return new Gain(score, parents);
  }

  private SpreadTerm fit(int parent, float[] squares) {
    return SpreadTerm.best(design.candidate(parent).bins(), squares, charges);
  }

  private double charge(int parent, SpreadTerm term) {
    return charges.term(term.coefficients()) + charges.parents(1L << parent & ~meanParents);
  }

  /** The clipped squares of the residuals, with a mean of 1; none if the fit is exact. */
  private float[] squares() {
    float[] squares = residuals.get();
    double sum = 0;
    for (int row = 0; row < squares.length; row++) {
      float square = squares[row] * squares[row];
      squares[row] = square < CLIP ? square : (float) CLIP;
      sum += squares[row];
    }
    float scale = (float) (squares.length / sum);
    for (int row = 0; row < squares.length; row++) {
      squares[row] *= scale;
    }
    return squares;
  }
}
