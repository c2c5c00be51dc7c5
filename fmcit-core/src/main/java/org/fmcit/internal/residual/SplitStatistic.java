package org.fmcit.internal.residual;

import java.util.Arrays;
import org.fmcit.TestResult;
import org.fmcit.internal.NestedSquares;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.coding.Covariate;
import org.fmcit.internal.residual.model.Chances;
import org.fmcit.internal.residual.model.Split;

/**
 * Makes one p-value of the {@link SplitScores}. Its parts look for a trend, for a coarse pattern,
 * for any pattern, for patterns that differ between the cells, and for a trend whose sign changes
 * with a covariate.
 */
final class SplitStatistic {
  private static final double TREND_SHARE = 0.6;
  private static final double COARSE_SHARE = 0.2;
  private static final double FINE_SHARE = 0.2;

  /** Beside 1 for the three above. */
  private static final double SIGN_CHANGE_SHARE = 0.15;

  private static final double CELLS_SHARE_AGAINST_NOISE = 0.25;

  /** Between unordered columns, nothing suggests that the cells share one pattern. */
  private static final double CELLS_SHARE_OF_TABLES = 1.5;

  private static final double CELLS_SHARE_OF_TRENDS = 0.7;

  /** The splits, and the polynomials, that make the coarse pattern. */
  private static final int COARSE_DEPTHS = 2;

  private final ConditionSet set;
  private final boolean xOrdered;
  private final boolean yOrdered;
  private final double cellsShare;

  /** The gap between the values that the trend can take. */
  private final double step;

  /** The one trend of two ordered ends, or the trend of one along each split of the other. */
  private final Score[] trends;

  private final Redrawn trendTerms = new Redrawn();
  private final SquareSum coarse = new SquareSum();
  private final SquareSum fine = new SquareSum();
  private final SquareSum cells = new SquareSum();

  private SplitStatistic(
      Chances x, boolean yOrdered, int ySplits, double cellsShare, double step, ConditionSet set) {
    this.set = set;
    this.xOrdered = x.ordered();
    this.yOrdered = yOrdered;
    this.cellsShare = cellsShare;
    this.step = step;
    trends = new Score[xOrdered ? yOrdered ? 1 : ySplits : yOrdered ? x.classes() - 1 : 0];
    Arrays.setAll(trends, i -> new Score());
  }

  static SplitStatistic againstNoise(Chances x, ConditionSet set) {
    return new SplitStatistic(x, true, 0, CELLS_SHARE_AGAINST_NOISE, 0, set);
  }

  static SplitStatistic againstSplits(Chances x, Chances y, ConditionSet set) {
    double share = x.ordered() && y.ordered() ? CELLS_SHARE_OF_TRENDS : CELLS_SHARE_OF_TABLES;
    double step = x.root().rise() * y.root().rise();
    return new SplitStatistic(x, y.ordered(), y.classes() - 1, share, step, set);
  }

  /** Takes the score that a stratum has just made, whose weight in the trend is {@code rise}. */
  void addCell(Score score, Stratum stratum, float[] function, double rise) {
    cells.add(score);
    if (xOrdered && yOrdered) {
      stratum.addTerms(function, rise, trendTerms);
    }
  }

  /** Takes a split's score against a polynomial of Y's noise, summed over the cells. */
  void addPooled(Split split, int degree, Score score) {
    if (!score.varies()) {
      return;
    }
    if (degree == 0) {
      trends[xOrdered ? 0 : split.number()].add(split.rise(), score);
    }
    // Within a few rows the squares of the polynomials rise together, which a normal law covers.
    double kurtosis = Math.max(0, score.kurtosis());
    if (degree < COARSE_DEPTHS && isCoarse(split, xOrdered)) {
      coarse.add(score.squared(), score.skewness(), kurtosis);
    }
    fine.add(score.squared(), score.skewness(), kurtosis);
  }

  /** Takes a split's score against a split of Y, summed over the cells. */
  void addPooled(Split split, Split other, Score score) {
    if (!score.varies()) {
      return;
    }
    if (trends.length > 0) {
      int index = xOrdered ? yOrdered ? 0 : other.number() : split.number();
      trends[index].add(split.rise() * other.rise(), score);
    }
    if (isCoarse(split, xOrdered) && isCoarse(other, yOrdered)) {
      coarse.add(score);
    }
    fine.add(score);
  }

  private static boolean isCoarse(Split split, boolean ordered) {
    return !ordered || split.depth() < COARSE_DEPTHS;
  }

  /** Undecided if no cell has both ends varying: then the data could not have shown dependence. */
  TestResult result() {
    if (fine.count() == 0) {
      return TestResult.undecided(set.rows());
    }
    SharedLevel level = new SharedLevel().add(pooled(), 1);
    if (cells.count() > 1 && set.cells().size() > 1) {
      level.add(cells.pValue(), cellsShare);
    }
    if (xOrdered && yOrdered && !set.covariates().isEmpty()) {
      level.add(changeAlongCovariates(), SIGN_CHANGE_SHARE);
    }
    return TestResult.of(fine.statistic(), level.pValue(), set.rows());
  }

  /** The three nested parts. One that adds no score to the part before it is left out. */
  private double pooled() {
    SquareSum trend = new SquareSum();
    Arrays.stream(trends).filter(Score::varies).forEach(trend::add);
    SharedLevel level = new SharedLevel();
    if (trend.count() > 0) {
      level.add(xOrdered && yOrdered ? trendTerms.pValue(step) : trend.pValue(), TREND_SHARE);
    }
    if (coarse.count() > trend.count()) {
      level.add(coarse.pValue(), COARSE_SHARE);
    }
    if (fine.count() > Math.max(coarse.count(), trend.count())) {
      level.add(fine.pValue(), FINE_SHARE);
    }
    return level.pValue();
  }

  private double changeAlongCovariates() {
    float[] best = new float[set.rows()];
    double largest = 0;
    for (Covariate covariate : set.covariates()) {
      for (float[] weight : Modulators.of(covariate)) {
        double square = trendTerms.squaredScore(weight);
        if (square > largest) {
          largest = square;
          best = weight;
        }
      }
    }
    return NestedSquares.sidak(
        trendTerms.times(best).pValue(step), Modulators.PER_COVARIATE * set.covariates().size());
  }
}
