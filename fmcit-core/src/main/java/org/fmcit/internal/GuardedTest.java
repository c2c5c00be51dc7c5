package org.fmcit.internal;

import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.message.TooFewRows;

/**
 * Settles what is alike for every test: refused input, constant columns and missing cells. Queries
 * on complete columns share one fit; any other query gets a fit on its own complete rows.
 */
public final class GuardedTest implements FittedTest {
  private final CiTest test;
  private final DataSet data;
  private final Context context;

  /** Where each column stands in the shared fit, or -1 if it takes no part in it. */
  private final int[] positions;

  private final Supplier<FittedTest> shared;

  /**
   * Whether every column is in the shared fit and varies, so that queries pass straight through.
   */
  private final boolean regular;

  private GuardedTest(
      CiTest test, DataSet data, Context context, int[] positions, Supplier<FittedTest> shared) {
    this.test = test;
    this.data = data;
    this.context = context;
    this.positions = positions;
    this.shared = new Lazy<>(shared);
    this.regular =
        IntStream.range(0, positions.length)
            .allMatch(c -> positions[c] >= 0 && !data.column(c).isConstant());
  }

  /** Implements {@link CiTest#fit}. */
  public static FittedTest fit(CiTest test, DataSet data, Context context) {
    Interrupts.check();
    TooFewRows.check(test, data, 0);
    int[] usable =
        IntStream.range(0, data.columnCount())
            .filter(c -> data.column(c).missingCount() == 0 && accepts(test, data.column(c)))
            .toArray();
    int[] positions = new int[data.columnCount()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < usable.length; i++) {
      positions[usable[i]] = i;
    }
    if (usable.length == data.columnCount()) {
      FittedTest fitted = test.fitComplete(data, context);
      return new GuardedTest(test, data, context, positions, () -> fitted);
    }
    return new GuardedTest(
        test,
        data,
        context,
        positions,
        () -> test.fitComplete(data.selectColumns(usable), context));
  }

  @Override
  public TestResult test(Query query) {
    return answer(query, FittedTest::test);
  }

  @Override
  public TestResult decide(Query query, double alpha) {
    double smallest = test.smallestPValue(query.givenCount());
    if (smallest > alpha) {
      throw new InputException(
          "The test "
              + test.name()
              + " can never reject at alpha = "
              + alpha
              + ": its smallest p-value is "
              + (float) smallest
              + ". Raise its repeats to at least "
              + (long) Math.ceil(1 / alpha - 1)
              + ", or raise alpha.");
    }
    return answer(query, (fitted, asked) -> fitted.decide(asked, alpha));
  }

  @Override
  public FittedTest announce(Collection<Query> queries) {
    // A view, so that a test that ignores announcements never walks through millions of queries.
    Collection<Query> expected =
        new AbstractCollection<>() {
          @Override
          public Iterator<Query> iterator() {
            return moved().iterator();
          }

          @Override
          public int size() {
            return (int) moved().count();
          }

          private Stream<Query> moved() {
            return StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(queries.iterator(), 0), false)
                .filter(query -> isShared(check(query)) && !hasConstantEnd(data, query))
                .map(query -> withoutConstants(query).map(positions));
          }
        };
    return new GuardedTest(test, data, context, positions, () -> shared.get().announce(expected));
  }

  private TestResult answer(Query query, BiFunction<FittedTest, Query, TestResult> ask) {
    Interrupts.check();
    if (regular
        && query.isWithin(data.columnCount())
        && data.rowCount() >= test.minimumRows(query.givenCount())) {
      return ask.apply(shared.get(), query);
    }
    check(query);
    if (!isShared(query)) {
      return answerOnCompleteRows(query, ask);
    }
    if (data.rowCount() < test.minimumRows(query.givenCount())) {
      return TestResult.undecided(data.rowCount());
    }
    if (hasConstantEnd(data, query)) {
      return TestResult.of(0, 1, data.rowCount());
    }
    return ask.apply(shared.get(), withoutConstants(query).map(positions));
  }

  private TestResult answerOnCompleteRows(
      Query query, BiFunction<FittedTest, Query, TestResult> ask) {
    IsolatedQuery own = IsolatedQuery.of(data, query);
    int[] rows = own.data().completeRows();
    if (rows.length < test.minimumRows(query.givenCount())) {
      return TestResult.undecided(rows.length);
    }
    DataSet complete = own.data().selectRows(rows);
    // As when a follow-up question is a condition: its rows all gave one answer to the first.
    if (hasConstantEnd(complete, own.query()) && !hasConstantEnd(data, query)) {
      return TestResult.undecided(rows.length);
    }
    return ask.apply(fit(test, complete, context.withoutProgress()), own.query());
  }

  private Query check(Query query) {
    for (int index : query.columns()) {
      if (index >= data.columnCount()) {
        throw new InputException(
            "The query "
                + query
                + " names a column beyond the "
                + data.columnCount()
                + " of the data.");
      }
      Column column = data.column(index);
      if (!accepts(test, column)) {
        String kind =
            column.isUnordered()
                ? "has " + column.levels().size() + " unordered categories"
                : "is " + Phrases.label(column.type());
        throw new InputException(
            "The test "
                + test.name()
                + " cannot take column '"
                + column.name()
                + "', which "
                + kind
                + ". Use fmcit-latent or basis (chisq or gsq if all columns are categories), or leave the column out.");
      }
    }
    return query;
  }

  private static boolean accepts(CiTest test, Column column) {
    Set<ColumnType> types = test.columnTypes();
    boolean binary = column.type() == ColumnType.CATEGORICAL && !column.isUnordered();
    return types.contains(column.type()) || (binary && types.contains(ColumnType.ORDINAL));
  }

  private boolean isShared(Query query) {
    for (int column : query.columns()) {
      if (positions[column] < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasConstantEnd(DataSet data, Query query) {
    return data.column(query.x()).isConstant() || data.column(query.y()).isConstant();
  }

  private Query withoutConstants(Query query) {
    int[] given = query.given();
    int kept = 0;
    for (int column : given) {
      if (!data.column(column).isConstant()) {
        given[kept++] = column;
      }
    }
    return kept == given.length
        ? query
        : Query.of(query.x(), query.y(), Arrays.copyOf(given, kept));
  }
}
