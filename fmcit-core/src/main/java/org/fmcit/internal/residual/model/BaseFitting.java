package org.fmcit.internal.residual.model;

import java.util.List;
import java.util.Optional;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Covariate;
import org.fmcit.internal.residual.coding.Target;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms and the scale of a {@link Base}. With f a sum of terms, the models are x = f +
 * noise, h(x) = f + noise for a rising h, and x = g(f) + noise for any curve g. The likelihood
 * chooses among them. Where the set explains little the scale hardly matters, and h stays the
 * normal scores.
 */
final class BaseFitting {
  /** The share of the variance left, below which the other scales are tried. */
  private static final double TIGHT = 0.6;

  /** The share of the variance left, above which the fit is no index to draw a curve on. */
  private static final double IDLE = 0.98;

  /** The residuals' share of the deviation at which single precision ends. */
  private static final double EXACT = 1e-5;

  /** A step that gains less than this, in log-likelihood a row, is the last. */
  private static final double LEAST_GAIN = 0.01;

  /** How far a curve may lag at first: its index was fitted for another model. */
  private static final double LINK_HANDICAP = 0.15;

  private static final int MOST_ROUNDS = 5;
  private static final int MOST_STEPS = 8;

  /** The least weight of a row where the curve is flat, as a share of the mean weight. */
  private static final float FLAT = 1e-3f;

  private final Target target;
  private final ConditionSet set;
  private final Terms terms;
  private final int rows;
  private final boolean links;
  private final Algebra algebra;

  /**
   * One model's fit.
   *
   * @param response the column on the model's scale
   * @param link the curve, if the model has one
   * @param loss the negative log-likelihood of a row, up to a constant of the column
   */
  private record Fit(float[] response, float[] index, @Nullable Link link, double loss) {
    float[] means() {
      return link == null ? index : link.values();
    }

    float[] residuals() {
      return Vectors.difference(response, means());
    }

    double unexplained() {
      return Vectors.variance(residuals()) / Vectors.variance(response);
    }

    Fit orBetter(Fit other) {
      return other.loss < loss ? other : this;
    }
  }

  BaseFitting(Target target, ConditionSet set, boolean links, Algebra algebra) {
    this.algebra = algebra;
    this.links = links;
    this.target = target;
    this.set = set;
    rows = set.rows();
    terms = new Terms(set, algebra);
  }

  /** Chooses the terms, and returns the column on the scale that suits them. */
  float[] chooseResponse() {
    return grown(rescaled(additive(target.scores()))).response();
  }

  /** The regression on the chosen terms, for a fitting without links. */
  LeastSquares regression() {
    return terms.plain();
  }

  private Fit grown(Fit start) {
    Fit fit = start;
    for (int round = 0; round < MOST_ROUNDS && !isExact(fit) && grow(fit); round++) {
      Fit before = fit;
      fit = rescaled(fit.link() == null ? additive(fit.response()) : linked(fit));
      if (fit.loss() > before.loss() - LEAST_GAIN && terms.slopes().isEmpty()) {
        break;
      }
    }
    return fit;
  }

  Base run(float[] quantiles) {
    Fit plane = additive(target.scores());
    Fit fit = grown(rescaled(plane));
    Optional<float[]> index = isExact(fit) ? Optional.empty() : hiddenIndex(fit, plane);
    if (index.isPresent()) {
      BaseFitting rival = new BaseFitting(target, set, true, algebra);
      Fit start =
          rival
              .curve(index.get(), target.raw())
              .orBetter(rival.curve(index.get(), target.scores()));
      Fit ridge = rival.linked(start);
      if (rival.chargedLoss(ridge) < chargedLoss(fit)) {
        return rival.finish(rival.grown(ridge), quantiles);
      }
    }
    return finish(fit, quantiles);
  }

  /** What looks like an interaction may be one curve of a sum, which takes far fewer terms. */
  private Optional<float[]> hiddenIndex(Fit fit, Fit plane) {
    List<Covariate> covariates = set.covariates();
    if (terms.interact() && covariates.size() <= Pursuit.MOST_COVARIATES) {
      return Optional.of(Pursuit.index(covariates, target.scores()));
    }
    if (covariates.size() < 2 || fit.link() != null || plane.unexplained() < TIGHT) {
      return Optional.empty();
    }
    // The fit's own curves and products hold a part of the bend, so the plane's residuals serve.
    return Pursuit.bend(covariates, plane.residuals());
  }

  private double chargedLoss(Fit fit) {
    return fit.loss() + terms.columns().size() / freeRows();
  }

  private Base finish(Fit fit, float[] quantiles) {
    boolean exact = isExact(fit);
    boolean scored = fit.response() == target.scores() && fit.link() == null;
    Optional<Scaled> changing = exact ? Optional.empty() : scaled(fit);
    if (scored && changing.isPresent()) {
      // Normal scores turn a change of the raw spread into a change of shape.
      Optional<Scaled> raw = scaled(additive(target.raw()));
      changing = raw.isPresent() && raw.get().loss() < changing.get().loss() ? raw : changing;
    }
    Scaled chosen =
        changing.orElseGet(
            () ->
                scaled(
                    fit.response(),
                    scored && terms.sweeps().isEmpty() ? shrunk(fit) : fit.means(),
                    Vectors.constant(rows, 1)));
    float[] deviation =
        Vectors.constant(
            rows, (float) Math.max(1e-12, Math.sqrt(Vectors.variance(chosen.residuals()))));
    return new Base(
        chosen.means(),
        Vectors.quotient(chosen.residuals(), deviation),
        Vectors.product(chosen.spreads(), deviation),
        scored ? chosen.means() : normalScores(fit.index(), quantiles),
        List.copyOf(terms.slopes()),
        exact);
  }

