package org.fmcit.search.internal.orient;

import java.util.List;
import java.util.function.BiPredicate;
import org.fmcit.graph.Mark;
import org.fmcit.search.Conflict.Cause;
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
  void run() {
    if (!rules.isEmpty()) {
      orientWhere(rules::requires, "The knowledge calls for");
      orientWhere((a, b) -> rules.isLater(b, a), "The knowledge calls for");
      orientWhere((a, b) -> rules.forbids(b, a), "The knowledge calls for");
    }
    triples.withVerdict(Verdict.COLLIDER).forEach(this::orientCollider);
    boolean changed = true;
    while (changed) {
      changed = orientWhere(this::isImplied, "The other arrows imply");
    }
    triples.withVerdict(Verdict.NON_COLLIDER).forEach(this::reportIfCollider);
  }

  /** One sweep over the undirected edges. Returns whether any was oriented. */
  private boolean orientWhere(BiPredicate<Integer, Integer> wanted, String claim) {
    boolean changed = false;
    for (int a = 0; a < graph.nodeCount(); a++) {
      for (int b : graph.neighbours(a)) {
        if (isUndirected(a, b) && wanted.test(a, b)) {
          Cause obstacle = obstacle(a, b);
          if (obstacle == null) {
            graph.setMark(a, b, Mark.ARROW);
            changed = true;
          } else {
            graph.report(obstacle, claim, List.of("-->"), a, b);
          }
        }
      }
    }
    return changed;
  }

  private void orientCollider(Judged triple) {
    Cause obstacle = obstacle(triple.x(), triple.y());
    obstacle = obstacle != null ? obstacle : obstacle(triple.z(), triple.y());
    if (obstacle == null) {
      graph.setMark(triple.x(), triple.y(), Mark.ARROW);
      graph.setMark(triple.z(), triple.y(), Mark.ARROW);
    } else {
      report(obstacle, "The tests show the collider", List.of("-->", "<--"), triple);
    }
  }

  private void reportIfCollider(Judged triple) {
    int y = triple.y();
    if (graph.isDirected(triple.x(), y) && graph.isDirected(triple.z(), y)) {
      boolean known = rules.orients(triple.x(), y) && rules.orients(triple.z(), y);
      Cause cause = known ? Cause.KNOWLEDGE : Cause.OPPOSITE_ARROW;
      report(cause, "The tests show no collider in", List.of("-", "-"), triple);
    }
  }

  private void report(Cause cause, String claim, List<String> links, Judged triple) {
    graph.report(cause, claim, links, triple.x(), triple.y(), triple.z());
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

  /** Whether one of Meek's rules turns a - b into a --> b. */
  private boolean isImplied(int a, int b) {
    for (int c : graph.neighbours(a)) {
      boolean rule1 = graph.isDirected(c, a) && triples.isNonCollider(c, a, b);
      boolean rule2 = graph.isDirected(a, c) && graph.isDirected(c, b);
      if (rule1 || rule2 || (graph.isDirected(c, b) && rule3Or4(a, b, c))) {
        return true;
      }
    }
    return false;
  }

  /** Given e --> b for a neighbour e of a, looks for the fourth node c with a - c. */
  private boolean rule3Or4(int a, int b, int e) {
    for (int c : graph.neighbours(a)) {
      if (isUndirected(a, c)) {
        boolean rule3 =
            isUndirected(a, e) && graph.isDirected(c, b) && triples.isNonCollider(c, a, e);
        if (rule3 || (graph.isDirected(c, e) && triples.isNonCollider(c, a, b))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUndirected(int a, int b) {
    return graph.has(a, Mark.TAIL, b, Mark.TAIL);
  }
}
