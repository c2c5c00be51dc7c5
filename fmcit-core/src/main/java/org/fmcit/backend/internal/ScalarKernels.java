package org.fmcit.backend.internal;

import org.fmcit.internal.linalg.Algebra;
import org.fmcit.internal.linalg.Product;

/** The kernels in plain Java: the specification that the faster ones are tested against. */
final class ScalarKernels implements Kernels {
  private final Algebra algebra = Algebra.plain();

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public Algebra algebra() {
    return algebra;
  }

  @Override
  public void layer(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out) {
    int rows = blockRows();
    float[] weights = layer.weights();
    for (int output = 0; output < layer.outputs(); output++) {
      for (int row = 0; row < rows; row += 4) {
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        int first = layer.position(output, 0);
        for (int input = 0; input < layer.inputs(); input++) {
          float weight = weights[first + input * Product.TILE_ROWS];
          int from = input * rows + row;
          sum0 += weight * in[from];
          sum1 += weight * in[from + 1];
          sum2 += weight * in[from + 2];
          sum3 += weight * in[from + 3];
        }
        float bias = biases[offset + output];
        int at = output * rows + row;
        out[at] = sum0 + bias;
        out[at + 1] = sum1 + bias;
        out[at + 2] = sum2 + bias;
        out[at + 3] = sum3 + bias;
      }
    }
    Elementwise.relu(out, rectify ? layer.outputs() * rows : 0);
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
}
