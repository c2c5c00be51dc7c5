package org.fmcit.search.internal.orient;

import static org.fmcit.graph.Mark.ARROW;
import static org.fmcit.graph.Mark.CIRCLE;
import static org.fmcit.graph.Mark.TAIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fmcit.Context;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Mark;
import org.fmcit.search.Conflict.Cause;
import org.fmcit.search.Direction.Basis;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.Rules;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;
import org.fmcit.search.internal.stage.Triples.Judged;
import org.fmcit.search.internal.stage.Triples.Verdict;
import org.fmcit.search.internal.stage.Walks;
import org.jspecify.annotations.Nullable;

/**
 * FCI's rules R0 to R10, as numbered by Zhang, "On the completeness of orientation rules for causal
 * discovery in the presence of latent confounders and selection bias", Artificial Intelligence
 * 2008. Only circles change, and never so as to close a directed cycle.
 */
final class PagOrientation {
  private final MarkedGraph graph;
  private final Triples triples;
  private final Skeleton skeleton;
  private final Rules rules;
  private final int[][] neighbours;
  private boolean changed;

  PagOrientation(MarkedGraph graph, Triples triples, Skeleton skeleton) {
    this.graph = graph;
    this.triples = triples;
    this.skeleton = skeleton;
    rules = skeleton.rules();
    neighbours = skeleton.neighbours();
  }

  void run(boolean selectionBias, Context context) {
    atEachCircle(this::applyKnowledge);
    triples.withVerdict(Verdict.COLLIDER).forEach(this::orientCollider);
    List<BiConsumer<Integer, Integer>> steps = new ArrayList<>();
    steps.add(this::applyRules1To3);
    steps.add(this::applyRule4);
    if (selectionBias) {
      steps.add(this::applyRules5To7);
    }
    steps.add(this::applyRules8To10);
    // A later step runs only when the earlier, cheaper ones have nothing left to do.
    for (int step = 0; step < steps.size(); step = changed ? 0 : step + 1) {
      context.checkCancelled();
      changed = false;
      atEachCircle(steps.get(step));
    }
    triples
        .withVerdict(Verdict.NON_COLLIDER)
        .forEach(triple -> graph.reportIfCollider(triple, rules));
  }

  /** Visits each edge b o-* c as (b, c). */
  private void atEachCircle(BiConsumer<Integer, Integer> rule) {
    for (int b = 0; b < neighbours.length; b++) {
      for (int c : neighbours[b]) {
        if (graph.mark(c, b) == CIRCLE) {
          rule.accept(b, c);
        }
      }
    }
  }

  private void applyKnowledge(int b, int c) {
    if (rules.requires(b, c)) {
      mark(b, TAIL, c, ARROW, Basis.KNOWLEDGE, "The knowledge requires this arrow.");
    } else if (rules.forbids(b, c)) {
      String sentence =
          "The knowledge says that " + graph.name(b) + " is no cause of " + graph.name(c) + ".";
      graph.setMark(c, b, ARROW, Basis.KNOWLEDGE, sentence);
    }
  }

  private void orientCollider(Judged triple) {
    int y = triple.y();
    if (graph.mark(triple.x(), y) == TAIL || graph.mark(triple.z(), y) == TAIL) {
      graph.report(
          Cause.KNOWLEDGE,
          "The tests show the collider",
          List.of("*->", "<-*"),
          triple.x(),
          y,
          triple.z());
    } else {
      graph.setCollider(triple.x(), y, triple.z());
    }
  }

  private void applyRules1To3(int b, int c) {
    for (int a : neighbours[b]) {
      if (a == c || graph.mark(a, b) != ARROW) {
        continue;
      }
      if (triples.isNonCollider(a, b, c)) {
        orient("R1", b, TAIL, c, ARROW);
      } else if (graph.isAdjacent(a, c) && (isRule2(c, a, b) || isRule3(a, b, c))) {
        orient(isRule2(c, a, b) ? "R2" : "R3", c, graph.mark(b, c), b, ARROW);
      }
      if (graph.mark(c, b) != CIRCLE) {
        return;
      }
    }
  }

  /** Given middle *-> end: start --> middle *-> end, or start *-> middle --> end. */
  private boolean isRule2(int start, int middle, int end) {
    return graph.mark(start, middle) == ARROW
        && (graph.mark(middle, start) == TAIL || graph.mark(end, middle) == TAIL);
  }

  /** Given a *-> b and e *-o b: some c has c *-> b and a *-o e o-* c without a collider. */
  private boolean isRule3(int a, int b, int e) {
    if (graph.mark(a, e) != CIRCLE) {
      return false;
    }
    for (int c : NodeSets.intersection(neighbours[b], neighbours[e])) {
      if (graph.mark(c, b) == ARROW
          && graph.mark(c, e) == CIRCLE
          && triples.isNonCollider(a, e, c)) {
        return true;
      }
    }
    return false;
  }

  private void applyRule4(int b, int c) {
    for (int a : neighbours[b]) {
      if (graph.mark(c, b) == CIRCLE && graph.isDirected(a, c) && graph.mark(b, a) == ARROW) {
        Optional<int[]> set = discriminatingSet(a, b, c);
        if (set.isPresent() && NodeSets.contains(set.get(), b)) {
          orient("R4", b, TAIL, c, ARROW);
        } else if (set.isPresent()) {
          orient("R4", a, ARROW, b, ARROW);
          orient("R4", b, ARROW, c, ARROW);
        }
      }
    }
  }

