package org.fmcit.search.internal.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.search.Guidance;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;

/**
 * The guided and budgeted skeleton search of Zhao, Yang, Li and Fukumizu, "Fast Flow Matching based
 * Conditional Independence Tests for Causal Discovery": the main test looks again at the edges that
 * a cheaper method has left.
 */
public final class RefineStage implements SearchStage {
  /** An edge must pass every set that it is tested with, so the level can be loose. */
  private static final Setting<Double> ALPHA =
      SharedSettings.ALPHA.withAuto(choices -> choices.mainLevel(choices.forRows(0.05)));

  private static final Setting<Integer> DEPTH =
      SharedSettings.DEPTH.withAuto(choices -> depthFor(choices.situation().rows()));

  private static final Setting<Guidance> GUIDANCE =
      Setting.choice("guidance", Guidance.RANKED, Guidance.class);
  private static final Setting<Integer> POOL_SIZE = Setting.integer("pool-size", 10, 1, 10_000);
  private static final Setting<Integer> BUDGET = Setting.integer("budget", 6, 1, 100_000);
  private static final Setting<List<Double>> STAB_ALPHAS =
      Setting.list("stab-alphas", "0.08,0.1,0.12", Settings::fraction);
  private static final Setting<Double> STAB_LOW = Setting.number("stab-low", 0.35, 0, 1);
  private static final Setting<Double> STAB_HIGH = Setting.number("stab-high", 0.65, 0, 1);

  private final boolean trianglesOnly;

  private RefineStage(boolean trianglesOnly) {
    this.trianglesOnly = trianglesOnly;
  }

  public static RefineStage ofAllEdges() {
    return new RefineStage(false);
  }

  /** For the skeleton of a DAG, in which a hidden cause leaves false edges only in triangles. */
  public static RefineStage ofTriangles() {
    return new RefineStage(true);
  }

  /** With more rows, fewer false edges vanish for lack of power, so larger sets are needed. */
  private static int depthFor(int rows) {
    return rows < 3000 ? 2 : rows < 30_000 ? 3 : 4;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ALPHA, DEPTH, GUIDANCE, POOL_SIZE, BUDGET, STAB_ALPHAS, STAB_LOW, STAB_HIGH);
  }

  @Override
  public boolean needsScreen() {
    return true;
  }

  @Override
  public int bytesPerPair(Choices choices) {
    int screens = choices.get(GUIDANCE) == Guidance.STAB ? choices.get(STAB_ALPHAS).size() : 0;
    return screens * PcStable.BYTES_A_PAIR;
  }

  @Override
  public void run(SearchState state) {
    Skeleton skeleton = state.skeleton();
    int depth = state.get(DEPTH);
    int poolSize = state.get(POOL_SIZE);
    Budget budget = new Budget(poolSize, state.get(BUDGET), Math.min(depth, poolSize));
    double levels = 1.0 + (depth == Setting.UNLIMITED ? poolSize : depth);
    long asked = state.rounds().log().mainQueries(Stage.SKELETON);
    state
        .findings()
        .setSkeletonBound((long) (asked + levels * budget.sets() * skeleton.edgeCount()));
    int[][] neighbours = skeleton.neighbours();
    List<Pair> edges =
        skeleton.openEdges().stream()
            .filter(
                edge ->
                    !trianglesOnly
                        || NodeSets.intersection(neighbours[edge.x()], neighbours[edge.y()]).length
                            > 0)
            .toList();
    Pruner pruner = new Pruner(skeleton, state.rounds(), Stage.SKELETON, false);
    List<EdgePlan> plans = plan(state, edges, budget);
    EdgePlan.carryOut(edges, plans, pruner, state.main());
    state.put(
        new AskedQueries(
            plans.stream().flatMap(plan -> plan.all().stream()).collect(Collectors.toSet())));
  }

  private static List<EdgePlan> plan(SearchState state, List<Pair> edges, Budget budget) {
    int[][] neighbours = state.skeleton().neighbours();
    return switch (state.get(GUIDANCE)) {
      case RANKED ->
          RankedGuidance.plan(
              edges, neighbours, budget, state.screen().orElseThrow(), state.rounds());
      case NONE -> draw(state, edges, budget, ComponentGuidance.none(neighbours));
      case TRI -> draw(state, edges, budget, ComponentGuidance.triangles(neighbours));
      case STAB ->
          draw(
              state,
              edges,
              budget,
              ComponentGuidance.stability(
                  neighbours, repeatScreen(state), state.get(STAB_LOW), state.get(STAB_HIGH)));
    };
  }

  private static List<int[][]> repeatScreen(SearchState state) {
    Examiner screen = state.screen().orElseThrow();
    List<int[][]> screens = new ArrayList<>();
    for (double alpha : state.get(STAB_ALPHAS)) {
      Skeleton skeleton =
          new Skeleton(state.data().columnCount(), state.skeleton().rules(), state.rounds().log());
      Pruner pruner = new Pruner(skeleton, state.rounds(), Stage.GUIDANCE, false);
      PcStable.run(
          pruner, screen.at(alpha), alpha, state.get(ScreenStage.DEPTH), Setting.UNLIMITED);
      screens.add(skeleton.neighbours());
    }
    return screens;
  }

  private static List<EdgePlan> draw(
      SearchState state, List<Pair> edges, Budget budget, ComponentGuidance guidance) {
    Seed seed = state.context().seed().derive("gpc sets");
    return edges.stream()
        .map(edge -> guidance.plan(edge, budget, seed.derive(state.data(), edge.x(), edge.y())))
        .toList();
  }
}
