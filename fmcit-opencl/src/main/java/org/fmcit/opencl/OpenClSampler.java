package org.fmcit.opencl;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Step;
import org.fmcit.backend.internal.Draws;
import org.fmcit.backend.internal.StepBiases;
import org.fmcit.internal.Interrupts;
import org.jocl.cl_mem;

/**
 * Runs many draws at once. The weights and the steps stay on the device while this object lives. A
 * batch sends its rows once, takes many steps in each launch, and fetches the final states.
 */
final class OpenClSampler {
  static final int BATCHES_AT_ONCE = 4;

  /** The batches of all samplers together take at most a quarter of the memory. */
  private static final int MEMORY_SHARES = 4 * BATCHES_AT_ONCE;

  /** Several rounds of resident work-groups, so that the last, partial one costs little. */
  private static final int ROWS_PER_COMPUTE_UNIT = 1024;

  /** The struct Step of sample.cl. */
  private static final int STEP_FLOATS = 8;

  private final Device device;
  private final Semaphore turns;
  private final Layout layout;
  private final Tiling tiling;
  private final int stepCount;
  private final int stepInputs;
  private final int dimensions;
  private final int conditions;
  private final int batchTiles;
  private final cl_mem weights;
  private final cl_mem layers;
  private final cl_mem schedule;

  /** The caller frees the resident buffers once this object is unreachable. */
  OpenClSampler(
      Device device, Buffers resident, Semaphore turns, Network network, List<Step> steps) {
    this.device = device;
    this.turns = turns;
    schedule = resident.upload(schedule(network, steps));
    // The steps hold what they need of an embedding.
    layout = new Layout(new Network(network.layers(), network.activation(), new float[0][]));
    stepCount = steps.size();
    stepInputs = steps.get(0).inputs().length;
    dimensions = network.outputs();
    conditions = network.inputs() - stepInputs - dimensions;
    try (Lane lane = device.borrowLane()) {
      tiling =
          Tiling.of(
              lane.kernel("sample", true), layout.widestOutputs(), 2 * dimensions + conditions);
    }
    // A row has a state, an anchor, a start, clamped values and conditions.
    long tileFloats = (4L * dimensions + conditions) * tiling.rows() + tiling.scratch(1);
    long fit = device.limits().batchBytes(MEMORY_SHARES) / (tileFloats * Float.BYTES);
    long wanted = (long) device.limits().computeUnits() * ROWS_PER_COMPUTE_UNIT / tiling.rows();
    batchTiles = (int) Math.max(1, Math.min(fit, wanted));
    weights = resident.upload(layout.pack());
    layers = resident.upload(layout.table());
  }

  private static float[] schedule(Network network, List<Step> steps) {
    int stride = Layout.stride(network.layers().get(0).outputs());
    float[] biases = StepBiases.of(network, steps, stride);
    float[] schedule = new float[steps.size() * (STEP_FLOATS + stride)];
    for (int k = 0; k < steps.size(); k++) {
      Step step = steps.get(k);
      float[] move = {
        step.saveAnchor() ? 1 : 0,
        step.keep(),
        step.field(),
        step.anchor(),
        step.clamp(),
        step.noise()
      };
      int at = k * (STEP_FLOATS + stride);
      System.arraycopy(move, 0, schedule, at, move.length);
      System.arraycopy(biases, k * stride, schedule, at + STEP_FLOATS, stride);
    }
    return schedule;
  }

  int batchRows() {
    return batchTiles * tiling.rows();
  }

  void check(Draw draw) {
    Draws.requireRunnable(draw, dimensions, conditions);
  }

  /** The final states of draws that have been checked. */
  List<float[]> runAll(List<Draw> draws) {
    List<float[]> results = new ArrayList<>();
    Cargo cargo = newCargo();
    for (Draw draw : draws) {
      float[] result = new float[Math.multiplyExact(draw.rows(), dimensions)];
      results.add(result);
      for (int first = 0; first < draw.rows(); first += batchRows()) {
        int count = Math.min(batchRows(), draw.rows() - first);
        // Callers count rows, not tiles, so the padding of each draw may overfill a batch a little.
        if (cargo.stateLength() / dimensions + count > batchRows()) {
          run(cargo);
          cargo = newCargo();
        }
        cargo.add(draw, first, count, result);
      }
    }
    if (cargo.tiles() > 0) {
      run(cargo);
    }
    return results;
  }

  private Cargo newCargo() {
    return new Cargo(tiling.rows(), dimensions, conditions);
  }

  private void run(Cargo cargo) {
    // A launch is cut short in steps first, and in tiles only if one step of all is too long.
    Limits limits = device.limits();
    long tileWork = layout.work() * tiling.rows();
    int mostTiles = limits.perLaunch(tileWork) * limits.computeUnits();
    int tiles =
        Math.min(cargo.tiles(), tiling.local() ? mostTiles : Math.min(mostTiles, batchTiles));
    int steps = limits.perLaunch(tileWork * Layout.ceilDiv(tiles, limits.computeUnits()));
    Interrupts.acquire(turns, 1);
    try (Buffers buffers = new Buffers(device);
        Lane lane = device.borrowLane()) {
      Kernel kernel = lane.kernel("sample", tiling.local());
      cl_mem plan = buffers.upload(cargo.plan());
      cl_mem given = buffers.upload(cargo.given());
      cl_mem states = buffers.allocate(cargo.stateLength());
      cl_mem anchors = buffers.allocate(cargo.stateLength());
      cl_mem scratch = buffers.allocate(tiling.scratch(tiles));
      for (int tile = 0; tile < cargo.tiles(); tile += tiles) {
        for (int step = 0; step < stepCount; step += steps) {
          Interrupts.check();
          kernel
              .with(weights, layers)
              .withInts(layout.layerCount(), layout.activation(), stepInputs)
              .with(schedule)
              .withInts(step, Math.min(stepCount, step + steps), tile)
              .with(plan, given, states, anchors)
              .withTiles(tiling, scratch)
              .launchGroups(Math.min(tiles, cargo.tiles() - tile));
          // Queued launches could not be cancelled.
          lane.finish();
        }
      }
      cargo.deliver(lane.read(states, 0, cargo.stateLength()));
    } finally {
      turns.release();
      Reference.reachabilityFence(this);
    }
  }
}
