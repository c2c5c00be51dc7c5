package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.Column;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;
import org.fmcit.search.internal.stage.Triples.Judged;
import org.fmcit.search.internal.stage.Triples.Verdict;

/**
 * Reads the colliders from the confirmed DAG. With its skeleton they fix its CPDAG. A triple whose
 * ends are hardly ever seen together is ambiguous, since nothing shows that they are not adjacent.
 */
public final class DagColliderStage implements OrientingStage {
  @Override
  public void run(SearchState state) {
    Proposal proposal = state.require(Proposal.class);
    Skeleton skeleton = state.skeleton();
    boolean safeguards = state.get(SharedSettings.SAFEGUARDS);
    int[][] neighbours = skeleton.neighbours();
    List<Judged> judged = new ArrayList<>();
    for (int middle = 0; middle < neighbours.length; middle++) {
      for (int x : neighbours[middle]) {
        for (int z : neighbours[middle]) {
          if (x >= z || skeleton.isAdjacent(x, z)) {
            continue;
          }
          if (safeguards && !skeleton.rules().forbidsEdge(x, z) && !varyTogether(state, x, z)) {
            judged.add(new Judged(x, middle, z, Verdict.AMBIGUOUS, 0));
          } else if (proposal.isBefore(x, middle) && proposal.isBefore(z, middle)) {
            judged.add(new Judged(x, middle, z, Verdict.COLLIDER, 0));
          }
        }
      }
    }
    state.put(new Triples(skeleton, judged, false));
  }

  /** Whether the rows that hold both columns are enough for a test, and both vary in them. */
  private static boolean varyTogether(SearchState state, int x, int z) {
    Column a = state.data().column(x);
    Column b = state.data().column(z);
    int lacking = state.inputs().test().minimumRows(0);
    int first = -1;
    boolean aVaries = false;
    boolean bVaries = false;
    for (int row = 0; row < a.size(); row++) {
      if (!Double.isNaN(a.get(row)) && !Double.isNaN(b.get(row))) {
        first = first < 0 ? row : first;
        aVaries |= a.get(row) != a.get(first);
        bVaries |= b.get(row) != b.get(first);
        if (--lacking <= 0 && aVaries && bVaries) {
          return true;
        }
      }
    }
    return false;
  }
}
