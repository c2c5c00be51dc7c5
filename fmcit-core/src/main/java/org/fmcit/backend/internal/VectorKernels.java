package org.fmcit.backend.internal;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.fmcit.internal.linalg.VectorTypes.FLOAT;
import static org.fmcit.internal.linalg.VectorTypes.Others.INT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.fmcit.internal.linalg.Algebra;

/**
 * The kernels on the Vector API; loaded only once the module is known to be there. Long formulas
 * take several passes or inner loops, because in a large method C2 loses track of the classes that
 * {@link org.fmcit.internal.linalg.VectorTypes} fixes.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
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
  public void silu(float[] values, float[] slopes, int from, int to) {
    expOfNegative(values, slopes, from, to);
    FloatVector one = FLOAT.cast(FloatVector.broadcast(FLOATS, 1));
    for (int i = from; i < to; i += LANES) {
      FloatVector sigmoid = one.div(one.add(FLOAT.cast(FloatVector.fromArray(FLOATS, slopes, i))));
      FloatVector value = FLOAT.cast(FloatVector.fromArray(FLOATS, values, i)).mul(sigmoid);
      value.intoArray(values, i);
      value.fma(one.sub(sigmoid), sigmoid).intoArray(slopes, i);
    }
  }

  /** Splits the power of two into a whole part and a rest, whose Taylor series is short. */
  private static void expOfNegative(float[] values, float[] out, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector power = FLOAT.cast(FloatVector.fromArray(FLOATS, values, i)).mul(-1.442695f);
      power = power.min(60f).max(-60f);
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
      IntVector whole = INT.cast(rounded.reinterpretAsInts()).lanewise(LSHL, 23);
      IntVector bits = INT.cast(series.reinterpretAsInts()).add(whole);
      FLOAT.cast(bits.reinterpretAsFloats()).intoArray(out, i);
    }
  }

  @Override
  public void normal(long key, int[] counters, int shift, float[] out) {
    uniform(counters, shift + (int) key, (int) (key >>> 32), out);
    quantile(out, counters.length);
  }

  private static void uniform(int[] counters, int shift, int mask, float[] out) {
    for (int i = 0; i < counters.length; i += LANES) {
      IntVector h =
          INT.cast(IntVector.fromArray(IntVector.SPECIES_PREFERRED, counters, i)).add(shift);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(NoiseConstants.MIX1);
      h = h.lanewise(XOR, h.lanewise(LSHR, 13)).mul(NoiseConstants.MIX2);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).lanewise(XOR, mask);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(NoiseConstants.MIX1);
      h = h.lanewise(XOR, h.lanewise(LSHR, 13)).mul(NoiseConstants.MIX2);
      h = h.lanewise(XOR, h.lanewise(LSHR, 16));
      IntVector twoToFour = h.lanewise(LSHR, 9).or(NoiseConstants.BITS_OF_TWO);
      FloatVector x = FLOAT.cast(twoToFour.reinterpretAsFloats()).sub(3f);
      x.add(NoiseConstants.HALF_STEP).intoArray(out, i);
    }
  }

  private static void quantile(float[] values, int count) {
    float[] l = NoiseConstants.LOG2;
    float[] q = NoiseConstants.QUANTILE;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FLOAT.cast(FloatVector.fromArray(FLOATS, values, i));
      IntVector bits = INT.cast(x.neg().add(1f).mul(x.add(1f)).reinterpretAsInts());
      IntVector oneToTwo = bits.and(NoiseConstants.MANTISSA).or(NoiseConstants.BITS_OF_ONE);
      FloatVector f = FLOAT.cast(oneToTwo.reinterpretAsFloats()).sub(1f);
      IntVector biased = bits.lanewise(LSHR, 23).add(Float.floatToRawIntBits(ROUNDER));
      FloatVector exponent = FLOAT.cast(biased.reinterpretAsFloats()).sub(ROUNDER + 127);
      FloatVector log = FloatVector.broadcast(FLOATS, l[0]);
      for (int k = 1; k < l.length; k++) {
        log = FLOAT.cast(log).mul(f).add(l[k]);
      }
      FloatVector s = FLOAT.cast(log).mul(f).add(exponent).abs().sqrt();
      FloatVector sum = FloatVector.broadcast(FLOATS, q[0]);
      for (int k = 1; k < q.length; k++) {
        sum = FLOAT.cast(sum).mul(s).add(q[k]);
      }
      FLOAT.cast(sum).mul(x).intoArray(values, i);
    }
  }
}
