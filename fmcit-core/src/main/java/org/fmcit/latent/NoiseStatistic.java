package org.fmcit.latent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.TestResult;
import org.fmcit.internal.NestedSquares;
import org.fmcit.internal.Projection;
import org.fmcit.internal.Tails;
import org.fmcit.internal.linalg.Algebra;

/**
 * Tests whether two noises are independent, from the products of their projected polynomials.
 *
 * <p>Each sum of products is divided by the root of its own sum of squares, as in the generalised
 * covariance measure (Shah and Peters 2020), so a flow that misses the spread does not inflate it.
 */
final class NoiseStatistic {
  private static final int DEGREE = Features.NOISE_DEGREE;
  private static final int[] CORNERS = {1, 2, DEGREE};
  private static final int FEWEST_FREE_ROWS = 10;

  /** The share of the level spent on dependence whose sign changes with the conditions. */
  private static final double SIGN_CHANGE_SHARE = 0.2;

  private final Algebra algebra;
  private final Features features;
  private final Projection projection;
  private final int rows;
  private final int free;
  private final double[] sums = new double[DEGREE * DEGREE];
  private final double[] squares = new double[DEGREE * DEGREE];

  /** Each row's product of the two first polynomials. */
  private final float[] linearProducts;

  private NoiseStatistic(Features features, Algebra algebra) {
    this.algebra = algebra;
    this.features = features;
    rows = features.rows();
    projection =
        new Projection(
            gram(features, algebra), features.projected(), features.projected() + DEGREE);
    free = rows - projection.rank(0, features.projected());
    linearProducts = new float[rows];
  }

  static TestResult test(
      Noise x, Noise y, List<Scores.Condition> conditions, boolean projection, Algebra algebra) {
    NoiseStatistic statistic =
        new NoiseStatistic(new Features(x, y, conditions, projection, algebra), algebra);
    if (statistic.free < FEWEST_FREE_ROWS) {
      return TestResult.undecided(statistic.rows);
    }
    statistic.sumProducts();
    return statistic.result(conditions);
  }

  private static double[][] gram(Features features, Algebra algebra) {
    int width = features.width();
    float[] part = new float[width * width];
    double[] total = new double[part.length];
    for (int first = 0; first < features.rows(); first += Features.CHUNK) {
      int count = Math.min(Features.CHUNK, features.rows() - first);
      float[] chunk = features.chunk(first, count);
      algebra.cross(count, chunk, width, chunk, width, part);
      Algebra.accumulate(part, total);
    }
    double[][] gram = new double[features.size()][];
    for (int i = 0; i < gram.length; i++) {
      gram[i] = Arrays.copyOfRange(total, i * width, i * width + i + 1);
    }
    return gram;
  }

  private void sumProducts() {
    int width = algebra.paddedWidth(2 * DEGREE);
    float[] weights = new float[features.width() * width];
    for (int k = 0; k < 2 * DEGREE; k++) {
      double[] column = projection.weights(features.projected() + k);
      for (int i = 0; i < column.length; i++) {
        weights[i * width + k] = (float) column[i];
      }
    }
    float[] residuals = new float[Features.CHUNK * width];
    for (int first = 0; first < rows; first += Features.CHUNK) {
      int count = Math.min(Features.CHUNK, rows - first);
      algebra.multiply(
          count, features.chunk(first, count), features.width(), weights, width, residuals);
      for (int entry = 0; entry < sums.length; entry++) {
        addProducts(entry, residuals, width, count);
      }
      for (int row = 0; row < count; row++) {
        linearProducts[first + row] = residuals[row * width] * residuals[row * width + DEGREE];
      }
    }
  }

  private void addProducts(int entry, float[] residuals, int width, int count) {
    int a = entry / DEGREE;
    int b = DEGREE + entry % DEGREE;
    float sum = 0;
    float square = 0;
    for (int row = 0; row < count; row++) {
      float product = residuals[row * width + a] * residuals[row * width + b];
      sum += product;
      square += product * product;
    }
    sums[entry] += sum;
    squares[entry] += square;
  }

  private TestResult result(List<Scores.Condition> conditions) {
    double[][] scores = new double[DEGREE][DEGREE];
    for (int entry = 0; entry < sums.length; entry++) {
      scores[entry / DEGREE][entry % DEGREE] = squaredScore(sums[entry], squares[entry]);
    }
    int firstA = features.projected();
    double[] corners = new double[CORNERS.length];
    int[] degrees = new int[CORNERS.length];
    for (int part = 0; part < CORNERS.length; part++) {
      int side = CORNERS[part];
      corners[part] = NestedSquares.corner(scores, side, side);
      degrees[part] =
          projection.rank(firstA, firstA + side)
              * projection.rank(firstA + DEGREE, firstA + DEGREE + side);
    }
    // The two parts are asymptotically independent, so this weighted minimum is uniform.
    double p =
        Math.min(
            NestedSquares.sidak(
                NestedSquares.pValue(corners, degrees), 1 / (1 - SIGN_CHANGE_SHARE)),
            NestedSquares.sidak(signChange(conditions), 1 / SIGN_CHANGE_SHARE));
    return TestResult.of(corners[CORNERS.length - 1], p, rows);
  }

  /** Projecting shrinks each row's product but not the variance of their sum: hence free / rows. */
  private double squaredScore(double sum, double sumOfSquares) {
    return sumOfSquares > 0 ? sum * sum / sumOfSquares * free / rows : 0;
  }

  /** Asks whether the linear product follows a simple function of one condition. */
  private double signChange(List<Scores.Condition> conditions) {
    List<float[]> weights = new ArrayList<>();
    for (Scores.Condition condition : conditions) {
      float[] cosine = condition.cosine();
      if (cosine.length == 0) {
        weights.addAll(List.of(condition.inputs()));
      } else {
        float[] square = new float[rows];
        for (int row = 0; row < rows; row++) {
          square[row] = cosine[row] * cosine[row];
        }
        weights.add(cosine);
        weights.add(square);
      }
    }
    double largest = 0;
    for (float[] weight : weights) {
      largest = Math.max(largest, weightedScore(weight));
    }
    return NestedSquares.sidak(Tails.chiSquared(1, largest), weights.size());
  }

  private double weightedScore(float[] weight) {
    double mean = 0;
    for (float value : weight) {
      mean += value;
    }
    mean /= rows;
    double sum = 0;
    double square = 0;
    for (int row = 0; row < rows; row++) {
      double term = (weight[row] - mean) * linearProducts[row];
      sum += term;
      square += term * term;
    }
    return squaredScore(sum, square);
  }
}
