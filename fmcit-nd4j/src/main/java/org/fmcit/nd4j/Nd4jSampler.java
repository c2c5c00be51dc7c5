package org.fmcit.nd4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.backend.internal.Draws;
import org.fmcit.backend.internal.StepBiases;
import org.fmcit.internal.Interrupts;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A run uploads the weights and its rows, takes every step on the device, and downloads the final
 * states. Nothing stays on the device between runs, so threads share nothing there. A draw that is
 * too large for a card goes through in parts.
 */
final class Nd4jSampler implements Sampler {
  private final CardMemory card;
  private final Network network;
  private final List<Step> steps;
  private final Network.Layer first;
  private final int dimensions;
  private final int stepInputs;
  private final int conditionCount;

  /** For each step, the first layer's biases with the step's own inputs folded in. */
  private final float[] stepBiases;

  Nd4jSampler(Network network, List<Step> steps, CardMemory card) {
    this.card = card;
    this.network = network;
    this.steps = List.copyOf(steps);
    first = network.layers().get(0);
    dimensions = network.outputs();
    stepBiases = StepBiases.of(network, steps, first.outputs());
    stepInputs = steps.get(0).inputs().length;
    conditionCount = network.inputs() - stepInputs - dimensions;
  }

  @Override
  public float[] run(Draw draw) {
    Draws.requireRunnable(draw, dimensions, conditionCount);
    long fixed = CardMemory.parameterBytes(network) + (long) Float.BYTES * stepBiases.length;
    // Beside its activations, a row has an anchor, noise, a mask, given values and a one.
    long perRow = CardMemory.activationBytes(network) + Float.BYTES * (3L * dimensions + 1);
    int most = card.rowsOfOneRun(perRow);
    float[] result = new float[draw.rows() * dimensions];
    for (int from = 0; from < draw.rows(); from += most) {
      Draw part = most >= draw.rows() ? draw : part(draw, from, Math.min(draw.rows(), from + most));
      float[] states = card.holding(fixed + perRow * part.rows(), () -> runWhole(part));
      System.arraycopy(states, 0, result, from * dimensions, part.rows() * dimensions);
    }
    return result;
  }

  private Draw part(Draw draw, int from, int to) {
    float[] start = draw.start();
    int clamped = draw.clamped().length;
    return new Draw(
        to - from,
        start == null ? null : Arrays.copyOfRange(start, from * dimensions, to * dimensions),
        Arrays.copyOfRange(draw.conditions(), from * conditionCount, to * conditionCount),
        draw.clamped(),
        Arrays.copyOfRange(draw.clampedValues(), from * clamped, to * clamped),
        draw.seed().derive("part").derive(from));
  }

  private float[] runWhole(Draw draw) {
    try (DeviceMemory memory = new DeviceMemory()) {
      Run run = new Run(draw, memory);
      for (int k = 0; k < steps.size(); k++) {
        Interrupts.check();
        run.evaluate(k);
        run.advance(steps.get(k));
      }
      return DeviceMemory.download(run.state);
    }
  }

  /** The product of a matrix and the columns of {@code in}. */
  private record Term(INDArray weights, INDArray in) {}

  /** The mask of the free coordinates, and the given values of the others with zeros between. */
  private record Clamp(INDArray free, INDArray given) {}

  /** The buffers of one run. */
  private final class Run {
    private final DeviceNoise noise;
    private final INDArray ones;
    private final INDArray state;
    private final INDArray anchors;
    private final INDArray draws;
    private final INDArray firstBiases;
    private final List<INDArray> weights = new ArrayList<>();
    private final List<INDArray> biases = new ArrayList<>();
    private final List<INDArray> hidden = new ArrayList<>();
    private final @Nullable Term conditions;
    private final @Nullable Clamp clamp;

    Run(Draw draw, DeviceMemory memory) {
      noise = new DeviceNoise(draw.seed());
      int rows = draw.rows();
      ones = memory.ones(rows);
      float[] start = draw.start();
      state =
          start == null
              ? noise.fill(memory.zeros(dimensions, rows))
              : memory.upload(start, dimensions, rows);
      anchors = memory.zeros(dimensions, rows);
      draws = memory.zeros(dimensions, rows);
      firstBiases = memory.upload(stepBiases, stepBiases.length, 1);
      List<Network.Layer> layers = network.layers();
      weights.add(firstWeights(memory, stepInputs, dimensions));
      for (Network.Layer layer : layers.subList(1, layers.size())) {
        hidden.add(memory.zeros(layer.inputs(), rows));
        weights.add(memory.upload(layer.weights(), layer.outputs(), layer.inputs()));
        biases.add(memory.upload(layer.biases(), layer.outputs(), 1));
      }
      conditions =
          conditionCount == 0
              ? null
              : new Term(
                  firstWeights(memory, stepInputs + dimensions, conditionCount),
                  memory.upload(draw.conditions(), conditionCount, rows));
      clamp = draw.clamped().length == 0 ? null : clampOf(draw, memory);
    }

    private INDArray firstWeights(DeviceMemory memory, int from, int count) {
      int width = first.outputs();
      return memory.upload(
          Arrays.copyOfRange(first.weights(), from * width, (from + count) * width), width, count);
    }

    private Clamp clampOf(Draw draw, DeviceMemory memory) {
      int[] clamped = draw.clamped();
      float[] free = new float[dimensions * draw.rows()];
      float[] given = new float[free.length];
      Arrays.fill(free, 1);
      for (int row = 0; row < draw.rows(); row++) {
        for (int c = 0; c < clamped.length; c++) {
          free[row * dimensions + clamped[c]] = 0;
          given[row * dimensions + clamped[c]] = draw.clampedValues()[row * clamped.length + c];
        }
      }
      return new Clamp(
          memory.upload(free, dimensions, draw.rows()),
          memory.upload(given, dimensions, draw.rows()));
    }

    /** Fills the hidden layers. */
    void evaluate(int k) {
      int width = first.outputs();
      for (int l = 0; l < hidden.size(); l++) {
        INDArray out = hidden.get(l);
        INDArray bias =
            l == 0 ? Matrices.view(firstBiases, (long) k * width, width, 1) : biases.get(l - 1);
        Matrices.multiply(bias, ones, out, 1, 0);
        Matrices.multiply(weights.get(l), l == 0 ? state : hidden.get(l - 1), out, 1, 1);
        if (l == 0 && conditions != null) {
          Matrices.multiply(conditions.weights(), conditions.in(), out, 1, 1);
        }
        Matrices.activate(network.activation(), out, out);
      }
    }

    /** Moves the state. The output layer adds straight into it. */
    void advance(Step step) {
      if (step.saveAnchor()) {
        anchors.assign(state);
      }
      int last = hidden.size() - 1;
      Matrices.multiply(weights.get(last + 1), hidden.get(last), state, step.field(), step.keep());
      Matrices.multiply(biases.get(last), ones, state, step.field(), 1);
      Matrices.addScaled(step.anchor(), anchors, state);
      if (clamp != null) {
        state.muli(clamp.free());
        Matrices.addScaled(step.clamp(), clamp.given(), state);
      }
      if (step.noise() != 0) {
        Matrices.addScaled(step.noise(), noise.fill(draws), state);
      }
    }
  }
}
