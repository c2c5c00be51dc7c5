package org.fmcit.search.internal.orient;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fmcit.internal.message.Words;
import org.fmcit.search.Direction;
import org.fmcit.search.Direction.Basis;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.stage.Completion;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.Preferences;
import org.fmcit.search.internal.stage.Preferences.Preference;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;

/**
 * Gives the CPDAG's undirected edges their leans and, under {@code dag}, directs them all. Edges
 * are directed one at a time, the strongest preference first, and Meek's rules run after each. So
 * the leans fit one DAG together, and the DAG has no new collider wherever that is possible.
 */
public final class DirectionStage implements OrientingStage {
  @Override
  public List<Setting<?>> settings() {
    return List.of(SharedSettings.DAG);
  }

  @Override
  public void run(SearchState state) {
    Preferences preferences = state.find(Preferences.class).orElse(Preferences.NONE);
    boolean complete = state.get(SharedSettings.DAG);
    if (!complete && preferences.ranked().isEmpty()) {
      return;
    }
    MarkedGraph cpdag = state.require(MarkedGraph.class);
    MarkedGraph dag = cpdag.copyForDag();
    Skeleton skeleton = state.skeleton();
    // No triple counts as a possible collider here, so that none is made for lack of evidence.
    CpdagOrientation orientation =
        new CpdagOrientation(dag, new Triples(skeleton, List.of(), false), skeleton.rules());
    orientation.applyRules();
    Map<Pair, Direction> directions = new HashMap<>();
    for (Preference wish : preferences.ranked()) {
      state.context().checkCancelled();
      orientation.choose(wish.from(), wish.to());
      if (wish.margin() >= preferences.leanMargin() && dag.isDirected(wish.from(), wish.to())) {
        directions.put(Pair.of(wish.from(), wish.to()), lean(wish, dag));
      }
    }
    if (complete) {
      for (Pair edge : cpdag.undirectedEdges()) {
        state.context().checkCancelled();
        orientation.choose(edge.x(), edge.y());
        orientation.choose(edge.y(), edge.x());
        if (dag.isUndirected(edge.x(), edge.y())) {
          state.findings().warn(leftOut(edge, dag));
        } else {
          directions.computeIfAbsent(edge, unused -> arbitrary(edge, dag));
        }
      }
    }
    state.put(
        new Completion(
            List.copyOf(directions.values()), complete ? Optional.of(dag) : Optional.empty()));
  }

  private static Direction lean(Preference wish, MarkedGraph dag) {
    String from = dag.name(wish.from());
    String to = dag.name(wish.to());
    String sentence =
        String.format(
            Locale.ROOT,
            "The independences allow both directions. The score prefers %s as the cause of %s, by %.1f in log-likelihood.",
            from,
            to,
            wish.margin());
    return new Direction(from, to, Basis.LEAN, OptionalDouble.of(wish.margin()), sentence);
  }

  private static Direction arbitrary(Pair edge, MarkedGraph dag) {
    boolean forwards = dag.isDirected(edge.x(), edge.y());
    return new Direction(
        dag.name(forwards ? edge.x() : edge.y()),
        dag.name(forwards ? edge.y() : edge.x()),
        Basis.ARBITRARY,
        OptionalDouble.empty(),
        "The data do not tell the direction. This one was chosen to complete the DAG.");
  }

  private static String leftOut(Pair edge, MarkedGraph dag) {
    return "The DAG leaves out the edge between "
        + Words.quote(dag.name(edge.x()))
        + " and "
        + Words.quote(dag.name(edge.y()))
        + ": the knowledge forbids one direction, and the other would close a cycle. The CPDAG keeps it.";
  }
}
