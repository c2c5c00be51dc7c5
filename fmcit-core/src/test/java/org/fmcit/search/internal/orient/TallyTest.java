package org.fmcit.search.internal.orient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fmcit.search.internal.stage.Triples.Verdict.AMBIGUOUS;
import static org.fmcit.search.internal.stage.Triples.Verdict.COLLIDER;
import static org.fmcit.search.internal.stage.Triples.Verdict.NON_COLLIDER;

import java.util.List;
import java.util.stream.Stream;
import org.fmcit.TestResult;
import org.fmcit.search.ColliderRule;
import org.fmcit.search.internal.stage.Triples;
import org.junit.jupiter.api.Test;

class TallyTest {
  /** The verdicts of the conservative, majority and max-p rules at 0.05. */
  private static List<Triples.Verdict> verdicts(List<Double> with, List<Double> without) {
    Tally tally = new Tally();
    with.forEach(p -> tally.add(true, TestResult.of(1, p, 100), p > 0.05));
    without.forEach(p -> tally.add(false, TestResult.of(1, p, 100), p > 0.05));
    return Stream.of(ColliderRule.CONSERVATIVE, ColliderRule.MAJORITY, ColliderRule.MAX_P)
        .map(tally::verdict)
        .toList();
  }

  @Test
  void theRulesDifferWhereTheSetsDisagree() {
    assertThat(verdicts(List.of(0.01), List.of(0.5))).containsOnly(COLLIDER);
    assertThat(verdicts(List.of(0.5), List.of(0.01))).containsOnly(NON_COLLIDER);
    assertThat(verdicts(List.of(0.9), List.of(0.1, 0.2)))
        .containsExactly(AMBIGUOUS, COLLIDER, NON_COLLIDER);
    assertThat(verdicts(List.of(0.1), List.of(0.2)))
        .containsExactly(AMBIGUOUS, AMBIGUOUS, COLLIDER);
    assertThat(verdicts(List.of(0.01), List.of(0.02)))
        .containsExactly(AMBIGUOUS, AMBIGUOUS, COLLIDER);
    assertThat(verdicts(List.of(0.5), List.of(0.5))).containsOnly(AMBIGUOUS);
  }
}
