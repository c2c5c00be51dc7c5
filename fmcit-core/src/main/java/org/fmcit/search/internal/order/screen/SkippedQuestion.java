package org.fmcit.search.internal.order.screen;

import java.util.stream.IntStream;
import org.fmcit.search.internal.order.data.Sample;
import org.fmcit.search.internal.order.data.Variable;

/** Recognises a follow-up question: a column that is blank in some whole levels of another. */
final class SkippedQuestion {
  /** Fewer gaps do little harm however they are filled. */
  private static final double LEAST_SHARE = 0.1;

  /** A few rows may break the rule, in either direction. */
  private static final double NEARLY_ALL = 0.9;

  private static final int FEWEST_ROWS_OF_LEVEL = 10;

  private SkippedQuestion() {}

  static boolean explainsGaps(Sample sample, int column) {
    Variable question = sample.variable(column);
    int gaps = sample.rows() - question.observed();
    // In a nearly empty column, every level of any other is nearly all blank.
    if (gaps < LEAST_SHARE * sample.rows() || gaps > NEARLY_ALL * sample.rows()) {
      return false;
    }
    return IntStream.range(0, sample.columns())
        .filter(other -> other != column && sample.variable(other).isCountable())
        .anyMatch(
            other -> gapsInBlankLevels(question, sample.variable(other)) >= NEARLY_ALL * gaps);
  }

  private static int gapsInBlankLevels(Variable question, Variable filter) {
    int[] blanks = new int[filter.levelCount()];
    for (int row = 0; row < filter.levels().length; row++) {
      if (question.levels()[row] < 0 && filter.levels()[row] >= 0) {
        blanks[filter.levels()[row]]++;
      }
    }
    double usual = 1 - question.observed() / (double) question.levels().length;
    double blank = 1 - (1 - NEARLY_ALL) * (1 - usual);
    return IntStream.range(0, blanks.length)
        .filter(
            level -> blanks[level] >= Math.max(FEWEST_ROWS_OF_LEVEL, blank * filter.count(level)))
        .map(level -> blanks[level])
        .sum();
  }
}
