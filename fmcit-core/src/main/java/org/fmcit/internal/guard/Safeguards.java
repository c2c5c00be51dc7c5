package org.fmcit.internal.guard;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.IsolatedQuery;

/**
 * Turns an independence that shows nothing into an undecided answer. That is so where the
 * conditions determine an end, which then seems independent of everything; and where conditions
 * with missing cells leave rows on which the dependence does not show even without them.
 */
public final class Safeguards {
  /** Conditions that leave less than this share of the informative rows must prove themselves. */
  private static final double THIN = 0.75;

  private final CiTest test;
  private final DataSet data;
  private final Context context;
  private final double alpha;
  private final Determinism determinism;

  public Safeguards(
      CiTest test, DataSet data, List<Determination> known, double alpha, Context context) {
    this.test = test;
    this.data = data;
    this.alpha = alpha;
    this.context = context.withoutProgress();
    determinism = new Determinism(data, known);
  }

  /** The same fit, with each independence checked. */
  public FittedTest around(FittedTest fitted) {
    return new FittedTest() {
      @Override
      public TestResult test(Query query) {
        return check(query, fitted.test(query), alpha);
      }

      @Override
      public TestResult decide(Query query, double level) {
        return check(query, fitted.decide(query, level), level);
      }

      @Override
      public FittedTest announce(Collection<Query> queries) {
        return around(fitted.announce(queries));
      }
    };
  }

  private TestResult check(Query query, TestResult result, double level) {
    if (query.givenCount() == 0 || !result.independentAt(level)) {
      return result;
    }
    int[] given = query.given();
    boolean empty =
        determinism.isDetermined(query.x(), given)
            || determinism.isDetermined(query.y(), given)
            || (result.rows() < data.rowCount() && isTooThin(query, level));
    return empty ? TestResult.undecided(result.rows()) : result;
  }

  private boolean isTooThin(Query query, double level) {
    int[] offered = data.selectColumns(query.x(), query.y()).completeRows();
    int[] kept = data.selectColumns(query.columns()).completeRows();
    double share =
        Math.min(shareKept(query.x(), kept, offered), shareKept(query.y(), kept, offered));
    if (share >= THIN) {
      return false;
    }
    if (kept.length < test.minimumRows(0)) {
      return true;
    }
    // The control goes without the conditions that cost rows.
    int[] whole =
        Arrays.stream(query.given())
            .filter(
                c ->
                    data.selectColumns(query.x(), query.y(), c).completeRows().length
                        == offered.length)
            .toArray();
    IsolatedQuery control = IsolatedQuery.of(data, Query.of(query.x(), query.y(), whole));
    // The fewer the rows, the likelier that a dependence just shows there and then just fails to.
    double strict = Math.max(level * share, test.smallestPValue(whole.length));
    TestResult shown =
        test.fit(control.data().selectRows(kept), context).decide(control.query(), strict);
    return shown.status() == TestResult.Status.UNDECIDED || shown.independentAt(strict);
  }

  /** Of a column with few values, only the rows without its commonest value carry evidence. */
  private double shareKept(int end, int[] kept, int[] offered) {
    double ofRows = kept.length / (double) offered.length;
    return determinism
        .fewValues(end)
        .filter(few -> few.rowsOffTheMode(offered) > 0)
        .map(
            few ->
                Math.min(ofRows, few.rowsOffTheMode(kept) / (double) few.rowsOffTheMode(offered)))
        .orElse(ofRows);
  }
}
