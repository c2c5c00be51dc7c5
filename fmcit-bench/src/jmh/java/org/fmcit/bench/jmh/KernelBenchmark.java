package org.fmcit.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.fmcit.Seed;
import org.fmcit.backend.Backend;
import org.fmcit.backend.Backends;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Trainer;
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

/** The rate of a backend on one thread. Noise and Adam take time, but only products are counted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark {
  private static final int ROWS = 500;
  private static final int STEPS = 10;

  @Param("vector")
  String backend;

  @Param("256")
  int width;

  private RandomFlow flow;
  private Backend chosen;
  private Sampler sampler;
  private Draw draw;
  private Trainer trainer;
  private Batch batch;

  /** JMH reports this per second. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long flops;
  }

  @Setup
  public void prepare() {
    flow = RandomFlow.ofWidth(width);
    chosen = Backends.named(backend);
    sampler = flow.sampler(chosen, STEPS);
    draw = Draw.fromNoise(Math.max(ROWS, chosen.preferredRows()), new float[0], new Seed(1));
    float[] inputs = RandomFlow.values(ROWS * flow.network().inputs(), new Seed(2));
    float[] targets = RandomFlow.values(ROWS * flow.network().outputs(), new Seed(3));
    batch = new Batch(ROWS, inputs, targets, new int[0]);
  }

  /** Each iteration trains from the same weights. */
  @Setup(Level.Iteration)
  public void startTraining() {
    trainer = chosen.trainer(flow.network(), Optimizer.adam(1e-3f));
  }

  @TearDown(Level.Iteration)
  public void endTraining() {
    trainer.close();
  }

  @Benchmark
  public float[] sampling(Work work) {
    work.flops += flow.forwardFlops() * draw.rows() * STEPS;
    return sampler.run(draw);
  }

  @Benchmark
  public double training(Work work) {
    work.flops += flow.trainingFlops() * ROWS;
    return trainer.step(batch);
  }
}
