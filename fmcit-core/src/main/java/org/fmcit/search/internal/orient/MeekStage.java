package org.fmcit.search.internal.orient;

import org.fmcit.graph.GraphKind;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;

/** Turns the skeleton and its judged triples into a CPDAG. */
public final class MeekStage implements OrientingStage {
  @Override
  public void run(SearchState state) {
    Skeleton skeleton = state.skeleton();
    MarkedGraph graph =
        new MarkedGraph(GraphKind.CPDAG, state.data().names(), skeleton.neighbours());
    new CpdagOrientation(graph, state.require(Triples.class), skeleton.rules()).run();
    state.put(graph);
  }
}
