package org.fmcit.internal.residual.model;

import java.util.List;
import org.fmcit.internal.Ranks;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Target;
import org.fmcit.internal.residual.coding.Vectors;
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
  private LeastSquares plain;
  private int plainSweeps;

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

  BaseFitting(Target target, ConditionSet set, boolean links) {
    this.links = links;
    this.target = target;
    this.set = set;
    rows = set.rows();
    terms = new Terms(set);
    plain = new LeastSquares(terms.sweeps(), null, 0);
    plainSweeps = terms.sweeps().size();
  }

  /** Chooses the terms, and returns the column on the scale that suits them. */
  float[] chooseResponse() {
    return choose().response();
  }

  /** The regression on the chosen terms, for a fitting without links. */
  LeastSquares regression() {
    return plain;
  }

  private Fit choose() {
    return grown(rescaled(additive(target.scores())));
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
    Fit fit = choose();
    if (terms.interact() && set.covariates().size() <= Pursuit.MOST_COVARIATES && !isExact(fit)) {
      // What looks like an interaction may be one curve of a sum, which takes far fewer terms.
      BaseFitting rival = new BaseFitting(target, set, true);
      Fit ridge = rival.linked(rival.curve(Pursuit.index(set.covariates(), target.scores())));
      if (rival.chargedLoss(ridge) < chargedLoss(fit)) {
        return rival.finish(rival.grown(ridge), quantiles);
      }
    }
    return finish(fit, quantiles);
  }

  private double chargedLoss(Fit fit) {
    return fit.loss() + terms.columns().size() / freeRows();
  }

  private Base finish(Fit fit, float[] quantiles) {
    boolean scored = fit.response() == target.scores();
    float[] means = scored && terms.sweeps().isEmpty() ? shrunk(fit) : fit.means();
    float[] residuals = Vectors.difference(fit.response(), means);
    float spread = (float) Math.max(1e-12, Math.sqrt(Vectors.variance(residuals)));
    for (int row = 0; row < rows; row++) {
      residuals[row] /= spread;
    }
    float[] index = scored ? means : normalScores(fit.index(), quantiles);
    return new Base(means, residuals, spread, index, List.copyOf(terms.slopes()), isExact(fit));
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
    Fit curved = curve(fit.index());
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
      float[] working = Vectors.product(fit.residuals(), link.slopes());
      for (int row = 0; row < rows; row++) {
        working[row] = fit.index()[row] + working[row] / weights[row];
      }
      LeastSquares weighted = new LeastSquares(terms.sweeps(), weights, 0);
      terms.columns().forEach(term -> weighted.add(term, 0));
      Fit next = curve(weighted.fitted(working));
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

  private Fit curve(float[] index) {
    Link link = Link.fit(index, target.raw());
    double charge = link.degrees() / freeRows();
    return new Fit(target.raw(), index, link, loss(target.raw(), link.values()) + charge);
  }

  private Fit additive(float[] response) {
    if (plainSweeps < terms.sweeps().size()) {
      plain = new LeastSquares(terms.sweeps(), null, 0);
      plainSweeps = terms.sweeps().size();
    }
    for (int next = plain.offered(); next < terms.columns().size(); next++) {
      plain.add(terms.columns().get(next), 0);
    }
    float[] fitted = plain.fitted(response);
    return new Fit(response, fitted, null, loss(response, fitted));
  }

  private double freeRows() {
    return Math.max(1, rows - plain.degrees());
  }

  /** Under Laplace's law for the noise, so that a few wild rows do not choose the scale. */
  private double loss(float[] response, float[] means) {
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += Math.abs(response[row] - means[row]);
    }
    return Math.log(sum + Float.MIN_NORMAL) - entropy(response);
  }

  /**
   * The entropy of the column on a scale, from the widths of runs of neighbouring rows (Vasicek
   * 1976). Between two scales it differs by the mean logarithm of the Jacobian.
   */
  private double entropy(float[] response) {
    int[] order = target.rows();
    int longest = Math.max(2, rows / 32);
    // The log of a random width falls short by this on average; normal scores are not random.
    double shortfall = response == target.scores() ? 0 : 0.5;
    double sum = 0;
    for (int from = 0, to; from < rows - 1; from = to) {
      int length = Math.max(2, Math.min(longest, Math.min(from, (rows - from) / 2)));
      to = Math.min(rows - 1, from + length);
      double width = Math.max(1e-12, response[order[to]] - response[order[from]]);
      sum += (to - from) * Math.log(width / (to - from)) + shortfall;
    }
    return sum / (rows - 1);
  }

  /** James and Stein's (1961) shrinkage: the fit on many idle conditions is mostly noise. */
  private float[] shrunk(Fit fit) {
    double noise = Vectors.variance(fit.residuals()) * (plain.degrees() - 1) / freeRows();
    float[] means = new float[rows];
    float factor = (float) (1 - noise / (Vectors.variance(fit.index()) + Float.MIN_NORMAL));
    // A trace of the fit is kept, since its order tells which rows are alike.
    Vectors.add(means, Math.max(0.05f, factor), fit.index());
    return means;
  }

  private static float[] normalScores(float[] values, float[] quantiles) {
    int[] order = Ranks.order(values);
    float[] scores = new float[values.length];
    for (int from = 0, to = 0; from < order.length; from = to) {
      do {
        to++;
      } while (to < order.length && values[order[to]] == values[order[from]]);
      for (int place = from; place < to; place++) {
        scores[order[place]] = quantiles[(from + to) / 2];
      }
    }
    return scores;
  }
}
