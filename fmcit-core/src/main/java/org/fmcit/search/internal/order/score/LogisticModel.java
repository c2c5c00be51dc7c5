package org.fmcit.search.internal.order.score;

import java.util.Arrays;
import org.fmcit.search.internal.order.data.Block;
import org.fmcit.search.internal.order.data.Triangle;
import org.fmcit.search.internal.order.data.Variable;

/** A category whose log chances are sums of terms of its parents. */
final class LogisticModel implements Model {
  private final Design design;
  private final Variable child;
  private final Charges charges;
  private final int contrasts;

  LogisticModel(Design design, Variable child, Charges charges) {
    this.design = design;
    this.child = child;
    this.charges = charges;
    contrasts = child.levelCount() - 1;
  }

  @Override
  public int[] sizes(int term) {
    return design.sizes(term);
  }

  @Override
  public Fit fit(Terms terms) {
    Softmax softmax = new Softmax(child, new Span(design, terms), design.sample().dots());
    double[] best = QuasiNewton.maximise(softmax, softmax.start());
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
    };
  }

  /** Rao's score test, with every row given the mean weight. */
  private Estimator scoreTest(Terms terms, double[] coefficients) {
    Span span = new Span(design, terms);
    Softmax softmax = new Softmax(child, span, design.sample().dots());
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
        gains[s] = charges.term(contrasts * present) - charges.term(contrasts * sizes[s]);
        for (int level = 0; level < residuals.length; level++) {
          int at = level * count;
          gains[s] += Triangle.dot(slopes, at, slopes, at, sizes[s] - present) / weights[level] / 2;
        }
      }
    };
  }
}
