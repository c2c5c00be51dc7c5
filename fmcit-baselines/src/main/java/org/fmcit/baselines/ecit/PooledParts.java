package org.fmcit.baselines.ecit;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.ProgressListener;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.baselines.fisherz.FisherZTest;
import org.fmcit.internal.IsolatedQuery;
import org.fmcit.internal.Ranks;

/** Answers each query from a split of its own, so (x, y) and (y, x) see different parts. */
final class PooledParts implements FittedTest {
  private final CiTest base;
  private final int parts;
  private final StableLaw law;
  private final DataSet data;
  private final Context context;

  PooledParts(CiTest base, int parts, StableLaw law, DataSet data, Context context) {
    this.base = base;
    this.parts = parts;
    this.law = law;
    this.data = data;
    this.context = context.withListener(new FirstNote(context.listener()));
  }

  @Override
  public TestResult test(Query query) {
    int rows = data.rowCount();
    if (rows / parts < base.minimumRows(query.givenCount())) {
      return TestResult.undecided(rows);
    }
    IsolatedQuery own = IsolatedQuery.of(data, query);
    Seed seed = context.seed().derive("ecit").derive(data, query);
    int[] order = Ranks.permutation(rows, seed);
    double[] pValues = new double[parts];
    IntConsumer testPart =
        k -> {
          DataSet part = own.data().selectRows(Arrays.copyOfRange(order, start(k), start(k + 1)));
          pValues[k] = pValue(part, own.query(), seed.derive(k));
        };
    if (base instanceof FisherZTest) {
      // Waking another thread takes longer than this test.
      IntStream.range(0, parts).forEach(testPart);
    } else {
      context.forEach(parts, testPart);
    }
    double[] informative = Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).toArray();
    if (informative.length == 0) {
      return TestResult.of(0, 1, rows);
    }
    double pooled = law.pool(informative);
    return TestResult.of(pooled, law.cdf(pooled), rows);
  }

  /** NaN for a part that says nothing: its p of 1 would outweigh all the other parts. */
  private double pValue(DataSet part, Query query, Seed seed) {
    if (part.column(query.x()).isConstant() || part.column(query.y()).isConstant()) {
      return Double.NaN;
    }
    TestResult result = base.fit(part, context.withSeed(seed)).test(query);
    return result.status() == TestResult.Status.UNDECIDED ? Double.NaN : result.pValue();
  }

  private int start(int part) {
    return part * (data.rowCount() / parts) + Math.min(part, data.rowCount() % parts);
  }

  /** Passes on cancelling, warnings and one note, which every part of every query would repeat. */
  private static final class FirstNote implements ProgressListener {
    private final ProgressListener listener;
    private final AtomicBoolean noted = new AtomicBoolean();

    FirstNote(ProgressListener listener) {
      this.listener = listener;
    }

    @Override
    public void note(String message) {
      if (!noted.getAndSet(true)) {
        listener.note(message);
      }
    }

    @Override
    public void warning(String message) {
      listener.warning(message);
    }

    @Override
    public boolean isCancelled() {
      return listener.isCancelled();
    }
  }
}
