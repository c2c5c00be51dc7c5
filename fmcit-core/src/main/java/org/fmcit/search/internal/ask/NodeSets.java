package org.fmcit.search.internal.ask;

import java.util.Arrays;

/** Sets of nodes as ascending arrays. */
public final class NodeSets {
  private NodeSets() {}

  public static boolean contains(int[] set, int node) {
    return Arrays.binarySearch(set, node) >= 0;
  }

  public static boolean containsAll(int[] set, int[] nodes) {
    for (int node : nodes) {
      if (!contains(set, node)) {
        return false;
      }
    }
    return true;
  }

  /** The other nodes in their order, which need not be ascending. */
  public static int[] without(int[] set, int node) {
    int at = 0;
    while (at < set.length && set[at] != node) {
      at++;
    }
    if (at == set.length) {
      return set;
    }
    int[] rest = Arrays.copyOf(set, set.length - 1);
    System.arraycopy(set, at + 1, rest, at, rest.length - at);
    return rest;
  }

  public static int[] union(int[] a, int[] b) {
    int[] all = Arrays.copyOf(a, a.length + b.length);
    int size = a.length;
    for (int node : b) {
      if (!contains(a, node)) {
        all[size++] = node;
      }
    }
    Arrays.sort(all, 0, size);
    return Arrays.copyOf(all, size);
  }

  public static int[] intersection(int[] a, int[] b) {
    int[] shared = new int[Math.min(a.length, b.length)];
    int size = 0;
    for (int node : a) {
      if (contains(b, node)) {
        shared[size++] = node;
      }
    }
    return Arrays.copyOf(shared, size);
  }

  /** The number of subsets of a size; a double, since it can be astronomic. */
  public static double subsetCount(int nodes, int size) {
    double count = size <= nodes ? 1 : 0;
    for (int i = 0; i < Math.min(size, nodes - size); i++) {
      count = count * (nodes - i) / (i + 1);
    }
    return count;
  }

  /** The longest start of a list that has at most {@code most} subsets of a size. */
  public static int[] startWithin(int[] nodes, int size, int most) {
    int length = 0;
    while (length < nodes.length && subsetCount(length + 1, size) <= most) {
      length++;
    }
    return Arrays.copyOf(nodes, length);
  }
}
