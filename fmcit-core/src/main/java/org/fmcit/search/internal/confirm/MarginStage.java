package org.fmcit.search.internal.confirm;

import java.util.Comparator;
import java.util.List;
import org.fmcit.Determination;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.order.ScoredDag;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.OrientingStage;
import org.fmcit.search.internal.stage.Preferences;
import org.fmcit.search.internal.stage.Preferences.Preference;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.SharedSettings;

/** Asks the score which way it prefers each undirected edge, and by how much. */
public final class MarginStage implements OrientingStage {
  /** Equivalent DAGs that tie differ by rounding, which must not choose between them. */
  private static final double TIE = 0.01;

  @Override
  public boolean shapesGraph(Choices choices) {
    return choices.get(SharedSettings.DAG);
  }

  @Override
  public void run(SearchState state) {
    Proposal proposal = state.require(Proposal.class);
    int[][] parents = proposal.parents();
    List<Pair> edges = state.require(MarkedGraph.class).undirectedEdges();
    if (edges.isEmpty()) {
      return;
    }
    List<Preference> ranked =
        state
            .context()
            .map(
                "leans",
                edges,
                edge ->
                    joinsTwins(edge, state)
                        ? new Preference(edge.x(), edge.y(), 0)
                        : preference(edge, proposal, parents))
            .stream()
            .sorted(Comparator.comparingDouble(Preference::margin).reversed())
            .toList();
    state.put(new Preferences(ranked, ScoredDag.LEAN_MARGIN));
  }

  /** Between two forms of one column there is no noise whose shape could say anything. */
  private static boolean joinsTwins(Pair edge, SearchState state) {
    String x = state.data().names().get(edge.x());
    String y = state.data().names().get(edge.y());
    return state
        .inputs()
        .determinations()
        .containsAll(List.of(new Determination(x, List.of(y)), new Determination(y, List.of(x))));
  }

  private static Preference preference(Pair edge, Proposal proposal, int[][] parents) {
    boolean forwards = proposal.isBefore(edge.x(), edge.y());
    int from = forwards ? edge.x() : edge.y();
    int to = forwards ? edge.y() : edge.x();
    double margin = proposal.scored().margin(parents, from, to);
    if (!Double.isFinite(margin) || Math.abs(margin) < TIE) {
      return new Preference(from, to, 0);
    }
    // Once the test has removed edges, another DAG of the class may score best.
    return margin > 0 ? new Preference(from, to, margin) : new Preference(to, from, -margin);
  }
}
