package org.fmcit.search.internal.order.score;

import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Dots;
import org.fmcit.search.internal.order.data.Ramps;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;
import org.fmcit.search.internal.order.data.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An amount as a flow of one step: h(y) is a sum of terms of the parents plus standard normal
 * noise, and h is a line or an increasing, piecewise linear function.
 */
final class FlowModel implements Model {
  // The slopes of a bent h are charged this share of what other coefficients are.
  static final double BEND_SHARE = 0.5;

  private final Design design;
  private final Sample sample;
  private final Charges charges;
  private final Block own;
  private final Ramps ramps;
  private final double lineLogLikelihood;

  FlowModel(Design design, Variable child, Charges charges) {
    this.design = design;
    this.charges = charges;
    sample = design.sample();
    own = child.basis();
    ramps = child.ramps();
    lineLogLikelihood = Bend.logLikelihood(ramps.line(), ramps.shares());
  }

  @Override
  public int[] sizes(int term) {
    return design.sizes(term);
  }

  @Override
  public boolean seeksPartners() {
    return PARTNERS;
  }

  static final boolean PARTNERS = true;

  @Override
  public Fit fit(Terms terms) {
    Span span = new Span(design, terms);
    double charge = charges.terms(terms, 1);
    double[] line = span.project(own, 0, 1);
    double explained = Triangle.dot(line, 0, line, 0, span.dimension());
    double variance =
        Math.max(Span.NOISE, sample.covariances(own, own)[0] + Span.NOISE - explained);
    double straight = sample.rows() * (lineLogLikelihood - Math.log(variance) / 2);
    if (design.rules().bend()) {
      double[] slopes = Bend.slopes(residualCovariances(span), ramps.shares());
      double bent =
          sample.rows() * Bend.logLikelihood(slopes, ramps.shares())
              - BEND_SHARE * charges.coefficient() * (slopes.length - 1);
      if (bent > straight) {
        return new FlowFit(terms, ramps.block(), slopes, bent - charge);
      }
    }
    return new FlowFit(terms, own, new double[] {1 / Math.sqrt(variance)}, straight - charge);
  }

  private double[] residualCovariances(Span span) {
    Block block = ramps.block();
    int size = block.width();
    int dimension = span.dimension();
    double[] whole = sample.covariances(block, block);
    double[] projected = span.project(block, 0, size);
    double[] rest = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        rest[i * size + j] =
            (1 + Span.NOISE) * whole[i * size + j]
                - Triangle.dot(projected, i * dimension, projected, j * dimension, dimension);
        rest[j * size + i] = rest[i * size + j];
      }
      rest[i * size + i] += Span.NOISE * whole[i * size + i];
    }
    return rest;
  }

  /** A fit whose h(y) is a combination of a block's features that leaves a variance of 1. */
  private final class FlowFit implements Fit {
    private final Terms terms;
    private final Block response;
    private final double[] slopes;
    private final double score;
    private @Nullable Spread spread;

    FlowFit(Terms terms, Block response, double[] slopes, double score) {
      this.terms = terms;
      this.response = response;
      this.slopes = slopes;
      this.score = score;
    }

    @Override
    public double score() {
      return score;
    }

    /** The coordinates of the part of h(y) that the terms explain. */
    private double[] explained(Span span) {
      int dimension = span.dimension();
      double[] projected = span.project(response, 0, slopes.length);
      double[] sum = new double[dimension];
      for (int k = 0; k < slopes.length; k++) {
        for (int i = 0; i < dimension; i++) {
          sum[i] += slopes[k] * projected[k * dimension + i];
        }
      }
      return sum;
    }

    @Override
    public Estimator estimator() {
      Span span = new Span(design, terms);
      double[] explained = explained(span);
      int dimension = explained.length;
      return (term, present, sizes, gains) -> {
        Block block = design.block(term);
        int end = sizes[sizes.length - 1];
        double[] projected = span.project(block, present, end);
        double[] withResponse = sample.covariances(block, response);
        double[] withResidual = new double[end - present];
        for (int i = 0; i < withResidual.length; i++) {
          withResidual[i] =
              Triangle.dot(withResponse, (present + i) * response.width(), slopes, 0, slopes.length)
                  - Triangle.dot(projected, i * dimension, explained, 0, dimension);
        }
        Triangle.forward(span.factorOfRest(block, present, end), end - present, withResidual, 0);
        for (int s = 0; s < sizes.length; s++) {
          double share = Triangle.dot(withResidual, 0, withResidual, 0, sizes[s] - present);
          gains[s] =
              -sample.rows() * Math.log(Math.max(Span.NOISE, 1 - share)) / 2
                  - (charges.term(sizes[s]) - charges.term(present));
        }
      };
    }

    @Override
    public Choice spread(long allowed) {
      if (!design.rules().spread()) {
        return Choice.NOTHING;
      }
      if (spread == null) {
        spread = new Spread(design, charges, terms.parents(), this::residuals);
      }
      return spread.choose(allowed);
    }

    private float[] residuals() {
      float[] residuals = new float[sample.rows()];
      float[][] features = sample.features(response);
      for (int k = 0; k < slopes.length; k++) {
        Dots.addScaled(residuals, slopes[k], features[k]);
      }
      Span span = new Span(design, terms);
      double[] weights = explained(span);
      span.toWeights(weights, 0);
      span.subtract(weights, residuals);
      return residuals;
    }
  }
}
