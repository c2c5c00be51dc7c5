package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.Phrases;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.SharedSettings;

/**
 * Answers queries on growing subsamples, and stops for each as soon as its answer is clear. The
 * levels of the looks add up to alpha, so by Bonferroni's inequality the whole keeps that level.
 */
final class Looks {
  /** The share of alpha that the looks before the last divide between them. */
  private static final double EARLY_SHARE = 0.2;

  /**
   * With as many rows as the score saw, a p-value above this and above twice alpha settles that the
   * score was wrong. To stop for that reason can only lower the level.
   */
  private static final double HOPELESS = 0.01;

  private final SearchState state;
  private final Subsamples subsamples;
  private final int scoredRows;
  private final double alpha;
  private final List<Integer> sizes;

  Looks(SearchState state, int firstRows, int mostConditions) {
    this.state = state;
    subsamples = state.require(Subsamples.class);
    scoredRows = state.require(Proposal.class).scored().rows();
    alpha = state.get(SharedSettings.ALPHA);
    CiTest test = state.inputs().test();
    List<Integer> wanted =
        subsamples.sizesFrom(Math.max(firstRows, test.minimumRows(mostConditions)));
    // A test that draws copies may be unable to reach the early looks' level.
    double smallest = Math.max(test.smallestPValue(0), test.smallestPValue(1));
    sizes = smallest <= level(0, wanted.size()) ? wanted : List.of(state.data().rowCount());
  }

  private double level(int look, int looks) {
    if (looks == 1) {
      return alpha;
    }
    return alpha * (look == looks - 1 ? 1 - EARLY_SHARE : EARLY_SHARE / (looks - 1));
  }

  /** Asks the queries, and makes the last answer to each the evidence of its pair. */
  void ask(List<Query> queries) {
    List<Query> open = queries;
    for (int look = 0; !open.isEmpty(); look++) {
      open = askOnce(open, look);
    }
  }

  /** Returns the queries whose answers are still in doubt. */
  private List<Query> askOnce(List<Query> queries, int look) {
    int rows = sizes.get(look);
    boolean last = look == sizes.size() - 1;
    Examiner examiner = subsamples.main(rows).at(level(look, sizes.size())).expecting(queries);
    List<Query> inDoubt = new ArrayList<>();
    state
        .rounds()
        .runKeepingAll(
            "confirming on " + Phrases.count(rows, "row"),
            queries.size(),
            item -> {
              Query query = queries.get(item);
              AnswerBlock block = new AnswerBlock(Stage.SKELETON, examiner, query.givenCount(), 1);
              TestResult result = examiner.decide(query);
              // A subsample that cannot decide says nothing about the table.
              if (last || result.status() != TestResult.Status.UNDECIDED) {
                block.add(query, result);
              }
              return block;
            },
            (item, block, index) -> {
              Query query = queries.get(item);
              if (last || (block.size() > 0 && isClear(block, rows))) {
                state.skeleton().setEvidence(Pair.of(query.x(), query.y()), index);
              } else {
                inDoubt.add(query);
              }
            });
    return inDoubt;
  }

  private boolean isClear(AnswerBlock answer, int rows) {
    double hopeless = Math.max(HOPELESS, 2 * alpha);
    return !answer.isIndependent(0) || (rows >= scoredRows && answer.result(0).pValue() > hopeless);
  }
}
