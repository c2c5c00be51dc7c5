package org.fmcit.bench.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.sim.score.Confusion;

/** The p-values of labelled queries. A positive is a finding of dependence. */
public record Answers(List<Boolean> dependent, List<Double> pValues) {
  public Confusion at(double alpha) {
    int hits = rejected(true, alpha);
    return new Confusion(hits, rejected(false, alpha), labelled(true).length - hits);
  }

  /** The share of the queries with this label that are rejected; NaN if there are none. */
  public double rejectedShare(boolean label, double alpha) {
    return (double) rejected(label, alpha) / labelled(label).length;
  }

  /** The chance that a dependent query has the lower p-value of a mixed pair; a tie is a half. */
  public double rocArea() {
    double[] positives = labelled(true);
    double[] negatives = labelled(false);
    double wins = 0;
    for (double positive : positives) {
      for (double negative : negatives) {
        wins += (1 + Math.signum(negative - positive)) / 2;
      }
    }
    return wins / positives.length / negatives.length;
  }

  private int rejected(boolean label, double alpha) {
    return (int) Arrays.stream(labelled(label)).filter(p -> p <= alpha).count();
  }

  private double[] labelled(boolean label) {
    return IntStream.range(0, pValues.size())
        .filter(query -> dependent.get(query) == label)
        .mapToDouble(pValues::get)
        .toArray();
  }
}
