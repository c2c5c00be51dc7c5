package org.fmcit.io.report;

import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Stability;

/** The sentences that tell a reader what a graph claims. */
final class Wording {
  private Wording() {}

  static String headline(Graph graph) {
    return (graph.kind() == GraphKind.SKELETON ? "Skeleton" : graph.kind().name())
        + " with "
        + Text.count(graph.nodeCount(), "node")
        + " and "
        + Text.count(graph.edges().size(), "edge");
  }

  static String stability(Stability stability) {
    return "Stability is the share of "
        + Text.count(stability.replicates(), "subsample")
        + " in which the pair had an edge.";
  }

  static String marksInBrief(GraphKind kind) {
    return switch (kind) {
      case DAG, CPDAG ->
          "Arrows run from cause to effect if no common cause is hidden; plain lines may run"
              + " either way.";
      case PAG ->
          "An arrowhead says that its node does not cause the other; a circle leaves that open.";
      case SKELETON -> "No directions were sought.";
    };
  }
}
