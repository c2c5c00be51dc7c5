package org.fmcit.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Sampler;
import org.fmcit.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Puts the queries of several threads into one batch: the thread whose turn it is takes along the
 * draws of those that wait. A row's result does not depend on its batch, so this changes no answer.
 */
final class PooledSampler implements Sampler {
  private final OpenClSampler sampler;
  private final Semaphore turn = new Semaphore(1, true);
  private final Queue<Request> waiting = new ConcurrentLinkedQueue<>();

  private static final class Request {
    final List<Draw> draws;
    final long rows;

    /** Guarded by the turn. */
    @Nullable List<float[]> results;

    Request(List<Draw> draws) {
      this.draws = draws;
      rows = draws.stream().mapToLong(Draw::rows).sum();
    }
  }

  PooledSampler(OpenClSampler sampler) {
    this.sampler = sampler;
  }

  @Override
  public int batchRows() {
    return sampler.batchRows();
  }

  @Override
  public float[] run(Draw draw) {
    return runAll(List.of(draw)).get(0);
  }

  @Override
  public List<float[]> runAll(List<Draw> draws) {
    // One thread's bad draw must not fail another's batch.
    draws.forEach(sampler::check);
    Request own = new Request(draws);
    waiting.add(own);
    try {
      Interrupts.acquire(turn, 1);
      try {
        return own.results != null ? own.results : serve(own);
      } finally {
        waiting.remove(own);
        turn.release();
      }
    } finally {
      waiting.remove(own);
    }
  }

  /** If this fails or is cancelled, the others still wait, and take their own turns. */
  private List<float[]> serve(Request own) {
    List<Request> others = new ArrayList<>();
    List<Draw> draws = new ArrayList<>(own.draws);
    long rows = own.rows;
    for (Request other : waiting) {
      if (other != own && rows + other.rows <= batchRows()) {
        others.add(other);
        draws.addAll(other.draws);
        rows += other.rows;
      }
    }
    List<float[]> results = sampler.runAll(draws);
    int next = own.draws.size();
    for (Request other : others) {
      other.results = List.copyOf(results.subList(next, next + other.draws.size()));
      next += other.draws.size();
      waiting.remove(other);
    }
    return List.copyOf(results.subList(0, own.draws.size()));
  }

  /** The number of calls that have not been served. */
  int waiting() {
    return waiting.size();
  }
}
