package org.fmcit.search.internal.order.data;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Room for each thread to write out the features of two products at a time. */
final class Scratch {
  private final int rows;
  private final Dots dots;

  // A ThreadLocal's values would outlive the sample, and keep its features through their blocks.
  private final ConcurrentMap<Thread, Slot[]> slots = new ConcurrentHashMap<>();

  Scratch(int rows, Dots dots) {
    this.dots = dots;
    this.rows = rows;
  }

  /** The block's features; a product's overwrite those last put in this slot, 0 or 1. */
  float[][] features(Block block, int slot) {
    return block.isProduct() ? ownSlots()[slot].hold(block, rows, dots) : block.features;
  }

  private Slot[] ownSlots() {
    Slot[] own = slots.get(Thread.currentThread());
    if (own == null) {
      own = new Slot[] {new Slot(), new Slot()};
      slots.put(Thread.currentThread(), own);
    }
    return own;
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
      for (int i = 0; i < product.width(); i++) {
        float[] a = product.features[i];
        float[] b = product.cofactors[i];
        Dots.multiply(a, b, (float) (dots.of(a, b) / rows), room[i]);
      }
      held = product;
      return room;
    }
  }
}
