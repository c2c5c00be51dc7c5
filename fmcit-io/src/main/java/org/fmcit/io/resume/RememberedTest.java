package org.fmcit.io.resume;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Set;
import java.util.function.Supplier;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.ColumnType;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.TestResult;
import org.fmcit.internal.message.WarningLog;

/**
 * A test that takes its answers from a journal where it can, and adds the others. An answer's key
 * covers all that it may depend on: the test and its revision, the data, the seed, every set
 * announced and the level.
 */
record RememberedTest(CiTest test, Journal journal) implements CiTest {
  private static final int ANSWER_BYTES = 2 * Double.BYTES + Integer.BYTES + 1;

  @Override
  public String name() {
    return test.name();
  }

  @Override
  public Settings settings() {
    return test.settings();
  }

  @Override
  public CiTest with(Settings changes) {
    return new RememberedTest(test.with(changes), journal);
  }

  @Override
  public boolean acceptsCategories() {
    return test.acceptsCategories();
  }

  @Override
  public boolean isAskedBothWays() {
    return test.isAskedBothWays();
  }

  @Override
  public boolean readsValues() {
    return test.readsValues();
  }

  @Override
  public int minimumRows(int conditions) {
    return test.minimumRows(conditions);
  }

  @Override
  public double smallestPValue(int conditions) {
    return test.smallestPValue(conditions);
  }

  @Override
  public Set<ColumnType> columnTypes() {
    return test.columnTypes();
  }

  @Override
  public Cost cost() {
    return test.cost();
  }

  @Override
  public int revision() {
    return test.revision();
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return fit(data, context);
  }

  @Override
  public FittedTest fit(DataSet data, Context context) {
    Seed key = context.seed().derive(name()).derive(settings().toString());
    // The first revision adds nothing, so that answers from before there were revisions are found.
    key = revision() == 1 ? key : key.derive("revision").derive(revision());
    for (Column column : data.columns()) {
      key = key.derive(column.fingerprint());
    }
    WarningLog warnings = WarningLog.over(context.listener());
    return new Fitted(test.fit(data, context.withListener(warnings)), key, journal, warnings);
  }

  private record Fitted(FittedTest fitted, Seed key, Journal journal, WarningLog log)
      implements FittedTest {
    @Override
    public TestResult test(Query query) {
      return answer(keyOf(query), () -> fitted.test(query));
    }

    @Override
    public TestResult decide(Query query, double alpha) {
      Seed atLevel = keyOf(query).derive("level").derive(Double.doubleToLongBits(alpha));
      return answer(atLevel, () -> fitted.decide(query, alpha));
    }

    @Override
    public FittedTest announce(Collection<Query> queries) {
      long inAnyOrder = queries.stream().mapToLong(query -> keyOf(query).value()).sum();
      return new Fitted(
          fitted.announce(queries), key.derive("announced").derive(inAnyOrder), journal, log);
    }

    private Seed keyOf(Query query) {
      Seed derived = key;
      for (int column : query.columns()) {
        derived = derived.derive(column);
      }
      return derived;
    }

    private TestResult answer(Seed answerKey, Supplier<TestResult> work) {
      return journal
          .find(answerKey.value())
          .map(RememberedTest::decode)
          .orElseGet(
              () -> {
                int warnings = log.count();
                TestResult result = work.get();
                // An answer that came with a warning is worked out again, so that the warning comes
                // too.
                if (log.count() == warnings) {
                  journal.append(answerKey.value(), encode(result));
                }
                return result;
              });
    }
  }

  private static byte[] encode(TestResult result) {
    return ByteBuffer.allocate(ANSWER_BYTES)
        .putDouble(result.statistic())
        .putDouble(result.pValue())
        .putInt(result.rows())
        .put((byte) result.status().ordinal())
        .array();
  }

  private static TestResult decode(ByteBuffer bytes) {
    return new TestResult(
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getInt(),
        TestResult.Status.values()[bytes.get()]);
  }
}
