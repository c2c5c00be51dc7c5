package org.fmcit.io.graph;

import java.util.Optional;
import org.fmcit.graph.Graph;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stability;

/** A graph and, if a search found it, that search's result. */
record Export(Graph graph, Optional<DiscoveryResult> result) {
  Optional<Stability> stability() {
    return result.flatMap(DiscoveryResult::stability);
  }
}
