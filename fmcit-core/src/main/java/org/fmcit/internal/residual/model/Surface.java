package org.fmcit.internal.residual.model;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.internal.Vectors;
import org.fmcit.internal.residual.coding.Covariate;

/**
 * The terms by which two covariates may interact: products of their lines, taken one by one, and
 * products of their cosines, taken up to a total frequency.
 */
final class Surface {
  /** The squared z-score that each product of cosines must bring on average. */
  private static final double COST = 2.5;

  private final List<float[][]> untakenLines = new ArrayList<>();
  private final float[][] first;
  private final float[][] second;
  private int frequency = 1;

  /** Judges a term by the squared z-score that it would have in the fit. */
  interface Judge {
    double squaredScore(float[] first, float[] second);
  }

  /** The cosines are those of each covariate, from the first to the highest that may be used. */
  Surface(Covariate a, float[][] aCosines, Covariate b, float[][] bCosines) {
    for (float[] left : a.lines()) {
      b.lines().forEach(right -> untakenLines.add(new float[][] {left, right}));
    }
    first = aCosines;
    second = bCosines;
  }

  /**
   * The new terms that pay for themselves, at most {@code room} of them.
   *
   * @param charge the squared z-score that taking anything costs
   */
  List<float[]> grow(Judge judge, double charge, int room) {
    List<float[]> terms = new ArrayList<>();
    for (float[][] pair : List.copyOf(untakenLines)) {
      if (terms.size() < room && judge.squaredScore(pair[0], pair[1]) > charge) {
        terms.add(Vectors.product(pair[0], pair[1]));
        untakenLines.remove(pair);
      }
    }
    // A plain product may be all there is to it; the next round will tell.
    return terms.isEmpty() ? moreCosines(judge, charge, room) : terms;
  }

  private List<float[]> moreCosines(Judge judge, double charge, int room) {
    int best = frequency;
    double balance = -charge;
    double highest = 0;
    int count = 0;
    for (int total = frequency + 1; total <= first.length + 1; total++) {
      count += total - 1;
      for (int i = 1; i < total; i++) {
        balance += judge.squaredScore(first[i - 1], second[total - i - 1]) - COST;
      }
      if (balance > highest && count <= room) {
        highest = balance;
        best = total;
      }
    }
    List<float[]> terms = new ArrayList<>();
    for (int total = frequency + 1; total <= best; total++) {
      for (int i = 1; i < total; i++) {
        terms.add(Vectors.product(first[i - 1], second[total - i - 1]));
      }
    }
    frequency = best;
    return terms;
  }
}
