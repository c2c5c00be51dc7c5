package org.fmcit.backend.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Only AVX-512 chooses the tall tiles, so they are called directly, at whatever width there is. */
class TallTilesTest {
  private static final int ROWS = VectorTallLayer.ROWS;
  private static final int COLUMNS = 2 * new VectorKernels().lanes();

  @Property(tries = 10, seed = "22")
  void aLayerAddsItsBiasesAndRectifies(
      @ForAll @IntRange(min = 1, max = 40) int inputs, @ForAll boolean rectify) {
    PackedLayer layer = new PackedLayer(inputs, ROWS, random(ROWS * inputs, 3), random(ROWS, 4));
    float[] in = random(inputs * COLUMNS, 5);
    float[] expected = product(layer.weights(), layer::position, in);
    for (int i = 0; i < expected.length; i++) {
      float sum = expected[i] + layer.biases()[i / COLUMNS];
      expected[i] = rectify ? Math.max(0, sum) : sum;
    }

    float[] out = new float[ROWS * COLUMNS];
    float floor = rectify ? 0 : Float.NEGATIVE_INFINITY;
    VectorTallLayer.apply(layer.weights(), 0, inputs, in, layer.biases(), 0, floor, out, 0);
    assertThat(out).containsExactly(expected, within(1e-4f));
  }

  private static float[] product(float[] a, IntBinaryOperator position, float[] b) {
    float[] c = new float[ROWS * COLUMNS];
    for (int i = 0; i < c.length; i++) {
      for (int k = 0; k < b.length / COLUMNS; k++) {
        c[i] += a[position.applyAsInt(i / COLUMNS, k)] * b[k * COLUMNS + i % COLUMNS];
      }
    }
    return c;
  }

  private static float[] random(int size, long seed) {
    Random random = new Random(seed);
    float[] values = new float[size];
    for (int i = 0; i < size; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }
}
