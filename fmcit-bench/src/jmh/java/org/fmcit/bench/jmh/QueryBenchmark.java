package org.fmcit.bench.jmh;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.FittedTest;
import org.fmcit.TestRegistry;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time of a test's fit and of its queries, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@SuppressWarnings("NullAway.Init")
public class QueryBenchmark {
  /** A test on a size of table. */
  @State(Scope.Thread)
  public static class Problem {
    /** A name, and then any settings as name=value, with spaces between. */
    @Param("fmcit-latent")
    String test;

    @Param("1000")
    int rows;

    @Param("10")
    int conditions;

    Context context;
    Workload single;
    Workload afterFit;

    @Setup
    public void draw() {
      String[] words = test.split("[ =]");
      CiTest chosen = TestRegistry.load().get(words[0]);
      for (int i = 1; i < words.length; i += 2) {
        chosen = chosen.with(words[i], words[i + 1]);
      }
      context = Context.withDefaults().withThreads(1);
      single = Workload.single(chosen, Workload.TABLE_1, rows, conditions);
      afterFit = Workload.afterFit(chosen, Workload.TABLE_1, rows, conditions);
    }
  }

  /**
   * A new fit for each invocation, so that every cache of answers is empty. It counts the bytes
   * itself, because JMH's profiler would add those of the fit.
   */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Fresh {
    private static final ThreadMXBean THREADS =
        ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    public long bytes;
    public long queries;
    public long invocations;

    Workload workload;
    FittedTest fitted;
    long allocatedBefore;

    @Setup(Level.Invocation)
    public void fit(Problem problem) {
      workload = problem.afterFit;
      fitted = workload.fit(problem.context);
      allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    }

    @TearDown(Level.Invocation)
    public void count() {
      bytes += THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
      queries += workload.queryCount();
      invocations++;
    }
  }

  @Benchmark
  public FittedTest fit(Problem problem) {
    return problem.single.fit(problem.context);
  }

  @Benchmark
  public double queries(Fresh fresh) {
    return fresh.workload.ask(fresh.fitted);
  }
}
