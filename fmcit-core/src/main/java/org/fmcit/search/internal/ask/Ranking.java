package org.fmcit.search.internal.ask;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.Query;
import org.fmcit.TestResult;

/** Lets the screen choose the queries on which the main test's budget is spent. */
public final class Ranking {
  private Ranking() {}

  private record Candidate(Query query, TestResult result) {}

  /** At most {@code count} of the candidates, the closest to independence first. */
  public static List<Query> best(
      List<Query> candidates, int count, Examiner screen, AnswerBlock block) {
    if (candidates.size() < 2) {
      return Queries.first(candidates, count);
    }
    List<Candidate> ranked = new ArrayList<>();
    for (Query query : candidates) {
      TestResult result = screen.fitted().test(query);
      block.add(query, result);
      ranked.add(new Candidate(query, result));
    }
    ranked.sort((a, b) -> Examiner.compare(b.result(), a.result()));
    return ranked.stream().limit(count).map(Candidate::query).toList();
  }
}
