package org.fmcit.bench.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.job.Job;

/** One seeded trial of a cell. */
public final class Trial implements Job<Outcome> {
  private static final long serialVersionUID = 1L;

  private final Cell cell;
  private final long seed;
  private final int trial;

  public Trial(Cell cell, long seed, int trial) {
    this.cell = cell;
    this.seed = seed;
    this.trial = trial;
  }

  public Cell cell() {
    return cell;
  }

  public int trial() {
    return trial;
  }

  /**
   * Runs the trial on the context's threads and backend, with the trial's own seed. A failure of
   * the method is returned as an outcome; only cancelling throws.
   */
  @Override
  public Outcome run(Context context) {
    Context own = context.withoutProgress();
    String platform = Platform.describe(own.backend());
    // The method is no part of the seed, so all methods see the same data sets.
    Seed root = new Seed(seed).derive(cell.source().seedKey()).derive(trial);
    try {
      Source.Problem problem = cell.source().problem(root.derive("data"), trial);
      Method.Work work = cell.method().prepare(problem, own.withSeed(root.derive("method")));
      long start = System.nanoTime();
      Supplier<List<Double>> scoring = work.run();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Outcome(scoring.get(), "", Timing.unwatched(seconds, own.threads()), platform);
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      own.checkCancelled();
      return Outcome.failure(e, own.threads(), platform);
    }
  }

  @Override
  public String toString() {
    return "trial " + trial + " of " + cell.request();
  }
}
