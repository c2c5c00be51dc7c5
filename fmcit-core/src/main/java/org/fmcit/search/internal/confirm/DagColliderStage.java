package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Triples;
import org.fmcit.search.internal.stage.Triples.Judged;
import org.fmcit.search.internal.stage.Triples.Verdict;

/** Reads the colliders from the confirmed DAG. With its skeleton they fix its CPDAG. */
public final class DagColliderStage implements OrientingStage {
  @Override
  public void run(SearchState state) {
    int[][] parents = state.require(Proposal.class).parents();
    List<Judged> colliders = new ArrayList<>();
    for (int child = 0; child < parents.length; child++) {
      for (int x : parents[child]) {
        for (int z : parents[child]) {
          if (x < z && !state.skeleton().isAdjacent(x, z)) {
            colliders.add(new Judged(x, child, z, Verdict.COLLIDER, 0));
          }
        }
      }
    }
    state.put(new Triples(state.skeleton(), colliders, false));
  }
}
