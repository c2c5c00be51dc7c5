package org.fmcit.search.internal.order;

import java.util.EnumSet;
import java.util.Set;
import org.fmcit.search.internal.order.score.ColumnScore;
import org.fmcit.search.internal.order.score.ScoreRules;

/**
 * The settings of the order search's engine.
 *
 * @param penalty a coefficient's charge, as a multiple of the BIC's ½ log n
 * @param restarts the number of random orders to start from
 * @param maxCandidates the most columns among which one column's parents are sought
 * @param maxRows the most rows that are scored; four times as many if all columns are categories
 * @param parts the parts of the score that are in use
 */
public record OrderSettings(
    double penalty, int restarts, int maxCandidates, int maxRows, Set<ScorePart> parts) {
  /** The largest value of {@code maxCandidates}. */
  public static final int MAX_CANDIDATES = ColumnScore.MAX_CANDIDATES;

  public static final OrderSettings DEFAULTS =
      new OrderSettings(1.5, 2, 24, 5000, EnumSet.allOf(ScorePart.class));

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException if a number is not positive, or there are too many candidates
   */
  public OrderSettings {
    if (!(penalty > 0) || restarts < 1 || maxRows < 1 || maxCandidates < 1) {
      throw new IllegalArgumentException("The order search's settings must be positive.");
    }
    if (maxCandidates > MAX_CANDIDATES) {
      throw new IllegalArgumentException("At most " + MAX_CANDIDATES + " candidates fit.");
    }
    parts = Set.copyOf(parts);
  }

  public OrderSettings withPenalty(double value) {
    return new OrderSettings(value, restarts, maxCandidates, maxRows, parts);
  }

  public OrderSettings withRestarts(int value) {
    return new OrderSettings(penalty, value, maxCandidates, maxRows, parts);
  }

  public OrderSettings withMaxCandidates(int value) {
    return new OrderSettings(penalty, restarts, value, maxRows, parts);
  }

  public OrderSettings withMaxRows(int value) {
    return new OrderSettings(penalty, restarts, maxCandidates, value, parts);
  }

  public OrderSettings without(ScorePart part) {
    Set<ScorePart> rest = EnumSet.noneOf(ScorePart.class);
    rest.addAll(parts);
    rest.remove(part);
    return new OrderSettings(penalty, restarts, maxCandidates, maxRows, rest);
  }

  ScoreRules scoreRules() {
    return new ScoreRules(
        penalty,
        parts.contains(ScorePart.BEND),
        parts.contains(ScorePart.CURVES),
        parts.contains(ScorePart.PRODUCTS),
        parts.contains(ScorePart.SPREAD),
        parts.contains(ScorePart.LOGISTIC),
        parts.contains(ScorePart.NOISE));
  }
}
