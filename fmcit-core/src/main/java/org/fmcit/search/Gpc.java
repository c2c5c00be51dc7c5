package org.fmcit.search;

import java.util.ArrayList;
import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.Seed;

/**
 * The guided and budgeted skeleton search of Zhao, Yang, Li and Fukumizu, "Fast Flow Matching based
 * Conditional Independence Tests for Causal Discovery": a cheap test screens, and the main test
 * looks again at the edges that are left.
 */
record Gpc(DataSet data, Options options, Examiner screen, Rounds rounds) {
  /** Refines a skeleton that the screen has pruned. */
  void refine(Skeleton skeleton, Examiner main) {
    List<Pair> edges = skeleton.openEdges();
    Pruner refinement = new Pruner(skeleton, rounds, Stage.SKELETON, false);
    EdgePlan.carryOut(edges, plan(skeleton, edges), refinement, main);
  }

  private List<EdgePlan> plan(Skeleton skeleton, List<Pair> edges) {
    int[][] neighbours = skeleton.neighbours();
    return switch (options.guidance()) {
      case RANKED -> RankedGuidance.plan(edges, neighbours, options, screen, rounds);
      case NONE -> draw(edges, ComponentGuidance.none(neighbours));
      case TRI -> draw(edges, ComponentGuidance.triangles(neighbours));
      case STAB ->
          draw(
              edges,
              ComponentGuidance.stability(
                  neighbours,
                  repeatScreen(skeleton.rules()),
                  options.stabLow(),
                  options.stabHigh()));
    };
  }

  private List<int[][]> repeatScreen(Rules rules) {
    List<int[][]> screens = new ArrayList<>();
    for (double alpha : options.stabAlphas()) {
      Skeleton skeleton = new Skeleton(data.columnCount(), rules, rounds.log());
      Pruner pruner = new Pruner(skeleton, rounds, Stage.GUIDANCE, false);
      PcStable.run(pruner, screen.at(alpha), alpha, options.screenDepth(), Options.UNLIMITED);
      screens.add(skeleton.neighbours());
    }
    return screens;
  }

  private List<EdgePlan> draw(List<Pair> edges, ComponentGuidance guidance) {
    Seed seed = rounds.context().seed().derive("gpc sets");
    return edges.stream()
        .map(edge -> guidance.plan(edge, options, seed.derive(data, edge.x(), edge.y())))
        .toList();
  }
}
