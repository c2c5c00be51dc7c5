package org.fmcit.backend.internal;

import java.util.Arrays;
import java.util.List;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Draw;
import org.fmcit.backend.Network;
import org.fmcit.backend.Sampler;
import org.fmcit.backend.Step;
import org.fmcit.internal.Interrupts;
import org.fmcit.internal.linalg.Product;

/**
 * Carries a small block of rows through all layers and all steps while it is in cache. The rows lie
 * along the vector lanes, so narrow inputs and outputs cost no padding, and the outputs of clamped
 * coordinates are never computed.
 */
final class JavaSampler implements Sampler {
  private final Kernels kernels;
  private final Network network;
  private final List<Step> steps;
  private final PackedLayer[] middle;

  /** For each step, the first layer's biases with the step's own inputs folded in. */
  private final float[] stepBiases;

  private final int widest;
  private final int blockRows;
  private final int conditions;

  JavaSampler(Kernels kernels, Network network, List<Step> steps) {
    this.kernels = kernels;
    this.network = network;
    this.steps = List.copyOf(steps);
    List<Network.Layer> layers = network.layers();
    middle = new PackedLayer[Math.max(0, layers.size() - 2)];
    int width = 0;
    for (int l = 0; l < layers.size() - 1; l++) {
      Network.Layer layer = layers.get(l);
      width = Math.max(width, Product.pad(layer.outputs(), Product.TILE_ROWS));
      if (l > 0) {
        middle[l - 1] = PackedLayer.of(layer, range(layer.inputs()), range(layer.outputs()));
      }
    }
    widest = width;
    blockRows = kernels.blockRows();
    stepBiases = StepBiases.of(network, steps, widest);
    conditions = network.inputs() - steps.get(0).inputs().length - network.outputs();
  }

  private static int[] range(int count) {
    int[] values = new int[count];
    Arrays.setAll(values, i -> i);
    return values;
  }

  @Override
  public float[] run(Draw draw) {
    Draws.requireRunnable(draw, network.outputs(), conditions);
    float[] result = new float[draw.rows() * network.outputs()];
    Block block = new Block(draw);
    for (int first = 0; first < draw.rows(); first += blockRows) {
      Interrupts.check();
      block.load(first);
      for (int k = 0; k < steps.size(); k++) {
        block.evaluate(k);
        block.advance(k, first);
      }
      block.store(first, result);
    }
    return result;
  }

  /** The buffers of one run. Features are ordered: free coordinates, clamped ones, conditions. */
  private final class Block {
    private final Draw draw;
    private final int dimensions = network.outputs();
    private final int size = dimensions * blockRows;
    private final int free;

    /** The coordinate that each of the first features stands for. */
    private final int[] order = new int[dimensions];

    private final PackedLayer first;
    private final PackedLayer last;
    private final float[] state;
    private final float[][] hidden = new float[2][widest * blockRows];
    private final float[] field = new float[Product.pad(dimensions, Product.TILE_ROWS) * blockRows];

    /** The anchors of the free coordinates, then the given values of the clamped ones. */
    private final float[] anchors = new float[size];

    private final float[] noise = new float[size];
    private final int[] counters = new int[size];
    private final float[] weights = new float[4];

    Block(Draw draw) {
      this.draw = draw;
      int stepInputs = steps.get(0).inputs().length;
      free = dimensions - draw.clamped().length;
      for (int d = 0, next = 0; d < dimensions; d++) {
        int position = Arrays.binarySearch(draw.clamped(), d);
        order[position < 0 ? next++ : free + position] = d;
      }
      int[] inputs = new int[dimensions + conditions];
      Arrays.setAll(inputs, i -> stepInputs + (i < dimensions ? order[i] : i));
      Network.Layer in = network.layers().get(0);
      Network.Layer out = network.layers().get(middle.length + 1);
      first = PackedLayer.of(in, inputs, range(in.outputs()));
      last = PackedLayer.of(out, range(out.inputs()), Arrays.copyOf(order, free));
      state = new float[first.inputs() * blockRows];
      // Noise belongs to a row and a coordinate, whatever the size of a block.
      Arrays.setAll(counters, i -> i % blockRows * dimensions + order[i / blockRows]);
    }

    void load(int firstRow) {
      int rows = Math.min(blockRows, draw.rows() - firstRow);
      float[] start = draw.start();
      if (start == null) {
        kernels.normal(draw.seed().derive(-1).value(), counters, firstRow * dimensions, state);
      }
      for (int d = 0; start != null && d < dimensions; d++) {
        gather(start, firstRow * dimensions + order[d], dimensions, state, d, rows);
      }
      for (int c = 0; c < conditions; c++) {
        gather(
            draw.conditions(), firstRow * conditions + c, conditions, state, dimensions + c, rows);
      }
      Arrays.fill(anchors, 0);
      int clamped = dimensions - free;
      for (int c = 0; c < clamped; c++) {
        gather(draw.clampedValues(), firstRow * clamped + c, clamped, anchors, free + c, rows);
      }
    }

    private void gather(
        float[] source, int offset, int stride, float[] target, int feature, int rows) {
      for (int row = 0; row < blockRows; row++) {
        target[feature * blockRows + row] = row < rows ? source[offset + row * stride] : 0;
      }
    }

    void evaluate(int k) {
      hiddenLayer(first, stepBiases, k * widest, state, 0);
      for (int l = 0; l < middle.length; l++) {
        hiddenLayer(middle[l], middle[l].biases(), 0, hidden[l % 2], (l + 1) % 2);
      }
      kernels.layer(last, last.biases(), 0, false, hidden[middle.length % 2], field);
    }

    private void hiddenLayer(PackedLayer layer, float[] biases, int offset, float[] in, int out) {
      boolean relu = network.activation() == Activation.RELU;
      kernels.layer(layer, biases, offset, relu, in, hidden[out]);
      if (!relu) {
        // The other buffer has been read by now, and takes the slopes that nobody needs.
        kernels.silu(hidden[out], hidden[1 - out], 0, layer.outputs() * blockRows);
      }
    }

    void advance(int k, int firstRow) {
      Step step = steps.get(k);
      if (step.saveAnchor()) {
        System.arraycopy(state, 0, anchors, 0, free * blockRows);
      }
      if (step.noise() != 0) {
        kernels.normal(draw.seed().derive(k).value(), counters, firstRow * dimensions, noise);
      }
      combine(step.keep(), step.field(), step.anchor(), step.noise(), 0, free * blockRows);
      combine(0, 0, step.clamp(), step.noise(), free * blockRows, size);
    }

    private void combine(float keep, float along, float anchor, float spread, int from, int to) {
      weights[0] = keep;
      weights[1] = along;
      weights[2] = anchor;
      weights[3] = spread;
      Elementwise.combine(weights, state, field, anchors, noise, from, to);
    }

    void store(int firstRow, float[] result) {
      int rows = Math.min(blockRows, draw.rows() - firstRow);
      for (int d = 0; d < dimensions; d++) {
        for (int row = 0; row < rows; row++) {
          result[(firstRow + row) * dimensions + order[d]] = state[d * blockRows + row];
        }
      }
    }
  }
}
