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
        twoByFour(p, a, b, c, row, column);
      }
    }
    for (int row = 0; p.rectify() && row < p.rows(); row++) {
      for (int at = row * p.cStride(); at < row * p.cStride() + p.columns(); at++) {
        c[at] = Math.max(c[at], 0);
      }
    }
  }

  private static void twoByFour(Product p, float[] a, float[] b, float[] c, int row, int column) {
    float upper0 = p.startOf(row);
    float upper1 = upper0;
    float upper2 = upper0;
    float upper3 = upper0;
    float lower0 = p.startOf(row + 1);
    float lower1 = lower0;
    float lower2 = lower0;
    float lower3 = lower0;
    for (int k = 0; k < p.depth(); k++) {
      float upper = a[row * p.aDown() + k * p.aAcross()];
      float lower = a[(row + 1) * p.aDown() + k * p.aAcross()];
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
    store(c, row * p.cStride() + column, upper0, upper1, upper2, upper3);
    store(c, (row + 1) * p.cStride() + column, lower0, lower1, lower2, lower3);
  }

  private static void store(
      float[] c, int at, float first, float second, float third, float fourth) {
    c[at] = first;
    c[at + 1] = second;
    c[at + 2] = third;
    c[at + 3] = fourth;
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
