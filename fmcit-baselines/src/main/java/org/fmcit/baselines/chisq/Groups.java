package org.fmcit.baselines.chisq;

import java.util.Arrays;

/** A division of the rows into numbered groups, some of which may be empty. */
record Groups(int[] labels, int count) {
  /** All rows in one group. */
  static Groups single(int rows) {
    return new Groups(new int[rows], 1);
  }

  /** One group for each distinct value. */
  static Groups byValue(double[] values) {
    // Adding zero turns -0.0 into 0.0.
    return numbered(
        Arrays.stream(values).mapToLong(v -> Double.doubleToLongBits(v + 0.0)).toArray());
  }

  /** One group for each pair of a group of these and one of the others. */
  Groups crossedWith(Groups other) {
    long pairs = (long) count * other.count;
    if (pairs > 4L * labels.length) {
      // Numbering only the pairs that occur keeps a product of many columns in range.
      long[] keys = new long[labels.length];
      Arrays.setAll(keys, i -> (long) labels[i] * other.count + other.labels[i]);
      return numbered(keys);
    }
    int[] crossed = new int[labels.length];
    for (int i = 0; i < crossed.length; i++) {
      crossed[i] = labels[i] * other.count + other.labels[i];
    }
    return new Groups(crossed, (int) pairs);
  }

  int[] sizes() {
    int[] sizes = new int[count];
    for (int label : labels) {
      sizes[label]++;
    }
    return sizes;
  }

  private static Groups numbered(long[] keys) {
    long[] distinct = keys.clone();
    Arrays.sort(distinct);
    int count = 0;
    for (long key : distinct) {
      if (count == 0 || key != distinct[count - 1]) {
        distinct[count++] = key;
      }
    }
    int[] labels = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      labels[i] = Arrays.binarySearch(distinct, 0, count, keys[i]);
    }
    return new Groups(labels, count);
  }
}
