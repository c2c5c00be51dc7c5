package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.search.SearchKind;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;
import org.fmcit.search.internal.ask.AnswerBlock;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.order.ScoredDag;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;

/**
 * Gives each pair without an edge its evidence: the screen's query given the parents of the later
 * column, by which the DAG claims to separate the two. Only candidates are asked about at once. The
 * other pairs are far more, so each is asked about when someone wants its evidence.
 */
public final class AbsentPairStage implements SearchStage {
  /** Past this, a table of all pairs would take much longer than the search. */
  private static final int MOST_COLUMNS_ON_DEMAND = 300;

  @Override
  public boolean needsScreen() {
    return true;
  }

  @Override
  public boolean shapesGraph(Choices choices) {
    // FCI reads the separating sets.
    return choices.situation().search() == SearchKind.FCI;
  }

  @Override
  public void run(SearchState state) {
    Function<Pair, int[]> sets = state.require(Proposal.class).separatingSets();
    state.skeleton().separateUntestedBy(sets);
    Subsamples subsamples = state.require(Subsamples.class);
    CiTest test = state.inputs().screen().orElseThrow();
    DataSet rows = subsamples.rows(subsamples.sizesFrom(state.get(ConfirmStage.FIRST_ROWS)).get(0));
    if (rows.rowCount() < test.minimumRows(0)) {
      return;
    }
    double alpha = state.get(SharedSettings.ALPHA);
    Examiner screen = state.fit(test, rows, true, state.context()).at(alpha);
    Function<Pair, Query> queryOf = pair -> Queries.of(pair.x(), pair.y(), sets.apply(pair));
    List<Query> queries = candidates(state).stream().map(queryOf).toList();
    Examiner prepared = screen.expecting(queries);
    state
        .rounds()
        .runKeepingAll(
            "absent pairs",
            queries.size(),
            item -> answer(prepared, queries.get(item)),
            (item, block, index) ->
                state.skeleton().setEvidence(Pair.of(block.x(0), block.y(0)), index));
    if (test.cost() == CiTest.Cost.CHEAP && rows.columnCount() <= MOST_COLUMNS_ON_DEMAND) {
      Map<Pair, TestRecord> known = new ConcurrentHashMap<>();
      state
          .findings()
          .setLateEvidence(
              pair ->
                  Optional.of(
                      known.computeIfAbsent(
                          pair, p -> answer(screen, queryOf.apply(p)).toRecord(0, rows.names()))));
    }
  }

  /** The pairs that the score weighed and did not propose. */
  static List<Pair> candidates(SearchState state) {
    ScoredDag scored = state.require(Proposal.class).scored();
    Skeleton skeleton = state.skeleton();
    List<Pair> pairs = new ArrayList<>();
    for (int x = 0; x < skeleton.nodeCount(); x++) {
      for (int y = x + 1; y < skeleton.nodeCount(); y++) {
        if (scored.wereCandidates(x, y)
            && state.findings().gain(new Pair(x, y)).isEmpty()
            && !skeleton.rules().forbidsEdge(x, y)) {
          pairs.add(new Pair(x, y));
        }
      }
    }
    return pairs;
  }

  private static AnswerBlock answer(Examiner screen, Query query) {
    AnswerBlock block = new AnswerBlock(Stage.SCREEN, screen, query.givenCount(), 1);
    block.add(query, screen.fitted().test(query));
    return block;
  }
}
