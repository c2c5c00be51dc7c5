package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Room for each thread to write out the features of two products at a time. */
final class Scratch {
  private final int rows;
  private final Dots dots;

  @SuppressWarnings("ThreadLocalUsage") // The room belongs to one sample, and goes with it.
  private final ThreadLocal<Slot[]> slots =
      ThreadLocal.withInitial(() -> new Slot[] {new Slot(), new Slot()});

  Scratch(int rows, Dots dots) {
    this.dots = dots;
    this.rows = rows;
  }

  /** The block's features; a product's overwrite those last put in this slot, 0 or 1. */
  float[][] features(Block block, int slot) {
    return block.isProduct() ? slots.get()[slot].hold(block, rows, dots) : block.features;
  }

  private static final class Slot {
    private float[][] room = {};
    private @Nullable Block held;

    float[][] hold(Block product, int rows, Dots dots) {
      if (product.equals(held)) {
        return room;
      }
      int had = room.length;
      if (had < product.width()) {
        room = Arrays.copyOf(room, product.width());
        for (int i = had; i < room.length; i++) {
          room[i] = new float[rows];
        }
      }
      int count = product.features.length;
      double[] sums = new double[product.width()];
      dots.of(product.cofactors, product.cofactors.length, product.features, count, sums);
      for (int i = 0; i < sums.length; i++) {
        float mean = (float) (sums[i] / rows);
        multiply(product.features[i % count], product.cofactors[i / count], mean, room[i]);
      }
      held = product;
      return room;
    }

    private static void multiply(float[] a, float[] b, float mean, float[] out) {
      for (int row = 0; row < out.length; row++) {
        out[row] = a[row] * b[row] - mean;
      }
    }
  }
}
