package org.fmcit.bench;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Settings;
import org.fmcit.TestProvider;
import org.fmcit.TestResult;

/** A test whose p-value is a uniform draw, and which tells the tests what it was asked. */
public final class Probe implements CiTest, TestProvider {
  /** The fingerprint of X in each trial so far. */
  static final Queue<Long> SEEN = new ConcurrentLinkedQueue<>();

  /** Stands for a change to a method's code. */
  static volatile double factor = 1;

  static volatile int revision = 1;

  /** After so many trials the next one says so and never ends. */
  static volatile int hangsAfter = Integer.MAX_VALUE;

  private final Settings settings;

  public Probe() {
    this(Settings.none().and("fails-below", 0).and("tag", 0));
  }

  private Probe(Settings settings) {
    this.settings = settings;
    settings.number("fails-below", 0, 1);
  }

  @Override
  public List<CiTest> tests() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public int revision() {
    return revision;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public CiTest with(Settings changes) {
    return new Probe(settings.overriddenBy(changes, name()));
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return query -> {
      if (SEEN.size() >= hangsAfter) {
        System.out.println("hanging");
        while (true) {
          LockSupport.park();
        }
      }
      SEEN.add(data.column(query.x()).fingerprint());
      double p = context.seed().derive(data, query).random().nextDouble();
      if (p < settings.number("fails-below", 0, 1)) {
        throw new IllegalStateException("no | luck\nin /home/someone/lib/native.so");
      }
      return TestResult.of(0, p * factor, data.rowCount());
    };
  }
}
