package org.fmcit.backend.internal;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.fmcit.backend.Optimizer;
import org.fmcit.internal.linalg.Algebra;

/**
 * The kernels on the Vector API; loaded only once the module is known to be there. Long formulas
 * take several passes, because C2 stops inlining in a large method and then boxes every vector.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Adding this rounds a small float to an integer, which then stands in the low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  private final Algebra algebra = Algebra.fastest();

  @Override
  public String name() {
    return "vector (" + FLOATS.vectorBitSize() + "-bit)";
  }

  @Override
  public Algebra algebra() {
    return algebra;
  }

  @Override
  public void layer(
      PackedLayer layer, float[] biases, int offset, boolean rectify, float[] in, float[] out) {
    VectorLayer.apply(layer, biases, offset, rectify, in, out);
  }

  @Override
  public void relu(float[] values, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, values, i)
          .reinterpretAsInts()
          .max(0)
          .reinterpretAsFloats()
          .intoArray(values, i);
    }
  }

  @Override
  public void silu(float[] values, float[] slopes, int from, int to) {
    expOfNegative(values, slopes, from, to);
    FloatVector one = FloatVector.broadcast(FLOATS, 1);
    for (int i = from; i < to; i += LANES) {
      FloatVector sigmoid = one.div(one.add(FloatVector.fromArray(FLOATS, slopes, i)));
      FloatVector value = FloatVector.fromArray(FLOATS, values, i).mul(sigmoid);
      value.intoArray(values, i);
      value.fma(one.sub(sigmoid), sigmoid).intoArray(slopes, i);
    }
  }

  /** Splits the power of two into a whole part and a rest, whose Taylor series is short. */
  private static void expOfNegative(float[] values, float[] out, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector power = FloatVector.fromArray(FLOATS, values, i).mul(-1.442695f);
      power = power.blend(60f, power.compare(GT, 60f));
      power = power.blend(-60f, power.lt(-60f));
      FloatVector rounded = power.add(ROUNDER);
      FloatVector rest = power.sub(rounded.sub(ROUNDER)).mul(0.6931472f);
      FloatVector series =
          rest.mul(1f / 120)
              .add(1f / 24)
              .mul(rest)
              .add(1f / 6)
              .mul(rest)
              .add(0.5f)
              .mul(rest)
              .add(1f)
              .mul(rest)
              .add(1f);
      series
          .reinterpretAsInts()
          .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
          .reinterpretAsFloats()
          .intoArray(out, i);
    }
  }

  @Override
  public void gate(float[] gradient, float[] outputs, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, gradient, i)
          .blend(0f, FloatVector.fromArray(FLOATS, outputs, i).eq(0f))
          .intoArray(gradient, i);
    }
  }

  @Override
  public void adam(Parameters p, AdamStep step) {
    updateMoments(p.gradient(), p.first(), p.second(), step.scale());
    move(p.values(), p.average(), p.first(), p.second(), step);
  }

  private static void updateMoments(float[] gradient, float[] first, float[] second, float scale) {
    for (int i = 0; i < gradient.length; i += LANES) {
      FloatVector g = FloatVector.fromArray(FLOATS, gradient, i).mul(scale);
      FloatVector.fromArray(FLOATS, first, i)
          .mul(Optimizer.BETA1)
          .add(g.mul(1 - Optimizer.BETA1))
          .add(AdamStep.FLUSH)
          .sub(AdamStep.FLUSH)
          .intoArray(first, i);
      FloatVector.fromArray(FLOATS, second, i)
          .mul(Optimizer.BETA2)
          .add(g.mul(1 - Optimizer.BETA2).mul(g))
          .intoArray(second, i);
    }
  }

  private static void move(
      float[] values, float[] average, float[] first, float[] second, AdamStep step) {
    float rate = step.rate();
    float epsilon = step.epsilon();
    float shrink = step.shrink();
    float averaging = step.averaging();
    for (int i = 0; i < values.length; i += LANES) {
      FloatVector spread = FloatVector.fromArray(FLOATS, second, i).sqrt().add(epsilon);
      FloatVector move = FloatVector.fromArray(FLOATS, first, i).mul(rate).div(spread);
      FloatVector value = FloatVector.fromArray(FLOATS, values, i).mul(shrink).sub(move);
      value.intoArray(values, i);
      FloatVector.fromArray(FLOATS, average, i)
          .mul(1 - averaging)
          .add(value.mul(averaging))
          .intoArray(average, i);
    }
  }

  @Override
  public void normal(long key, int[] counters, int shift, float[] out) {
    uniform(counters, shift + (int) key, (int) (key >>> 32), out);
    quantile(out, counters.length);
  }

  private static void uniform(int[] counters, int shift, int mask, float[] out) {
    for (int i = 0; i < counters.length; i += LANES) {
      IntVector h = IntVector.fromArray(INTS, counters, i).add(shift);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(NoiseConstants.MIX1);
      h = h.lanewise(XOR, h.lanewise(LSHR, 13)).mul(NoiseConstants.MIX2);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).lanewise(XOR, mask);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(NoiseConstants.MIX1);
      h = h.lanewise(XOR, h.lanewise(LSHR, 13)).mul(NoiseConstants.MIX2);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16));
      h.lanewise(LSHR, 9)
          .or(NoiseConstants.BITS_OF_TWO)
          .reinterpretAsFloats()
          .sub(3f)
          .add(NoiseConstants.HALF_STEP)
          .intoArray(out, i);
    }
  }

  private static void quantile(float[] values, int count) {
    float[] l = NoiseConstants.LOG2;
    float[] q = NoiseConstants.QUANTILE;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, values, i);
      IntVector bits = x.neg().add(1f).mul(x.add(1f)).reinterpretAsInts();
      FloatVector f =
          bits.and(NoiseConstants.MANTISSA)
              .or(NoiseConstants.BITS_OF_ONE)
              .reinterpretAsFloats()
              .sub(1f);
      FloatVector exponent =
          bits.lanewise(LSHR, 23)
              .add(Float.floatToRawIntBits(ROUNDER))
              .reinterpretAsFloats()
              .sub(ROUNDER + 127);
      FloatVector log =
          f.mul(l[0]).add(l[1]).mul(f).add(l[2]).mul(f).add(l[3]).mul(f).add(l[4]).mul(f).add(l[5]);
      FloatVector s = log.mul(f).add(exponent).abs().sqrt();
      FloatVector sum = s.mul(q[0]).add(q[1]).mul(s).add(q[2]).mul(s).add(q[3]).mul(s).add(q[4]);
      sum =
          sum.mul(s).add(q[5]).mul(s).add(q[6]).mul(s).add(q[7]).mul(s).add(q[8]).mul(s).add(q[9]);
      sum.mul(x).intoArray(values, i);
    }
  }

  @Override
  public void combine(
      float[] weights, float[] x, float[] a, float[] b, float[] c, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector.fromArray(FLOATS, x, i)
          .mul(weights[0])
          .add(FloatVector.fromArray(FLOATS, a, i).mul(weights[1]))
          .add(FloatVector.fromArray(FLOATS, b, i).mul(weights[2]))
          .add(FloatVector.fromArray(FLOATS, c, i).mul(weights[3]))
          .intoArray(x, i);
    }
  }
}
