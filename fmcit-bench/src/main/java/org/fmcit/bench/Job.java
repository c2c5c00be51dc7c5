package org.fmcit.bench;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fmcit.Context;
import org.fmcit.Seed;
import org.fmcit.backend.Backends;

/**
 * One seeded trial. It describes its data and method in full, so any JVM with the same class path
 * can run it, and running it twice gives the same numbers.
 */
public final class Job implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Cell cell;
  private final long seed;
  private final String backend;
  private final int trial;

  Job(Cell cell, long seed, String backend, int trial) {
    this.cell = cell;
    this.seed = seed;
    this.backend = backend;
    this.trial = trial;
  }

  Cell cell() {
    return cell;
  }

  int trial() {
    return trial;
  }

  /**
   * Runs the trial on the context's threads, with the job's own seed and backend. A failure of the
   * method is returned as an outcome; only cancelling throws.
   */
  public Outcome run(Context context) {
    Context own = context.withoutProgress();
    if (!own.backend().name().equals(backend)) {
      own = own.withBackend(Backends.named(backend.replaceFirst("[^a-z0-9].*", "")));
    }
    String platform = Platform.describe(own.backend());
    // The method is no part of the seed, so all methods see the same data sets.
    Seed root = new Seed(seed).derive(cell.source().key()).derive(trial);
    try {
      Source.Problem problem = cell.source().problem(root.derive("data"));
      Supplier<List<Double>> work =
          cell.method().prepare(problem, own.withSeed(root.derive("method")));
      long start = System.nanoTime();
      List<Double> values = work.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Outcome(values, "", Timing.unwatched(seconds, own.threads()), platform);
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      if (e instanceof CancellationException cancelled && own.listener().isCancelled()) {
        throw cancelled;
      }
      return Outcome.failure(e, own.threads(), platform);
    }
  }

  @Override
  public String toString() {
    return "trial " + trial + " of " + cell.method().key() + " on " + cell.source().key();
  }
}
