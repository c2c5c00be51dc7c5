package org.fmcit.search.internal.order.score;

import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Ramps;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;
import org.fmcit.search.internal.order.data.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An amount as a flow of one step: h(y) is a sum of terms of the parents plus noise, and h is a
 * line, the logarithm or an increasing function of several pieces.
 */
final class FlowModel implements Model {
  // The slopes of a bent h are charged this share of what other coefficients are.
  private static final double BEND_SHARE = 0.25;

  private static final double[] ONE_PIECE = {1};

  private final Design design;
  private final Sample sample;
  private final Block own;
  private final @Nullable Block logarithm;
  private final Ramps ramps;

  FlowModel(Design design, Variable child) {
    this.design = design;
    sample = design.sample();
    own = child.basis();
    logarithm = child.logarithm().orElse(null);
    ramps = child.ramps();
  }

  @Override
  public int[] sizes(int term) {
    return design.sizes(term);
  }

  @Override
  public Pairs pairs() {
    return Pairs.OF_ANY_CANDIDATES;
  }

  @Override
  public Fit fit(Terms terms) {
    Span span = new Span(design, terms);
    double charge = design.charges().terms(terms, 1);
    FlowFit straight = line(terms, span, own, ramps.lineLogLikelihood(), charge);
    if (!design.rules().bend()) {
      return straight;
    }
    if (logarithm != null) {
      FlowFit logged = line(terms, span, logarithm, ramps.logarithmLogLikelihood(), charge);
      straight = logged.score() > straight.score() ? logged.orElse(straight) : straight;
    }
    double[] slopes = Bend.slopes(residualCovariances(span), ramps.shares());
    double bent =
        sample.rows() * Bend.logLikelihood(slopes, ramps.shares())
            - BEND_SHARE * design.charges().coefficient() * (slopes.length - 1)
            - charge;
    return bent > straight.score()
        ? new FlowFit(
            design, terms, new Response(ramps.block(), ramps.shares(), slopes), bent, straight)
        : straight;
  }

  /** The fit in which h is one standardised feature, whose log derivative has this mean. */
  private FlowFit line(Terms terms, Span span, Block feature, double logSlope, double charge) {
    double[] projected = span.project(feature, 0, 1);
    double explained = Triangle.dot(projected, 0, projected, 0, span.dimension());
    double variance =
        Math.max(Span.NOISE, sample.covariances(feature, feature)[0] + Span.NOISE - explained);
    return new FlowFit(
        design,
        terms,
        new Response(feature, ONE_PIECE, new double[] {1 / Math.sqrt(variance)}),
        sample.rows() * (logSlope - Math.log(variance) / 2) - charge,
        null);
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
}
