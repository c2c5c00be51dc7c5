package org.fmcit.search.internal.order.score;

import org.fmcit.internal.Vectors;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Triangle;

/** The space of a set of terms' features, in orthonormal coordinates. It reads covariances only. */
final class Span {
  /**
   * Added to every variance, the child's included, as if each feature carried a little noise of its
   * own. Exact functions then have a finite score, and equivalent linear DAGs still tie.
   */
  static final double NOISE = 1e-5;

  private final Sample sample;
  private final Terms terms;
  private final Block[] blocks;
  private final int[] sizes;
  private final int dimension;
  private final double[] factor;
  private double[] coordinates = {};
  private double[] rest = {};
  private double[] inverse = {};

  Span(Design design, Terms terms) {
    this.terms = terms;
    sample = design.sample();
    blocks = new Block[terms.count()];
    sizes = new int[terms.count()];
    int total = 0;
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = design.block(terms.get(i));
      sizes[i] = Term.size(terms.get(i));
      total += sizes[i];
    }
    dimension = total;
    factor = new double[total * total];
    for (int i = 0, row = 0; i < blocks.length; row += sizes[i++]) {
      gather(blocks[i], 0, sizes[i], i + 1, factor, row * total);
    }
    for (int i = 0; i < total; i++) {
      factor[i * total + i] += noise(factor[i * total + i]);
    }
    Triangle.factor(factor, total, NOISE);
  }

  /**
   * Products of rare levels have large variances and are often collinear. The noise must grow with
   * them to outweigh their rounding, or they would seem to explain more than everything.
   */
  private static double noise(double variance) {
    return NOISE * Math.max(1, variance);
  }

  int dimension() {
    return dimension;
  }

  /** Copies the covariances of some of a block's features with the first {@code terms} terms. */
  private void gather(Block block, int from, int to, int terms, double[] out, int start) {
    for (int t = 0, at = start; t < terms; at += sizes[t++]) {
      double[] covariances = sample.covariances(block, blocks[t]);
      int stride = blocks[t].width();
      for (int i = from; i < to; i++) {
        for (int j = 0; j < sizes[t]; j++) {
          out[at + (i - from) * dimension + j] = covariances[i * stride + j];
        }
      }
    }
  }

  /** The coordinates of the projections of a block's features, one after another. Reused. */
  double[] project(Block block, int from, int to) {
    if (coordinates.length < (to - from) * dimension) {
      coordinates = new double[(to - from) * dimension];
    }
    gather(block, from, to, blocks.length, coordinates, 0);
    Triangle.forwardAll(factor, dimension, coordinates, to - from);
    return coordinates;
  }

  /** The Cholesky factor of what the features last projected keep of their covariance. Reused. */
  double[] factorOfRest(Block block, int from, int to) {
    int count = to - from;
    if (rest.length < count * count) {
      rest = new double[count * count];
    }
    double[] own = sample.covariances(block, block);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        rest[i * count + j] =
            own[(from + i) * block.width() + from + j]
                - Triangle.dot(coordinates, i * dimension, coordinates, j * dimension, dimension);
      }
      rest[i * count + i] += noise(own[(from + i) * block.width() + from + i]);
    }
    Triangle.factor(rest, count, NOISE);
    return rest;
  }

  /** Turns the covariances with the features that start at {@code x[from]} into coordinates. */
  void toCoordinates(double[] x, int from) {
    Triangle.forward(factor, dimension, x, from);
  }

  /** Turns the coordinates that start at {@code x[from]} into weights of the features. */
  void toWeights(double[] x, int from) {
    Triangle.backward(factor, dimension, x, from);
  }

  /** How much of the square of a vector with these coordinates lies outside a subset's span. */
  double outside(Terms smaller, double[] vector, int from) {
    double[] dropped = droppedDirections(smaller);
    int count = dropped.length / dimension;
    double[] gram = new double[count * count];
    double[] along = new double[count];
    for (int i = 0; i < count; i++) {
      along[i] = Triangle.dot(dropped, i * dimension, vector, from, dimension);
      for (int j = 0; j <= i; j++) {
        gram[i * count + j] =
            Triangle.dot(dropped, i * dimension, dropped, j * dimension, dimension);
      }
    }
    Triangle.factor(gram, count, NOISE);
    Triangle.forward(gram, count, along, 0);
    return Triangle.dot(along, 0, along, 0, count);
  }

  /** For each feature that a subset lacks, the direction that is orthogonal to all the others. */
  private double[] droppedDirections(Terms smaller) {
    if (inverse.length == 0) {
      inverse = new double[dimension * dimension];
      for (int i = 0; i < dimension; i++) {
        inverse[i * dimension + i] = 1;
      }
      Triangle.forwardAll(factor, dimension, inverse, dimension);
    }
    int count = dimension;
    for (int t = 0; t < smaller.count(); t++) {
      count -= Term.size(smaller.get(t));
    }
    double[] directions = new double[count * dimension];
    for (int t = 0, start = 0, at = 0; t < blocks.length; start += sizes[t++]) {
      int kept = smaller.sizeOf(terms.get(t));
      int length = (sizes[t] - kept) * dimension;
      System.arraycopy(inverse, (start + kept) * dimension, directions, at, length);
      at += length;
    }
    return directions;
  }

  /** Subtracts from a vector over the rows the combination of the features with these weights. */
  void subtract(double[] weights, float[] vector) {
    for (int t = 0, at = 0; t < blocks.length; t++) {
      float[][] features = sample.features(blocks[t]);
      for (int i = 0; i < sizes[t]; i++) {
        Vectors.add(vector, (float) -weights[at++], features[i]);
      }
    }
  }

  /** The features, with copies of those that the sample would overwrite. */
  float[][] features() {
    float[][] all = new float[dimension][];
    for (int t = 0, at = 0; t < blocks.length; t++) {
      float[][] features = sample.features(blocks[t]);
      for (int i = 0; i < sizes[t]; i++) {
        all[at++] = blocks[t].isProduct() ? features[i].clone() : features[i];
      }
    }
    return all;
  }
}
