package org.fmcit.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.fmcit.Seed;

/** Sorting and ranking of primitive values, by radix: it is the inner loop of the rank tests. */
public final class Ranks {
  private static final int DIGITS = 256;

  private Ranks() {}

  /** The numbers below {@code count} in a random order. */
  public static int[] permutation(int count, Seed seed) {
    int[] order = identity(count);
    UniformRandomProvider random = seed.random();
    ArraySampler.shuffle(random, order);
    return order;
  }

  private static int[] identity(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    return order;
  }

  /** The rows in ascending order of their values; ties stay in row order. */
  public static int[] order(float[] values) {
    int[] keys = new int[values.length];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToRawIntBits(values[i] + 0f);
      keys[i] = bits ^ (bits >> 31 | Integer.MIN_VALUE);
    }
    return sort(keys, identity(keys.length));
  }

  /** The rows in ascending order of their values; ties stay in row order. */
  public static int[] order(double[] values) {
    return order(values, identity(values.length));
  }

  /** The rows in ascending order of their values; ties stay in the order of {@code first}. */
  public static int[] order(double[] values, int[] first) {
    int[] low = new int[values.length];
    int[] high = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i] + 0.0);
      long key = bits ^ (bits >> 63 | Long.MIN_VALUE);
      low[i] = (int) key;
      high[i] = (int) (key >>> 32);
    }
    return sort(high, sort(low, first.clone()));
  }

  /** A stable sort of the rows by unsigned keys. It uses up {@code rows}. */
  private static int[] sort(int[] keys, int[] rows) {
    int[] from = rows;
    int[] to = new int[rows.length];
    int[] starts = new int[DIGITS + 1];
    for (int shift = 0; shift < Integer.SIZE; shift += 8) {
      Arrays.fill(starts, 0);
      for (int key : keys) {
        starts[(key >>> shift & 0xff) + 1]++;
      }
      for (int digit = 0; digit < DIGITS; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int row : from) {
        to[starts[keys[row] >>> shift & 0xff]++] = row;
      }
      int[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }

  /** Twice each row's mean rank, less one: a whole number even for ties, from 1 to 2n - 1. */
  public static int[] doubled(float[] values) {
    int[] order = order(values);
    int[] ranks = new int[values.length];
    for (int start = 0, end = 0; start < order.length; start = end) {
      do {
        end++;
      } while (end < order.length && values[order[end]] == values[order[start]]);
      for (int i = start; i < end; i++) {
        ranks[order[i]] = start + end;
      }
    }
    return ranks;
  }

  /** Ranks from 1 to n; ties get their mean rank. */
  public static double[] mean(double[] values) {
    int[] order = order(values);
    double[] ranks = new double[values.length];
    for (int start = 0, end = 0; start < order.length; start = end) {
      do {
        end++;
      } while (end < order.length && values[order[end]] == values[order[start]]);
      for (int i = start; i < end; i++) {
        ranks[order[i]] = (start + 1 + end) / 2.0;
      }
    }
    return ranks;
  }
}
