package org.fmcit.internal.residual;

import java.util.Arrays;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.residual.coding.ConditionSet;
import org.fmcit.internal.residual.model.Chances;
import org.fmcit.internal.residual.model.Split;
import org.jspecify.annotations.Nullable;

/**
 * Scores every split of a discrete X against every contrast of Y, cell by cell. A contrast is a
 * polynomial of Y's noise or, if Y is discrete, one of its own splits. The scores are uncorrelated
 * under independence, whatever the conditions do; for a plain table their squares add up to about
 * Pearson's statistic (Lancaster 1949).
 */
final class SplitScores {
  private final Chances x;
  private final Units units;
  private final Stratum stratum;
  private final SplitStatistic statistic;
  private final Score inCell = new Score();

  private SplitScores(Chances x, Units units, SplitStatistic statistic) {
    this.x = x;
    this.units = units;
    this.statistic = statistic;
    stratum = new Stratum(units);
  }

  /** Against the polynomials of a noise. */
  static SplitStatistic of(Chances x, float[][] polynomials, ConditionSet set) {
    Units units = Units.ofRows(set, x.places(), new int[0]);
    SplitScores scores = new SplitScores(x, units, SplitStatistic.againstNoise(x, set));
    scores.visit(
        x.root(), units.byCell(), (split, facing) -> scores.against(split, facing, polynomials));
    return scores.statistic;
  }

  /** Against the splits of another discrete column. */
  static SplitStatistic of(Chances x, Chances y, ConditionSet set) {
    Units units = Units.of(set, x, y);
    SplitScores scores = new SplitScores(x, units, SplitStatistic.againstSplits(x, y, set));
    float[] residuals = new float[units.byCell().length];
    scores.visit(
        x.root(),
        units.byCell(),
        (split, facing) -> scores.against(split, facing, y, y.root(), residuals));
    return scores.statistic;
  }

  private interface Visitor {
    void accept(Split split, int[] facing);
  }

  private void visit(Split split, int[] facing, Visitor visitor) {
    Interrupts.check();
    visitor.accept(split, facing);
    if (split.lower() != null) {
      visit(split.lower(), Units.part(facing, units.x(), split.boundary(), false), visitor);
    }
    if (split.upper() != null) {
      visit(split.upper(), Units.part(facing, units.x(), split.boundary(), true), visitor);
    }
  }

  private void against(Split split, int[] facing, float[][] polynomials) {
    Score[] pooled = new Score[polynomials.length];
    Arrays.setAll(pooled, degree -> new Score());
    for (int from = 0, to; from < facing.length; from = to) {
      to = endOfCell(facing, from);
      if (stratum.load(facing, from, to, split, odds(x, split))) {
        for (int degree = 0; degree < pooled.length; degree++) {
          if (stratum.score(polynomials[degree], inCell)) {
            pooled[degree].add(1, inCell);
            if (degree == 0) {
              statistic.addCell(inCell, stratum, polynomials[0], split.rise());
            }
          }
        }
      }
    }
    for (int degree = 0; degree < pooled.length; degree++) {
      statistic.addPooled(split, degree, pooled[degree]);
    }
  }

  private void against(Split split, int[] facing, Chances y, Split other, float[] residuals) {
    if (facing.length < 2) {
      return;
    }
    Score pooled = new Score();
    for (int from = 0, to; from < facing.length; from = to) {
      to = endOfCell(facing, from);
      if (fillResiduals(facing, from, to, other, odds(y, other), residuals)
          && stratum.load(facing, from, to, split, odds(x, split))
          && stratum.score(residuals, inCell)) {
        pooled.add(1, inCell);
        statistic.addCell(inCell, stratum, residuals, split.rise() * other.rise());
      }
    }
    statistic.addPooled(split, other, pooled);
    if (other.lower() != null) {
      int[] lower = Units.part(facing, units.y(), other.boundary(), false);
      against(split, lower, y, other.lower(), residuals);
    }
    if (other.upper() != null) {
      int[] upper = Units.part(facing, units.y(), other.boundary(), true);
      against(split, upper, y, other.upper(), residuals);
    }
  }

  /** Sets Y's answers less their chances, and says whether both answers occur. */
  private boolean fillResiduals(
      int[] facing, int from, int to, Split split, float @Nullable [] odds, float[] residuals) {
    int upper = 0;
    for (int i = from; i < to; i++) {
      int unit = facing[i];
      int answer = units.y()[unit] >= split.boundary() ? 1 : 0;
      upper += answer;
      residuals[unit] = odds == null ? answer : answer - odds[unit] / (1 + odds[unit]);
    }
    return upper > 0 && upper < to - from;
  }

  private static float @Nullable [] odds(Chances chances, Split split) {
    return chances.odds().isEmpty() ? null : chances.odds().get(split.depth());
  }

  private int endOfCell(int[] facing, int from) {
    int cell = units.cells()[facing[from]];
    int to = from + 1;
    while (to < facing.length && units.cells()[facing[to]] == cell) {
      to++;
    }
    return to;
  }
}
