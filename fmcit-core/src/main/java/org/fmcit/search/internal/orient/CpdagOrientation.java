package org.fmcit.search.internal.orient;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.graph.Mark;
import org.fmcit.internal.Interrupts;
import org.fmcit.search.Conflict.Cause;
import org.fmcit.search.Direction.Basis;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.Rules;
import org.fmcit.search.internal.stage.Triples;
import org.fmcit.search.internal.stage.Triples.Judged;
import org.fmcit.search.internal.stage.Triples.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Orients a skeleton by the knowledge, the colliders and the four rules of Meek, "Causal inference
 * and causal explanation with background knowledge", UAI 1995. An arrow is never turned round, and
 * one that would close a cycle or break the knowledge is reported instead of drawn.
 */
record CpdagOrientation(MarkedGraph graph, Triples triples, Rules rules) {
  /** Says why a - b must become a --> b, if it must. */
  private interface Argument {
    @Nullable String sentence(int a, int b);
  }

  void run() {
    if (!rules.isEmpty()) {
      sweep(
          Basis.KNOWLEDGE,
          (a, b) -> rules.requires(a, b) ? "The knowledge requires this arrow." : null);
      sweep(
          Basis.KNOWLEDGE,
          (a, b) ->
              rules.isLater(b, a)
                  ? graph.name(b) + " stands in a later tier than " + graph.name(a) + "."
                  : null);
      sweep(
          Basis.KNOWLEDGE,
          (a, b) -> rules.forbids(b, a) ? "The knowledge forbids the opposite arrow." : null);
    }
    triples.withVerdict(Verdict.COLLIDER).forEach(this::orientCollider);
    applyRules();
    triples
        .withVerdict(Verdict.NON_COLLIDER)
        .forEach(triple -> graph.reportIfCollider(triple, rules));
  }

  void applyRules() {
    boolean changed = true;
    while (changed) {
      changed = sweep(Basis.RULE, this::implication);
    }
  }

  /** Directs an undirected edge if nothing is in the way, and then all that follows from it. */
  void choose(int from, int to) {
    Deque<int[]> drawn = new ArrayDeque<>();
    if (graph.isUndirected(from, to) && draw(from, to, Basis.ARBITRARY, "")) {
      drawn.add(new int[] {from, to});
    }
    while (!drawn.isEmpty()) {
      int[] arrow = drawn.remove();
      // A rule that uses an arrow directs an edge at one of its ends, or at a child of its head.
      IntStream children =
          Arrays.stream(graph.neighbours(arrow[1]))
              .filter(child -> graph.isDirected(arrow[1], child));
      for (int node : IntStream.concat(Arrays.stream(arrow), children).toArray()) {
        for (int other : graph.neighbours(node)) {
          if (follows(node, other, Basis.RULE, this::implication)) {
            drawn.add(new int[] {node, other});
          } else if (follows(other, node, Basis.RULE, this::implication)) {
            drawn.add(new int[] {other, node});
          }
        }
      }
    }
  }

  /** One pass over the undirected edges. Returns whether any was oriented. */
  private boolean sweep(Basis basis, Argument argument) {
    boolean changed = false;
    for (int a = 0; a < graph.nodeCount(); a++) {
      Interrupts.check();
      for (int b : graph.neighbours(a)) {
        changed |= follows(a, b, basis, argument);
      }
    }
    return changed;
  }

  private boolean follows(int a, int b, Basis basis, Argument argument) {
    String sentence = graph.isUndirected(a, b) ? argument.sentence(a, b) : null;
    return sentence != null && draw(a, b, basis, sentence);
  }

  private boolean draw(int a, int b, Basis basis, String sentence) {
    Cause obstacle = obstacle(a, b);
    if (obstacle == null) {
      graph.setMark(a, b, Mark.ARROW, basis, sentence);
    } else {
      String claim =
          basis == Basis.KNOWLEDGE ? "The knowledge calls for" : "The other arrows imply";
      graph.report(obstacle, claim, List.of("-->"), a, b);
    }
    return obstacle == null;
  }

  private void orientCollider(Judged triple) {
    Cause obstacle = obstacle(triple.x(), triple.y());
    obstacle = obstacle != null ? obstacle : obstacle(triple.z(), triple.y());
    if (obstacle == null) {
      graph.setCollider(triple.x(), triple.y(), triple.z());
    } else {
      graph.report(
          obstacle,
          "The tests show the collider",
          List.of("-->", "<--"),
          triple.x(),
          triple.y(),
          triple.z());
    }
  }

  private @Nullable Cause obstacle(int from, int to) {
    if (graph.isDirected(from, to)) {
      return null;
    }
    if (rules.forbids(from, to) || rules.requires(to, from)) {
      return Cause.KNOWLEDGE;
    }
    if (graph.isDirected(to, from)) {
      return Cause.OPPOSITE_ARROW;
    }
    return graph.wouldCloseCycle(from, to) ? Cause.CYCLE : null;
  }

  /** The rule of Meek that turns a - b into a --> b, in words. */
  private @Nullable String implication(int a, int b) {
    if (!triples.mayOrient(a, b)) {
      return null;
    }
    for (int c : graph.neighbours(a)) {
      if (graph.isDirected(c, a) && triples.isNonCollider(c, a, b)) {
        return rule(1, "make a collider with " + arrow(c, a));
      }
      if (graph.isDirected(a, c) && graph.isDirected(c, b)) {
        return rule(2, "close a cycle with " + arrow(a, c) + " --> " + graph.name(b));
      }
      String sentence = graph.isDirected(c, b) ? rule3Or4(a, b, c) : null;
      if (sentence != null) {
        return sentence;
      }
    }
    return null;
  }

  /** Given e --> b for a neighbour e of a, looks for the fourth node c with a - c. */
  private @Nullable String rule3Or4(int a, int b, int e) {
    String force = "force a cycle or a new collider, given ";
    for (int c : graph.neighbours(a)) {
      if (!graph.isUndirected(a, c) || !triples.mayOrient(a, c)) {
        continue;
      }
      if (graph.isUndirected(a, e) && graph.isDirected(c, b) && triples.isNonCollider(c, a, e)) {
        return rule(3, force + arrow(c, b) + " and " + arrow(e, b));
      }
      if (graph.isDirected(c, e) && triples.isNonCollider(c, a, b)) {
        return rule(4, force + arrow(c, e) + " --> " + graph.name(b));
      }
    }
    return null;
  }

  private static String rule(int number, String consequence) {
    return "The opposite arrow would " + consequence + " (Meek's rule " + number + ").";
  }

  private String arrow(int from, int to) {
    return graph.name(from) + " --> " + graph.name(to);
  }
}
