package org.fmcit.sim.score;

import static org.fmcit.graph.Mark.ARROW;
import static org.fmcit.graph.Mark.CIRCLE;
import static org.fmcit.graph.Mark.TAIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;

/**
 * The PAG of a DAG's observed nodes: the marks of its ancestral graph that Zhang's (2008) rules R0
 * to R4 and R8 to R10 reveal, and circles elsewhere. The ancestral graph is known, so a rule only
 * says which mark to copy. This shares no code with FCI, which it is there to judge.
 */
final class TruePag {
  private final Graph mag;
  private final int[][] neighbours;

  /** For each node, the neighbours at whose end the mark is revealed. */
  private final BitSet[] revealed;

  private TruePag(Graph mag) {
    this.mag = mag;
    neighbours =
        IntStream.range(0, mag.nodeCount()).mapToObj(mag::neighbours).toArray(int[][]::new);
    revealed = new BitSet[mag.nodeCount()];
    Arrays.setAll(revealed, node -> new BitSet());
  }

  static Graph of(Graph dag, List<String> observed) {
    TruePag pag = new TruePag(AncestralGraph.of(dag, observed));
    // R3, R9 and R10 ask for circles, which mean something only once the other rules are done.
    List<BiPredicate<Integer, Integer>> rules =
        List.of(pag::followsFromMarks, pag::followsFromCircles);
    int next = 0;
    while (next < rules.size()) {
      next = pag.reveal(rules.get(next)) ? 0 : next + 1;
    }
    Graph.Builder builder = Graph.builder(observed);
    for (int a = 0; a < observed.size(); a++) {
      for (int b : pag.neighbours[a]) {
        if (a < b) {
          builder.add(a, pag.mark(b, a), b, pag.mark(a, b));
        }
      }
    }
    return builder.build(GraphKind.PAG);
  }

  private boolean reveal(BiPredicate<Integer, Integer> rule) {
    boolean changed = false;
    for (int at = 0; at < neighbours.length; at++) {
      for (int from : neighbours[at]) {
        if (mark(from, at) == CIRCLE && rule.test(from, at)) {
          revealed[from].set(at);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Whether a rule settles the mark at b on its edge with a. */
  private boolean followsFromMarks(int a, int b) {
    if (any(b, middle -> isDiscriminated(middle, b, a))) {
      return true;
    }
    if (mag.mark(a, b) == TAIL) {
      return any(b, c -> mark(c, b) == ARROW && isApart(a, c)) // R1
          || any(b, c -> isDirected(b, c) && isDirected(c, a)); // R8
    }
    return mark(b, a) == TAIL // Without selection, a tail faces an arrowhead.
        || any(b, c -> mag.mark(c, b) == ARROW && isApart(a, c)) // R0
        || any(b, c -> isRule2(a, c, b))
        || any(b, c -> mark(b, a) == ARROW && isDiscriminated(b, a, c)) // R4's other arrowheads
        || any(a, c -> mark(b, a) == ARROW && isDiscriminated(c, a, b));
  }

  private boolean followsFromCircles(int a, int b) {
    return mag.mark(a, b) == ARROW
        ? any(b, c -> isRule3(a, c, b))
        : mark(b, a) == ARROW && hasUncoveredPaths(b, a);
  }

  private boolean isRule2(int a, int middle, int b) {
    return mag.isAdjacent(a, middle)
        && mark(a, middle) == ARROW
        && mark(middle, b) == ARROW
        && (mark(middle, a) == TAIL || mark(b, middle) == TAIL);
  }

  private boolean isRule3(int a, int c, int b) {
    IntPredicate isSide =
        node -> mark(node, b) == ARROW && mag.isAdjacent(node, a) && mark(node, a) == CIRCLE;
    return isSide.test(c) && any(b, other -> isApart(c, other) && isSide.test(other));
  }

  /** R4: some path far, ..., last, b, end has only colliders that are parents of end before b. */
  private boolean isDiscriminated(int last, int b, int end) {
    if (!isDirected(last, end) || !mag.isAdjacent(b, end) || mark(b, last) != ARROW) {
      return false;
    }
    Set<Integer> seen = new HashSet<>(List.of(last, b, end));
    Deque<Integer> colliders = new ArrayDeque<>(List.of(last));
    while (!colliders.isEmpty()) {
      int collider = colliders.remove();
      for (int next : neighbours[collider]) {
        if (!seen.contains(next) && mark(next, collider) == ARROW) {
          if (isApart(next, end)) {
            return true;
          }
          if (isDirected(next, end) && mark(collider, next) == ARROW) {
            seen.add(next);
            colliders.add(next);
          }
        }
      }
    }
    return false;
  }

  /** R9 and R10, for the edge a o-> c. */
  private boolean hasUncoveredPaths(int a, int c) {
    List<Integer> towardsParent = new ArrayList<>();
    for (int second : neighbours[a]) {
      if (second != c && mayPoint(a, second)) {
        BitSet reached = reach(a, second, c);
        if (reached.get(c) && isApart(second, c)) {
          return true;
        }
        if (any(c, parent -> isDirected(parent, c) && reached.get(parent))) {
          if (towardsParent.stream().anyMatch(other -> isApart(other, second))) {
            return true;
          }
          towardsParent.add(second);
        }
      }
    }
    return false;
  }

  /** The nodes on uncovered, potentially directed paths that start first, second. */
  private BitSet reach(int first, int second, int end) {
    record Step(int previous, int current) {}
    BitSet reached = new BitSet();
    Set<Step> seen = new HashSet<>();
    Deque<Step> open = new ArrayDeque<>(List.of(new Step(first, second)));
    while (!open.isEmpty()) {
      Step step = open.remove();
      reached.set(step.current);
      for (int next : step.current == end ? new int[0] : neighbours[step.current]) {
        Step onward = new Step(step.current, next);
        if (next != first
            && mayPoint(step.current, next)
            && isApart(step.previous, next)
            && seen.add(onward)) {
          open.add(onward);
        }
      }
    }
    return reached;
  }

  private boolean any(int node, IntPredicate neighbour) {
    return Arrays.stream(neighbours[node]).anyMatch(neighbour);
  }

  private Mark mark(int from, int at) {
    return revealed[from].get(at) ? mag.mark(from, at) : CIRCLE;
  }

  private boolean isApart(int a, int b) {
    return a != b && !mag.isAdjacent(a, b);
  }

  private boolean isDirected(int from, int to) {
    return mark(to, from) == TAIL && mark(from, to) == ARROW;
  }

  private boolean mayPoint(int from, int to) {
    return mark(to, from) != ARROW && mark(from, to) != TAIL;
  }
}
