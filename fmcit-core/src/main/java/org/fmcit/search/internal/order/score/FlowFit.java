package org.fmcit.search.internal.order.score;

import java.util.function.ToDoubleFunction;
import org.fmcit.internal.Vectors;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;
import org.jspecify.annotations.Nullable;

/** A {@link FlowModel} fitted with normal noise, and what a richer noise would add to it. */
final class FlowFit implements Model.Fit {
  // Fitting h again wins back some of what a dropped term explained, but seldom a quarter.
  private static final double SURE_SHARE = 0.75;

  // A law of the noise other than the normal is charged as this many coefficients.
  private static final double LAW_COEFFICIENTS = 1.5;

  private final Design design;
  private final Sample sample;
  private final Terms terms;
  private final Response response;
  private final double score;
  private final @Nullable FlowFit straight;
  private @Nullable Spread spread;
  private double lawGain = Double.NaN;

  /** A fit whose h is not straight also holds the best one with a simpler h. */
  FlowFit(Design design, Terms terms, Response response, double score, @Nullable FlowFit straight) {
    this.design = design;
    this.terms = terms;
    this.response = response;
    this.score = score;
    this.straight = straight;
    sample = design.sample();
  }

  /** The same fit, which falls back on another where richer noise makes that the better. */
  FlowFit orElse(FlowFit other) {
    return new FlowFit(design, terms, response, score, other);
  }

  @Override
  public double score() {
    return score;
  }

  /** The coordinates of the part of h(y) that the terms explain. */
  private double[] explained(Span span) {
    int dimension = span.dimension();
    double[] slopes = response.slopes;
    double[] projected = span.project(response.block, 0, slopes.length);
    double[] sum = new double[dimension];
    for (int k = 0; k < slopes.length; k++) {
      for (int i = 0; i < dimension; i++) {
        sum[i] += slopes[k] * projected[k * dimension + i];
      }
    }
    return sum;
  }

  @Override
  public Model.Estimator estimator() {
    Span span = new Span(design, terms);
    double[] explained = explained(span);
    return (term, present, sizes, gains) -> {
      int end = sizes[sizes.length - 1];
      double[] along = residualAlong(design.block(term), present, end, span, explained);
      for (int s = 0; s < sizes.length; s++) {
        double share = Triangle.dot(along, 0, along, 0, sizes[s] - present);
        gains[s] =
            -sample.rows() * Math.log(Math.max(Span.NOISE, 1 - share)) / 2
                - design.charges().growth(term, present, sizes[s]);
      }
    };
  }

  /** The residual's coordinates along what each of some features adds to those before it. */
  private double[] residualAlong(Block block, int from, int to, Span span, double[] explained) {
    double[] slopes = response.slopes;
    double[] projected = span.project(block, from, to);
    double[] withResponse = sample.covariances(block, response.block);
    double[] along = new double[to - from];
    for (int i = 0; i < along.length; i++) {
      along[i] =
          Triangle.dot(withResponse, (from + i) * response.block.width(), slopes, 0, slopes.length)
              - Triangle.dot(projected, i * explained.length, explained, 0, explained.length);
    }
    Triangle.forward(span.factorOfRest(block, from, to), along.length, along, 0);
    return along;
  }

  @Override
  public ToDoubleFunction<Terms> losses() {
    Span span = new Span(design, terms);
    double[] explained = explained(span);
    double charge = design.charges().terms(terms, 1);
    return smaller ->
        SURE_SHARE * sample.rows() * Math.log1p(span.outside(smaller, explained, 0)) / 2
            - (charge - design.charges().terms(smaller, 1));
  }

  @Override
  public Gain noise(long allowed) {
    Gain gain = design.rules().spread() ? spread().choose(allowed) : Gain.NOTHING;
    if (design.rules().noise() && lawGain() > gain.score()) {
      gain = new Gain(lawGain(), 0);
    }
    if (straight == null || (gain.parents() == 0 && !design.rules().noise())) {
      return gain;
    }
    // Richer noise fattens the tails, and h may have been bent only to thin them.
    Gain other = straight.noise(allowed);
    double net = other.score() + straight.score - score;
    return net > gain.score() ? new Gain(net, other.parents()) : gain;
  }

  private Spread spread() {
    if (spread == null) {
      spread = new Spread(design, terms.parents(), this::residuals);
    }
    return spread;
  }

  private double lawGain() {
    if (Double.isNaN(lawGain)) {
      float[] residuals = residuals();
      // An exact function leaves rounding errors, whose law means nothing.
      lawGain =
          residuals.length == 0
              ? 0
              : Math.max(
                      LightTails.gain(residuals),
                      new Reweighting(sample, new Span(design, terms), response).gain(residuals))
                  - LAW_COEFFICIENTS * design.charges().coefficient();
    }
    return lawGain;
  }

  /** The residuals, with a mean square of about 1; none if the fit is all but exact. */
  private float[] residuals() {
    float[] residuals = new float[sample.rows()];
    float[][] features = sample.features(response.block);
    for (int k = 0; k < response.slopes.length; k++) {
      Vectors.add(residuals, (float) response.slopes[k], features[k]);
    }
    Span span = new Span(design, terms);
    double[] weights = explained(span);
    span.toWeights(weights, 0);
    span.subtract(weights, residuals);
    // The rest of the variance of 1 is then the noise that the span adds to its features.
    boolean exact = sample.dots().of(residuals, residuals) < residuals.length / 2.0;
    return exact ? new float[0] : residuals;
  }
}
