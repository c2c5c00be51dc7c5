package org.fmcit.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the measured nodes that d-separate a pair in a DAG, some of whose nodes are hidden.
 *
 * <p>Among the ancestors of the pair, join the parents of each node and forget the directions. The
 * measured nodes that one end reaches through latent ones separate it from the other end, and if it
 * reaches the other end nothing does (Lauritzen et al. 1990; Richardson and Spirtes 2002). Without
 * hidden nodes these are the parents of an end that is no ancestor of the other.
 */
final class Separators {
  private static final int NONE = -1;

  private final int[][] parents;
  private final List<List<Integer>> children = new ArrayList<>();
  private final BitSet[] ancestors;
  private final int measured;
  private final BitSet selection;
  private final BitSet aboveSelection = new BitSet();

  /** The nodes below {@code measured} are measured. The others are latent, unless they select. */
  Separators(int[][] parents, int measured, BitSet selection) {
    this.parents = parents;
    this.measured = measured;
    this.selection = selection;
    ancestors = new BitSet[parents.length];
    Arrays.setAll(ancestors, this::withAncestors);
    IntStream.range(0, parents.length).forEach(node -> children.add(new ArrayList<>()));
    for (int node = 0; node < parents.length; node++) {
      for (int parent : parents[node]) {
        children.get(parent).add(node);
      }
    }
    selection.stream().forEach(node -> aboveSelection.or(ancestors[node]));
  }

  private BitSet withAncestors(int node) {
    BitSet found = new BitSet();
    found.set(node);
    Deque<Integer> open = new ArrayDeque<>(List.of(node));
    while (!open.isEmpty()) {
      for (int parent : parents[open.pop()]) {
        if (!found.get(parent)) {
          found.set(parent);
          open.push(parent);
        }
      }
    }
    return found;
  }

  boolean isAncestor(int node, int of) {
    return ancestors[of].get(node);
  }

  /** The set around {@code y} that separates it from {@code x}, if any set does. */
  Optional<int[]> around(int y, int x) {
    return around(y, x, NONE);
  }

  /** The same, were the arrow from {@code cut} to {@code y} not there. */
  Optional<int[]> around(int y, int x, int cut) {
    BitSet inside = (BitSet) ancestors[y].clone();
    inside.or(ancestors[x]);
    inside.or(aboveSelection);
    BitSet reached = new BitSet();
    reached.set(y);
    Deque<Integer> open = new ArrayDeque<>(List.of(y));
    while (!open.isEmpty()) {
      int node = open.pop();
      List<Integer> families = new ArrayList<>(List.of(node));
      for (int child : children.get(node)) {
        if (inside.get(child) && !(child == y && node == cut)) {
          families.add(child);
        }
      }
      for (int child : families) {
        reach(child, reached, open);
        for (int parent : parents[child]) {
          if (!(child == y && parent == cut)) {
            reach(parent, reached, open);
          }
        }
      }
    }
    reached.clear(y);
    return reached.get(x)
        ? Optional.empty()
        : Optional.of(reached.get(0, measured).stream().toArray());
  }

  private void reach(int node, BitSet reached, Deque<Integer> open) {
    if (!reached.get(node) && node >= measured && !selection.get(node)) {
      open.push(node);
    }
    reached.set(node);
  }

  int[] measuredParents(int node) {
    return Arrays.stream(parents[node]).filter(parent -> parent < measured).toArray();
  }
}
