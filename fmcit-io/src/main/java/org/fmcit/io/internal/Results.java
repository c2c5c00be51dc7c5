package org.fmcit.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fmcit.graph.Edge;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;

/** What every writer asks of a result. */
public final class Results {
  private Results() {}

  /** Whether a score proposed the edges, which the main test then only had to confirm. */
  public static boolean isScored(DiscoveryResult result) {
    return "order".equals(result.settings().asMap().get("search"));
  }

  /** Whether some of the arrows may be leans or arbitrary. */
  public static boolean isForcedDag(DiscoveryResult result) {
    return "true".equals(result.settings().asMap().get("dag"));
  }

  /** The labels of the doubts about an edge's arrowheads. */
  public static List<String> doubts(DiscoveryResult result, Edge edge) {
    List<String> labels = new ArrayList<>();
    for (Doubt doubt : result.doubts(edge.from(), edge.to())) {
      labels.add(doubt.label());
    }
    return labels;
  }

  /** Whether any arrow is in doubt. */
  public static boolean hasDoubts(DiscoveryResult result) {
    for (Edge edge : result.graph().edges()) {
      if (!result.doubts(edge.from(), edge.to()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The lean of an edge or, in a DAG, its lean or arbitrary direction. A sure arrow has none. */
  public static Optional<Direction> unsure(DiscoveryResult result, Edge edge) {
    return result
        .direction(edge.from(), edge.to())
        .filter(d -> d.basis() == Direction.Basis.LEAN || d.basis() == Direction.Basis.ARBITRARY);
  }
}
