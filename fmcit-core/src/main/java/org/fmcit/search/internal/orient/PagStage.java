package org.fmcit.search.internal.orient;

import java.util.List;
import org.fmcit.graph.GraphKind;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;

/** Turns the skeleton and its judged triples into a PAG. */
public final class PagStage implements OrientingStage {
  private static final Setting<Boolean> SELECTION_BIAS = Setting.flag("selection-bias", false);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SELECTION_BIAS);
  }

  @Override
  public void run(SearchState state) {
    Skeleton skeleton = state.skeleton();
    MarkedGraph graph = new MarkedGraph(GraphKind.PAG, state.data().names(), skeleton.neighbours());
    new PagOrientation(graph, state.require(Triples.class), skeleton)
        .run(state.get(SELECTION_BIAS), state.context());
    state.put(graph);
  }
}
