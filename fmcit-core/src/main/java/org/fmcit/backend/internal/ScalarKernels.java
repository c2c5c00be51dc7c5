package org.fmcit.backend.internal;

import org.fmcit.backend.Optimizer;

/** The kernels in plain Java: the specification that the faster ones are tested against. */
final class ScalarKernels implements Kernels {
  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public int lanes() {
    return 4;
  }

  @Override
  public void multiply(Product p, float[] a, float[] b, float[] c) {
    for (int row = 0; row < p.rows(); row += 2) {
      for (int column = 0; column < p.columns(); column += 4) {
        twoByFour(p, a, row * p.aDown(), b, column, c, row * p.cStride() + column);
      }
    }
  }

  private static void twoByFour(
      Product p, float[] a, int first, float[] b, int column, float[] c, int corner) {
    float upper0 = 0;
    float upper1 = 0;
    float upper2 = 0;
    float upper3 = 0;
    float lower0 = 0;
    float lower1 = 0;
    float lower2 = 0;
    float lower3 = 0;
    for (int k = 0; k < p.depth(); k++) {
      float upper = a[first + k * p.aAcross()];
      float lower = a[first + p.aDown() + k * p.aAcross()];
      int at = k * p.bStride() + column;
      upper0 += upper * b[at];
      upper1 += upper * b[at + 1];
      upper2 += upper * b[at + 2];
      upper3 += upper * b[at + 3];
      lower0 += lower * b[at];
      lower1 += lower * b[at + 1];
      lower2 += lower * b[at + 2];
      lower3 += lower * b[at + 3];
    }
    store(c, corner, upper0, upper1, upper2, upper3);
    store(c, corner + p.cStride(), lower0, lower1, lower2, lower3);
  }

  private static void store(
      float[] c, int at, float first, float second, float third, float fourth) {
    c[at] = first;
    c[at + 1] = second;
    c[at + 2] = third;
    c[at + 3] = fourth;
  }

  @Override
  public void layer(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out) {
    int rows = blockRows();
    Product shape =
        new Product(Product.TILE_ROWS, rows, layer.inputs(), 1, Product.TILE_ROWS, rows, rows);
    for (int output = 0; output < layer.outputs(); output += 2) {
      for (int row = 0; row < rows; row += 4) {
        twoByFour(
            shape, layer.weights(), layer.position(output, 0), in, row, out, output * rows + row);
      }
    }
    for (int i = 0; i < layer.outputs() * rows; i++) {
      out[i] += biases[offset + i / rows];
    }
    relu(out, rectify ? layer.outputs() * rows : 0);
  }

  @Override
  public void relu(float[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.max(values[i], 0);
    }
  }

  @Override
  public void silu(float[] values, float[] slopes, int from, int to) {
    for (int i = from; i < to; i++) {
      float sigmoid = (float) (1 / (1 + Math.exp(-values[i])));
      values[i] *= sigmoid;
      slopes[i] = sigmoid + values[i] * (1 - sigmoid);
    }
  }

  @Override
  public void gate(float[] gradient, float[] outputs, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] *= Math.signum(outputs[i]);
    }
  }

  @Override
  public void adam(Parameters p, AdamStep step) {
    for (int i = 0; i < p.values().length; i++) {
      float g = p.gradient()[i] * step.scale();
      float first = Optimizer.BETA1 * p.first()[i] + (1 - Optimizer.BETA1) * g;
      float second = Optimizer.BETA2 * p.second()[i] + (1 - Optimizer.BETA2) * g * g;
      p.first()[i] = first + AdamStep.FLUSH - AdamStep.FLUSH;
      p.second()[i] = second;
      float move = step.rate() * first / ((float) Math.sqrt(second) + step.epsilon());
      p.values()[i] = p.values()[i] * step.shrink() - move;
      p.average()[i] = (1 - step.averaging()) * p.average()[i] + step.averaging() * p.values()[i];
    }
  }

  @Override
  public void normal(long key, int[] counters, int shift, float[] out) {
    for (int i = 0; i < counters.length; i++) {
      int hash = mix(mix(counters[i] + shift + (int) key) ^ (int) (key >>> 32));
      float x =
          Float.intBitsToFloat(hash >>> 9 | NoiseConstants.BITS_OF_TWO)
              - 3
              + NoiseConstants.HALF_STEP;
      int bits = Float.floatToRawIntBits((1 - x) * (1 + x));
      float fraction =
          Float.intBitsToFloat((bits & NoiseConstants.MANTISSA) | NoiseConstants.BITS_OF_ONE) - 1;
      float log = (bits >> 23) - 127 + fraction * polynomial(NoiseConstants.LOG2, fraction);
      out[i] = x * polynomial(NoiseConstants.QUANTILE, (float) Math.sqrt(Math.abs(log)));
    }
  }

  private static int mix(int bits) {
    int h = (bits ^ bits >>> 16) * NoiseConstants.MIX1;
    h = (h ^ h >>> 13) * NoiseConstants.MIX2;
    return h ^ h >>> 16;
  }

  private static float polynomial(float[] coefficients, float x) {
    float sum = 0;
    for (float coefficient : coefficients) {
      sum = sum * x + coefficient;
    }
    return sum;
  }

  @Override
  public void combine(
      float[] weights, float[] x, float[] a, float[] b, float[] c, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = weights[0] * x[i] + weights[1] * a[i] + weights[2] * b[i] + weights[3] * c[i];
    }
  }
}
