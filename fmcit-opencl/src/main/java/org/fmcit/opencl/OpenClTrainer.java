package org.fmcit.opencl;

import java.util.Arrays;
import java.util.Objects;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.fmcit.backend.internal.AdamStep;
import org.fmcit.backend.internal.JavaBackend;
import org.fmcit.internal.Interrupts;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/**
 * AdamW with the weights, their average and both moments on the device. A step sends its batch,
 * takes three launches, or four with clipping, and fetches the rows' losses. A batch that is too
 * large for one launch goes through in chunks.
 */
final class OpenClTrainer implements Trainer {
  /** The report holds this many parts of the gradient's squared length, and then the losses. */
  static final int NORM_PARTS = 512;

  /** Each thread may have a trainer. */
  private static final int MEMORY_SHARES = 128;

  /** One work-item sums over all rows of a chunk. */
  private static final int MOST_CHUNK_ROWS = 1 << 15;

  private final Device device;
  private final Network shape;
  private final Optimizer optimizer;
  private final Layout layout;
  private final Lane lane;
  private final Buffers buffers;
  private final Tiling tiling;
  private final int chunkRows;
  private final cl_mem layers;
  private final cl_mem weights;
  private final cl_mem transposed;
  private final cl_mem mirrors;
  private final cl_mem average;
  private final cl_mem gradient;
  private final cl_mem firstMoment;
  private final cl_mem secondMoment;
  private @Nullable Room room;
  private int steps;
  private boolean closed;

  /** The buffers for chunks of up to so many rows. */
  private record Room(
      Buffers buffers,
      int rows,
      float[] staging,
      cl_mem batch,
      cl_mem values,
      cl_mem deltas,
      cl_mem report,
      cl_mem scratch) {}

  private record Outcome(double loss, double gradientNorm) {}