  /** The set that separates c from the far end of a path e, ..., a, b, c that discriminates b. */
  private Optional<int[]> discriminatingSet(int a, int b, int c) {
    BitSet seen = new BitSet();
    seen.set(a);
    seen.set(b);
    seen.set(c);
    Deque<Integer> colliders = new ArrayDeque<>(List.of(a));
    while (!colliders.isEmpty()) {
      int collider = colliders.remove();
      for (int e : neighbours[collider]) {
        if (seen.get(e) || graph.mark(e, collider) != ARROW) {
          continue;
        }
        if (!graph.isAdjacent(e, c) && skeleton.separatingSet(e, c).isPresent()) {
          return skeleton.separatingSet(e, c);
        }
        if (graph.isDirected(e, c) && graph.mark(collider, e) == ARROW) {
          seen.set(e);
          colliders.add(e);
        }
      }
    }
    return Optional.empty();
  }

  /** R5 sets the tails of one edge of its cycle; R6 and R7 then carry them round. */
  private void applyRules5To7(int b, int c) {
    for (int a : neighbours[b]) {
      boolean rule7 = graph.has(a, TAIL, b, CIRCLE) && triples.isNonCollider(a, b, c);
      if (rule7 || graph.has(a, TAIL, b, TAIL)) {
        orient(rule7 ? "R7" : "R6", b, TAIL, c, graph.mark(b, c));
        return;
      }
    }
    if (isOpen(b, c) && closesUncoveredCircle(b, c)) {
      orient("R5", b, TAIL, c, TAIL);
    }
  }

  private boolean closesUncoveredCircle(int a, int b) {
    int[] seconds =
        Arrays.stream(neighbours[a])
            .filter(c -> isOpen(a, c) && triples.isNonCollider(b, a, c))
            .toArray();
    Walks.Turn turn =
        (previous, current, next) ->
            isOpen(current, next)
                && triples.isNonCollider(previous, current, next)
                && (next != b || triples.isNonCollider(current, b, a));
    return Arrays.stream(Walks.reach(neighbours, a, seconds, turn)).anyMatch(node -> node == b);
  }

  private boolean isOpen(int a, int b) {
    return graph.has(a, CIRCLE, b, CIRCLE);
  }

  private void applyRules8To10(int a, int c) {
    if (graph.mark(a, c) == ARROW && (isRule8(a, c) || isRule9Or10(a, c))) {
      orient(isRule8(a, c) ? "R8" : "R9 or R10", a, TAIL, c, ARROW);
    }
  }

  private boolean isRule8(int a, int c) {
    return Arrays.stream(neighbours[a])
        .anyMatch(
            b -> graph.mark(b, a) == TAIL && graph.mark(a, b) != TAIL && graph.isDirected(b, c));
  }

  private boolean isRule9Or10(int a, int c) {
    Walks.Turn uncovered =
        (previous, current, next) ->
            current != c
                && mayPoint(current, next)
                && triples.isNonCollider(previous, current, next);
    List<Integer> leadingToParent = new ArrayList<>();
    for (int second : neighbours[a]) {
      if (second == c || !mayPoint(a, second)) {
        continue;
      }
      int[] reached = Walks.reach(neighbours, a, new int[] {second}, uncovered);
      if (triples.isNonCollider(c, a, second)
          && Arrays.stream(reached).anyMatch(node -> node == c)) {
        return true;
      }
      if (Arrays.stream(reached).anyMatch(node -> graph.isDirected(node, c))) {
        if (leadingToParent.stream().anyMatch(other -> triples.isNonCollider(other, a, second))) {
          return true;
        }
        leadingToParent.add(second);
      }
    }
    return false;
  }

  private boolean mayPoint(int from, int to) {
    return graph.mark(to, from) != ARROW && graph.mark(from, to) != TAIL;
  }

  private void orient(String rule, int a, Mark atA, int b, Mark atB) {
    if (triples.mayOrient(a, b)) {
      mark(
          a,
          atA,
          b,
          atB,
          Basis.RULE,
          "The other marks imply a mark here (Zhang's rule " + rule + ").");
    }
  }

  /** Gives an edge these marks, or reports why it cannot have them. */
  private void mark(int a, Mark atA, int b, Mark atB, Basis basis, String sentence) {
    if (graph.has(a, atA, b, atB)) {
      return;
    }
    Cause obstacle = obstacle(a, atA, b, atB);
    if (obstacle != null) {
      String link = new Edge("", atA, "", atB).symbol();
      graph.report(obstacle, "The other marks imply", List.of(link), a, b);
      return;
    }
    graph.setMark(b, a, atA, basis, sentence);
    graph.setMark(a, b, atB, basis, sentence);
    changed = true;
  }

  /** No rule asks for an arrowhead at a with a tail at b. */
  private @Nullable Cause obstacle(int a, Mark atA, int b, Mark atB) {
    boolean fits =
        (graph.mark(b, a) == CIRCLE || graph.mark(b, a) == atA)
            && (graph.mark(a, b) == CIRCLE || graph.mark(a, b) == atB);
    if (!fits) {
      return rules.orients(a, b) ? Cause.KNOWLEDGE : Cause.OPPOSITE_ARROW;
    }
    return atA == TAIL && atB == ARROW && graph.wouldCloseCycle(a, b) ? Cause.CYCLE : null;
  }
}