  /** A fit whose residuals are divided by their spreads. */
  private record Scaled(float[] means, float[] spreads, float[] residuals, double loss) {}

  /** Empty if the spread does not change. */
  private Optional<Scaled> scaled(Fit fit) {
    return Spread.fit(fit.residuals(), set, algebra)
        .map(
            spreads ->
                scaled(
                    fit.response(),
                    fit.link() == null ? reweighted(fit, spreads) : fit.means(),
                    spreads));
  }

  private Scaled scaled(float[] response, float[] means, float[] spreads) {
    float[] residuals = Vectors.quotient(Vectors.difference(response, means), spreads);
    return new Scaled(means, spreads, residuals, Loss.of(target, response, residuals, spreads));
  }

  /** Without weights, the rows of wide spread would spoil the fit for those of narrow spread. */
  private float[] reweighted(Fit fit, float[] spreads) {
    float[] weights =
        Vectors.quotient(Vectors.constant(rows, 1), Vectors.product(spreads, spreads));
    return terms.corrected(fit.index(), fit.residuals(), weights);
  }

  private static boolean isExact(Fit fit) {
    return fit.unexplained() < EXACT * EXACT;
  }

  private boolean grow(Fit fit) {
    float[] residuals = fit.residuals();
    double variance = Vectors.variance(residuals) * rows / freeRows();
    Link link = fit.link();
    return link == null
        ? terms.grow(residuals, null, variance)
        : terms.grow(Vectors.product(residuals, link.slopes()), weights(link), variance);
  }

  /** The best of this fit and of those on other scales, with the same terms. */
  private Fit rescaled(Fit start) {
    if (start.link() != null) {
      return start.orBetter(additive(target.raw()));
    }
    double unexplained = start.unexplained() * rows / freeRows();
    Fit fit = start;
    if (unexplained < TIGHT && fit.response() != target.raw()) {
      fit = matched(fit.orBetter(additive(target.raw())));
    }
    if (!links || unexplained > IDLE || isExact(fit)) {
      return fit;
    }
    Fit curved = curve(fit.index(), target.raw());
    if (curved.unexplained() > TIGHT) {
      return fit;
    }
    double handicap = fit.response() == target.raw() ? 0 : LINK_HANDICAP;
    return curved.loss() < fit.loss() + handicap ? fit.orBetter(linked(curved)) : fit;
  }

  /**
   * Fits h in h(x) = f + noise by giving the column the distribution of the right side. Normal
   * scores would assume that f is normal, and bend it where it is not.
   */
  private Fit matched(Fit start) {
    Fit fit = start;
    for (int step = 0; step < MOST_STEPS && !isExact(fit); step++) {
      float[] drawn = fit.index().clone();
      double variance = Vectors.variance(fit.residuals()) * rows / freeRows();
      Vectors.add(drawn, (float) Math.sqrt(variance), target.shuffled());
      Fit next = additive(target.matchedTo(drawn));
      boolean last = next.loss() > fit.loss() - LEAST_GAIN;
      // A drawn scale is a little rough, so it must be clearly better than a smooth one.
      fit = last && step == 0 ? fit : fit.orBetter(next);
      if (last) {
        break;
      }
    }
    return fit;
  }

  /** Fits f in x = g(f) + noise by Gauss and Newton's steps, each with a new g. */
  private Fit linked(Fit start) {
    Fit fit = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Link link = fit.link();
      if (link == null) {
        break;
      }
      float[] weights = weights(link);
      float[] moves = Vectors.quotient(Vectors.product(fit.residuals(), link.slopes()), weights);
      Fit next = curve(terms.corrected(fit.index(), moves, weights), fit.response());
      boolean last = !(next.loss() < fit.loss() - LEAST_GAIN);
      fit = fit.orBetter(next);
      if (last) {
        break;
      }
    }
    return fit;
  }

  private static float[] weights(Link link) {
    float[] weights = Vectors.product(link.slopes(), link.slopes());
    float floor = (float) (FLAT * Math.min(1, Vectors.mean(weights))) + Float.MIN_NORMAL;
    for (int row = 0; row < weights.length; row++) {
      weights[row] += floor;
    }
    return weights;
  }

  private Fit curve(float[] index, float[] response) {
    Link link = Link.fit(index, response);
    double charge = link.degrees() / freeRows();
    return new Fit(response, index, link, loss(response, link.values()) + charge);
  }

  private Fit additive(float[] response) {
    float[] fitted = terms.plain().fitted(response);
    return new Fit(response, fitted, null, loss(response, fitted));
  }

  private double freeRows() {
    return Math.max(1, rows - terms.plain().degrees());
  }

  private double loss(float[] response, float[] means) {
    return Loss.of(target, response, Vectors.difference(response, means));
  }

  /** James and Stein's (1961) shrinkage: the fit on many idle conditions is mostly noise. */
  private float[] shrunk(Fit fit) {
    double noise = Vectors.variance(fit.residuals()) * (terms.plain().degrees() - 1) / freeRows();
    float[] means = new float[rows];
    float factor = (float) (1 - noise / (Vectors.variance(fit.index()) + Float.MIN_NORMAL));
    // A trace of the fit is kept, since its order tells which rows are alike.
    Vectors.add(means, Math.max(0.05f, factor), fit.index());
    return means;
  }

  private static float[] normalScores(float[] values, float[] quantiles) {
    int[] ranks = Ranks.doubled(values);
    float[] scores = new float[values.length];
    for (int row = 0; row < scores.length; row++) {
      scores[row] = quantiles[ranks[row] / 2];
    }
    return scores;
  }
}
