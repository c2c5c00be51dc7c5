package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Triangle;
import org.fmcit.search.internal.order.data.Variable;

/** A category whose log chances are sums of terms of its parents. */
final class LogisticModel implements Model {
  // The mean weight can overstate what a term is worth, but seldom by a factor of two.
  private static final double SURE_SHARE = 0.5;

  // A fit passes over the rows for each coefficient, and larger terms are left to the table.
  private static final int MAX_COEFFICIENTS = 36;

  private final Design design;
  private final Variable child;
  private final Charges charges;
  private final int contrasts;

  LogisticModel(Design design, Variable child) {
    this.design = design;
    this.child = child;
    charges = design.charges();
    contrasts = child.levelCount() - 1;
  }

  /** Whether a candidate is a number, or may be one while the child is cheap to fit. */
  static boolean isCalledFor(Design design, Variable child) {
    for (int place = 0; place < Long.bitCount(design.all()); place++) {
      Variable parent = design.candidate(place);
      if (parent.isAmount() && (!parent.isCountable() || child.levelCount() == 2)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Pairs pairs() {
    return Pairs.OF_PARENTS;
  }

  @Override
  public int[] sizes(int term) {
    int[] sizes = design.sizes(term);
    int count = sizes.length;
    while (count > 0 && sizes[count - 1] > 1 && contrasts * sizes[count - 1] > MAX_COEFFICIENTS) {
      count--;
    }
    return count == sizes.length ? sizes : Arrays.copyOf(sizes, count);
  }

  @Override
  public Fit fit(Terms terms) {
    Softmax softmax = new Softmax(design.sample(), child, new Span(design, terms));
    double[] best = QuasiNewton.maximise(softmax, softmax.start());
    double[] weights = softmax.weights();
    double score = softmax.logLikelihood() - charges.terms(terms, contrasts);
    return new Fit() {
      @Override
      public double score() {
        return score;
      }

      @Override
      public Estimator estimator() {
        return scoreTest(terms, best);
      }

      @Override
      public ToDoubleFunction<Terms> losses() {
        return waldTest(terms, best, weights);
      }
    };
  }

  /** Wald's test, with every row given the mean weight. */
  private ToDoubleFunction<Terms> waldTest(Terms terms, double[] coefficients, double[] weights) {
    Span span = new Span(design, terms);
    return smaller -> {
      double twice = 0;
      for (int level = 0; level < weights.length; level++) {
        int from = level * (span.dimension() + 1);
        twice += span.outside(smaller, coefficients, from) * weights[level] / child.count(level);
      }
      return SURE_SHARE * twice / 2
          - (charges.terms(terms, contrasts) - charges.terms(smaller, contrasts));
    };
  }

  /** Rao's score test, with every row given the mean weight. */
  private Estimator scoreTest(Terms terms, double[] coefficients) {
    Span span = new Span(design, terms);
    Softmax softmax = new Softmax(design.sample(), child, span);
    softmax.evaluate(coefficients, new double[coefficients.length]);
    float[][] residuals = softmax.residuals();
    double[] weights = softmax.weights();
    return (term, present, sizes, gains) -> {
      Block block = design.block(term);
      int end = sizes[sizes.length - 1];
      int count = end - present;
      span.project(block, present, end);
      double[] rest = span.factorOfRest(block, present, end);
      float[][] features = Arrays.copyOfRange(design.sample().features(block), present, end);
      double[] slopes = new double[residuals.length * count];
      design.sample().dots().of(residuals, residuals.length, features, count, slopes);
      for (int level = 0; level < residuals.length; level++) {
        Triangle.forward(rest, count, slopes, level * count);
      }
      for (int s = 0; s < sizes.length; s++) {
        gains[s] = -charges.growth(term, contrasts * present, contrasts * sizes[s]);
        for (int level = 0; level < residuals.length; level++) {
          int at = level * count;
          gains[s] += Triangle.dot(slopes, at, slopes, at, sizes[s] - present) / weights[level] / 2;
        }
      }
    };
  }
}