  OpenClTrainer(Device device, Network start, Optimizer optimizer) {
    this.device = device;
    this.shape = start;
    this.optimizer = optimizer;
    layout = new Layout(start);
    buffers = new Buffers(device);
    lane = device.borrowLane();
    try {
      int widest = Math.max(layout.widestOutputs(), Layout.stride(start.inputs()));
      tiling = Tiling.of(lane.kernel("propagate", true), widest, 0);
      chunkRows = wholeSums(chunkTiles() * tiling.rows());
      float[] packed = layout.pack();
      int[] positions = layout.mirrors();
      layers = buffers.upload(layout.table());
      weights = buffers.upload(packed);
      transposed = buffers.upload(layout.transpose(packed, positions));
      mirrors = buffers.upload(positions);
      average = buffers.upload(packed);
      gradient = buffers.allocate(packed.length);
      firstMoment = buffers.zeros(packed.length, lane);
      secondMoment = buffers.zeros(packed.length, lane);
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** Chunks that end where the built-in backends end a partial sum round as theirs do. */
  private static int wholeSums(int rows) {
    return rows < JavaBackend.SUMMED_ROWS ? rows : rows - rows % JavaBackend.SUMMED_ROWS;
  }

  private int chunkTiles() {
    Limits limits = device.limits();
    long tileFloats = 3L * layout.columns() * tiling.rows() + tiling.scratch(1);
    long fit = limits.batchBytes(MEMORY_SHARES) / (tileFloats * Float.BYTES);
    long inTime =
        (long) limits.computeUnits() * limits.perLaunch(2 * layout.work() * tiling.rows());
    return (int) Math.max(1, Math.min(Math.min(fit, inTime), MOST_CHUNK_ROWS / tiling.rows()));
  }

  @Override
  public double step(Batch batch) {
    Outcome outcome = pass(batch, true);
    AdamStep step = AdamStep.of(optimizer, ++steps, outcome.gradientNorm());
    kernel("adam")
        .with(weights, transposed, mirrors, gradient, firstMoment, secondMoment, average)
        .withInts(layout.length())
        .withFloats(step.scale(), step.shrink(), step.rate(), step.epsilon(), step.averaging())
        .launchItems(layout.length());
    return outcome.loss();
  }

  @Override
  public double loss(Batch batch) {
    return pass(batch, false).loss();
  }

  @Override
  public Network weights() {
    return download(average);
  }

  /** The gradient of the loss, in the shape of the network. */
  Network gradient(Batch batch) {
    pass(batch, true);
    return download(gradient);
  }

  private Network download(cl_mem parameters) {
    requireOpen();
    return layout.unpack(lane.read(parameters, 0, layout.length()));
  }

  /** The loss of the averaged weights, or, when learning, the loss and gradient of the latest. */
  private Outcome pass(Batch batch, boolean learns) {
    requireOpen();
    if (batch.rows() < 1) {
      throw new IllegalArgumentException("A batch needs at least one row.");
    }
    Room space = roomFor(Math.min(chunkRows, batch.rows()));
    double errors = 0;
    double squaredNorm = 0;
    for (int first = 0; first < batch.rows(); first += chunkRows) {
      Interrupts.check();
      int rows = Math.min(chunkRows, batch.rows() - first);
      lane.write(space.batch(), space.staging(), stage(batch, first, rows, space.staging()));
      propagate(space, rows, 2f / batch.rows(), learns);
      if (learns) {
        addGradient(space, rows, first > 0);
      }
      boolean clips = learns && Float.isFinite(optimizer.clipNorm());
      int parts = clips && first + rows == batch.rows() ? NORM_PARTS : 0;
      if (parts > 0) {
        kernel("square_sums")
            .with(gradient)
            .withInts(layout.length())
            .with(space.report())
            .launchItems(parts);
      }
      float[] report = lane.read(space.report(), NORM_PARTS - parts, parts + rows);
      squaredNorm += sum(report, 0, parts);
      errors += sum(report, parts, report.length);
    }
    return new Outcome(errors / batch.rows(), Math.sqrt(squaredNorm));
  }

  private static double sum(float[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private void propagate(Room space, int rows, float scale, boolean learns) {
    kernel("propagate")
        .with(learns ? weights : average, transposed, layers)
        .withInts(layout.layerCount(), layout.activation(), shape.embeddingWidth())
        .with(space.batch())
        .withInts(rows, learns ? 1 : 0)
        .with(space.values(), space.deltas())
        .withInts(layout.columns())
        .withFloats(scale)
        .with(space.report())
        .withTiles(tiling, space.scratch())
        .launchGroups(Layout.ceilDiv(rows, tiling.rows()));
  }

  private void addGradient(Room space, int rows, boolean adds) {
    kernel("gradients")
        .with(layers)
        .withInts(layout.layerCount(), shape.embeddingWidth(), shape.embedding().length)
        .with(space.batch())
        .withInts(rows)
        .with(space.values(), space.deltas())
        .withInts(layout.columns())
        .withInts(adds ? 1 : 0)
        .with(gradient)
        .launchItems(layout.gradientItems());
  }

  private Kernel kernel(String name) {
    return lane.kernel(name, tiling.local() || !name.equals("propagate"));
  }

  /** Lays out a chunk as train.cl reads it, for one transfer, and returns its length. */
  private int stage(Batch batch, int first, int rows, float[] staging) {
    int plain = shape.inputs() - shape.embeddingWidth();
    int outputs = shape.outputs();
    System.arraycopy(batch.inputs(), first * plain, staging, 0, rows * plain);
    System.arraycopy(batch.targets(), first * outputs, staging, rows * plain, rows * outputs);
    if (shape.embeddingWidth() > 0) {
      int tokens = rows * (plain + outputs);
      int next = tokens + rows;
      int firstRows = next + rows;
      Arrays.fill(staging, firstRows, firstRows + shape.embedding().length, -1);
      for (int row = rows - 1; row >= 0; row--) {
        // A kernel would read beyond the embedding without a word.
        int token = Objects.checkIndex(batch.tokens()[first + row], shape.embedding().length);
        staging[tokens + row] = token;
        staging[next + row] = staging[firstRows + token];
        staging[firstRows + token] = row;
      }
    }
    return stagedLength(rows);
  }

  private int stagedLength(int rows) {
    int numbers = rows * (shape.inputs() - shape.embeddingWidth() + shape.outputs());
    return shape.embeddingWidth() == 0 ? numbers : numbers + 2 * rows + shape.embedding().length;
  }

  private Room roomFor(int rows) {
    if (room != null && room.rows() >= rows) {
      return room;
    }
    freeRoom();
    Buffers own = new Buffers(device);
    try {
      // The padding between the layers' columns is read and never written.
      long cells = (long) rows * layout.columns();
      room =
          new Room(
              own,
              rows,
              new float[stagedLength(rows)],
              own.allocate(stagedLength(rows)),
              own.zeros(cells, lane),
              own.zeros(cells, lane),
              own.allocate(NORM_PARTS + rows),
              own.allocate(tiling.scratch(Layout.ceilDiv(rows, tiling.rows()))));
      return room;
    } catch (RuntimeException | Error e) {
      own.close();
      throw e;
    }
  }

  private void freeRoom() {
    if (room != null) {
      room.buffers().close();
      room = null;
    }
  }

  /** A driver may crash the process on a buffer that has been freed. */
  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The trainer is closed.");
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      lane.close();
      freeRoom();
      buffers.close();
    }
  }
}
