package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.internal.Vectors;
import org.fmcit.search.internal.order.data.Dots;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;

/** Fits a flow again under {@link HeavyTails}, by iteratively reweighted least squares. */
final class Reweighting {
  private static final int MAX_STEPS = 10;

  // In log-likelihood for each thousand rows.
  private static final double CONVERGED = 1;

  // So many weighted features are held at a time.
  private static final int BAND = 4;

  private final Dots dots;
  private final Response response;
  // A constant, the terms' features, and last the features of which h(y) is made.
  private final float[][] features;
  private final int inputs;
  private final float[] weights;
  private final float[][] band;

  Reweighting(Sample sample, Span span, Response response) {
    this.response = response;
    dots = sample.dots();
    inputs = span.dimension() + 1;
    features = new float[inputs + response.slopes.length][];
    features[0] = sample.ones();
    System.arraycopy(span.features(), 0, features, 1, span.dimension());
    System.arraycopy(sample.features(response.block), 0, features, inputs, response.slopes.length);
    weights = new float[sample.rows()];
    band = new float[BAND][sample.rows()];
  }

  /** The rise in log-likelihood over the normal fit, whose residuals it uses up. */
  double gain(float[] residuals) {
    HeavyTails law = new HeavyTails();
    double start = Bend.logLikelihood(response.slopes, response.shares);
    double gain = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      law.weigh(residuals, weights);
      double[] slopes = solve(residuals);
      double next =
          law.gain(residuals)
              + residuals.length * (Bend.logLikelihood(slopes, response.shares) - start);
      if (!(next > gain + CONVERGED * residuals.length / 1000)) {
        return next > gain ? next : gain;
      }
      gain = next;
    }
    return gain;
  }

  /** Returns the slopes of h that are best under the weights, and sets the residuals. */
  private double[] solve(float[] residuals) {
    int size = features.length;
    double[] factor = weightedGram();
    Triangle.factor(factor, size, Span.NOISE * Span.NOISE);
    // The factor's last rows and columns are a factor of the pieces' residual covariances.
    int pieces = size - inputs;
    double[] rest = new double[pieces * pieces];
    for (int i = 0; i < pieces; i++) {
      for (int j = 0; j <= i; j++) {
        rest[i * pieces + j] =
            Triangle.dot(
                factor, (inputs + i) * size + inputs, factor, (inputs + j) * size + inputs, j + 1);
        rest[j * pieces + i] = rest[i * pieces + j];
      }
    }
    double[] slopes = Bend.slopes(rest, response.shares);
    double[] combination = new double[size];
    for (int k = inputs; k < size; k++) {
      for (int i = k; i < size; i++) {
        combination[k] += factor[i * size + k] * slopes[i - inputs];
      }
    }
    Triangle.backward(factor, size, combination, 0);
    Arrays.fill(residuals, 0);
    for (int i = 0; i < size; i++) {
      Vectors.add(residuals, (float) combination[i], features[i]);
    }
    return slopes;
  }

  private double[] weightedGram() {
    int size = features.length;
    double[] gram = new double[size * size];
    double[] sums = new double[BAND * size];
    for (int top = 0; top < size; top += BAND) {
      int end = Math.min(size, top + BAND);
      for (int i = top; i < end; i++) {
        Dots.multiply(features[i], weights, 0, band[i - top]);
      }
      dots.of(band, end - top, features, end, sums);
      for (int i = top; i < end; i++) {
        for (int j = 0; j <= i; j++) {
          gram[i * size + j] = sums[(i - top) * end + j] / weights.length;
        }
        gram[i * size + i] *= 1 + Span.NOISE;
      }
    }
    return gram;
  }
}
