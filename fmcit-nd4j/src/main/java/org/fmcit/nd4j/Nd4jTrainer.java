package org.fmcit.nd4j;

import java.util.HashMap;
import java.util.Map;
import org.fmcit.backend.Batch;
import org.fmcit.backend.Network;
import org.fmcit.backend.Optimizer;
import org.fmcit.backend.Trainer;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.updaters.AdamUpdater;
import org.nd4j.linalg.factory.Nd4j;

/** AdamW with the weights, their average and both moments on the device. Only batches go there. */
final class Nd4jTrainer implements Trainer {
  /** Enough for a full batch, an epoch's last one and the validation rows. */
  private static final int MOST_BATCH_SIZES = 4;

  /** The weights, their average, their gradient and both moments. */
  private static final int COPIES = 5;

  private final DeviceMemory memory = new DeviceMemory();
  private final Map<Integer, Pass> passes = new HashMap<>();
  private final CardMemory card;
  private final Network start;
  private final Optimizer optimizer;
  private final Parameters current;
  private final Parameters average;
  private final Parameters gradient;
  private final INDArray firstMoment;
  private final INDArray secondMoment;
  private int steps;

  Nd4jTrainer(Network start, Optimizer optimizer, CardMemory card) {
    card.require(COPIES * CardMemory.parameterBytes(start));
    this.card = card;
    this.start = start;
    this.optimizer = optimizer;
    current = new Parameters(start, memory);
    average = optimizer.averaging() == 1 ? current : new Parameters(start, memory);
    gradient = new Parameters(start, memory);
    firstMoment = memory.zeros(current.all().rows(), 1);
    secondMoment = memory.zeros(current.all().rows(), 1);
  }

  @Override
  public double step(Batch batch) {
    Pass pass = passFor(batch);
    double loss = pass.forward(current, batch);
    pass.backward(current, gradient);
    update();
    return loss;
  }

  private void update() {
    INDArray change = gradient.all();
    if (Float.isFinite(optimizer.clipNorm())) {
      double norm = Matrices.norm(change);
      if (norm > optimizer.clipNorm()) {
        change.muli(optimizer.clipNorm() / norm);
      }
    }
    // ND4J adds epsilon before it corrects the second moment, and counts steps from zero.
    double epsilon = Optimizer.EPSILON * Math.sqrt(1 - Math.pow(Optimizer.BETA2, steps + 1));
    Nd4j.exec(
        new AdamUpdater(
            change,
            secondMoment,
            firstMoment,
            optimizer.rate(),
            Optimizer.BETA1,
            Optimizer.BETA2,
            epsilon,
            steps++));
    if (optimizer.decay() != 0) {
      current.all().muli(1 - optimizer.rate() * optimizer.decay());
    }
    Matrices.addScaled(-1, change, current.all());
    if (average != current) {
      average.all().muli(1 - optimizer.averaging());
      Matrices.addScaled(optimizer.averaging(), current.all(), average.all());
    }
  }

  @Override
  public double loss(Batch batch) {
    return passFor(batch).forward(average, batch);
  }

  @Override
  public Network weights() {
    return average.download();
  }

  private Pass passFor(Batch batch) {
    if (passes.size() == MOST_BATCH_SIZES && !passes.containsKey(batch.rows())) {
      closePasses();
    }
    return passes.computeIfAbsent(batch.rows(), this::newPass);
  }

  private Pass newPass(int rows) {
    // Each layer is held before and after its activation, and a token as a one-hot column.
    long perRow =
        2 * CardMemory.activationBytes(start) + (long) Float.BYTES * start.embedding().length;
    long allRows = rows + passes.keySet().stream().mapToLong(size -> size).sum();
    card.require(COPIES * CardMemory.parameterBytes(start) + perRow * allRows);
    return new Pass(start, rows);
  }

  private void closePasses() {
    passes.values().forEach(Pass::close);
    passes.clear();
  }

  @Override
  public void close() {
    closePasses();
    memory.close();
  }
}
