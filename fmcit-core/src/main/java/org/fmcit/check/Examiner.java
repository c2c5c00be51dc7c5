package org.fmcit.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.fmcit.internal.guard.Safeguards;

/** Puts a check's queries to the test, in announced batches. */
final class Examiner {
  /** About 50 columns. Below that the test itself takes only seconds. */
  private static final int MOST_UNSCREENED = 2000;

  /** Far above any level at which one of so many claims could be rejected. */
  private static final double SCREEN_LEVEL = 0.05;

  private final GraphCheck check;
  private final DataSet table;
  private final DataSet data;
  private final Context context;
  private final FittedTest fitted;

  /** The data are some columns of the table, whose own checks are then not run again. */
  Examiner(GraphCheck check, DataSet table, DataSet data, Context context) {
    this.check = check;
    this.table = table;
    this.data = data;
    this.context = context;
    fitted = check.test().fit(data, context);
  }

  /** The screen's answers to the claims that it clears; none unless the claims are many. */
  Map<Query, Answer> cleared(List<Query> independences) {
    CiTest screen = BasisTest.withDefaults();
    Map<Query, Answer> cleared = new HashMap<>();
    if (check.screening()
        && independences.size() > MOST_UNSCREENED
        && check.test().cost() != CiTest.Cost.CHEAP
        && check.test().readsValues()
        && data.rowCount() >= screen.minimumRows(0)) {
      for (Answer answer : ask("screen", screen, screen.fit(data, context), independences)) {
        if (answer.result().independentAt(SCREEN_LEVEL)) {
          cleared.put(answer.query(), answer);
        }
      }
    }
    return cleared;
  }

  /** A view of the test that expects these queries. */
  FittedTest expecting(List<Query> queries) {
    return fitted.announce(queries);
  }

  /** The same view, but an independence that shows nothing about an edge is undecided. */
  FittedTest guarded(FittedTest view, double level) {
    if (!check.test().readsValues()) {
      return view;
    }
    Set<String> names = Set.copyOf(data.names());
    List<Determination> known =
        table.determinations().stream()
            .filter(found -> names.contains(found.column()) && names.containsAll(found.by()))
            .toList();
    return new Safeguards(check.test(), data, known, level, context).around(view);
  }

  List<Answer> ask(String stage, FittedTest view, List<Query> queries) {
    return ask(stage, check.test(), view, queries);
  }

  private List<Answer> ask(String stage, CiTest test, FittedTest view, List<Query> queries) {
    List<Answer> answers = new ArrayList<>();
    List<TestResult> results = context.map(stage, queries, view::test);
    for (int i = 0; i < results.size(); i++) {
      Query query = queries.get(i);
      TestResult result = results.get(i);
      // A constant column is independent of everything, whatever the graph.
      boolean empty =
          test.readsValues()
              && (data.column(query.x()).isConstant() || data.column(query.y()).isConstant());
      answers.add(new Answer(query, empty ? TestResult.undecided(result.rows()) : result, test));
    }
    return answers;
  }
}
