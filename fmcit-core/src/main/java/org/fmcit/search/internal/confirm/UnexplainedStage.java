package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.message.Remedy;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.Findings;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;

/**
 * Names the pairs without an edge that both tests find strongly dependent. It adds no edge: where
 * the order is wrong, such edges would mostly be false.
 */
public final class UnexplainedStage implements SearchStage {
  /** The chance of naming any pair wrongly, were both tests exact. It is shared by all pairs. */
  private static final double FAMILY_LEVEL = 0.001;

  /**
   * The main test is asked about the most dependent pairs only: so many, or one for five columns.
   */
  private static final int FEWEST_ASKED = 5;

  private static final int COLUMNS_A_QUERY = 5;

  @Override
  public boolean isWanted(Choices choices) {
    return choices.get(ConfirmStage.CONFIRM);
  }

  @Override
  public boolean shapesGraph(Choices choices) {
    return false;
  }

  @Override
  public void run(SearchState state) {
    List<String> names = state.data().names();
    double level = FAMILY_LEVEL / (0.5 * names.size() * (names.size() - 1));
    List<Query> queries =
        AbsentPairStage.candidates(state).stream()
            .flatMap(pair -> state.skeleton().evidence(pair.x(), pair.y()).stream())
            .filter(entry -> isDependent(entry.result(), level))
            .sorted(Comparator.comparing(TestLog.Entry::result, Examiner::compare))
            .limit(Math.max(FEWEST_ASKED, names.size() / COLUMNS_A_QUERY))
            .map(TestLog.Entry::query)
            .toList();
    if (queries.isEmpty()) {
      return;
    }
    Subsamples subsamples = state.require(Subsamples.class);
    Examiner main =
        subsamples.main(subsamples.sizesFrom(state.get(ConfirmStage.FIRST_ROWS)).get(0));
    double reachable = Math.max(main.test().smallestPValue(0), main.test().smallestPValue(1));
    Examiner strict = main.at(Math.max(level, reachable)).expecting(queries);
    List<Pair> pairs = new ArrayList<>();
    state
        .rounds()
        .runKeepingAll(
            "unexplained pairs",
            queries.size(),
            item -> {
              AnswerBlock block =
                  new AnswerBlock(Stage.SKELETON, strict, queries.get(item).givenCount(), 1);
              block.add(queries.get(item), strict.decide(queries.get(item)));
              return block;
            },
            (item, block, index) -> {
              if (isDependent(block.result(0), strict.alpha())) {
                pairs.add(Pair.of(block.x(0), block.y(0)));
                state.findings().addUnexplained(block.toRecord(0, names));
              }
            });
    if (!pairs.isEmpty()) {
      state
          .findings()
          .warn(
              "The graph does not explain why "
                  + Findings.listed(pairs, names)
                  + " depend on each other. An edge may be missing or reversed nearby, or a cause hidden. Compare the graph with that of "
                  + Remedy.SEARCH_SETTING.of("search", "fci")
                  + ".");
    }
  }

  private static boolean isDependent(TestResult result, double level) {
    return result.status() != TestResult.Status.UNDECIDED && !result.independentAt(level);
  }
}
