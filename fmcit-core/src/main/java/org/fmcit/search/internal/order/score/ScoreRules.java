package org.fmcit.search.internal.order.score;

/**
 * What the models may contain, and what they are charged.
 *
 * @param penalty a coefficient's charge, as a multiple of the BIC's
 * @param bend whether an amount may be transformed
 * @param curves whether a parent may act through more than its value
 * @param products whether two parents may act jointly
 * @param spread whether parents may set the noise's spread
 * @param logistic whether a category may have a logistic model
 * @param noise whether the noise may be other than normal
 */
public record ScoreRules(
    double penalty,
    boolean bend,
    boolean curves,
    boolean products,
    boolean spread,
    boolean logistic,
    boolean noise) {
  public ScoreRules withNormalNoise() {
    return new ScoreRules(penalty, bend, curves, products, spread, logistic, false);
  }
}
