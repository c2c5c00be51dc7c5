package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fmcit.Settings;
import org.fmcit.internal.message.TooFewRows;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.order.ArrowRules;
import org.fmcit.search.internal.order.OrderSearch;
import org.fmcit.search.internal.order.OrderSettings;
import org.fmcit.search.internal.order.ScorePart;
import org.fmcit.search.internal.order.ScoredDag;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.Rules;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.Skeleton;

/** Finds the order of the columns with the best score, and keeps only the edges of its DAG. */
public final class ScoreStage implements SearchStage {
  private static final String NONE = "none";

  private static final Setting<Double> PENALTY =
      Setting.number("penalty", OrderSettings.DEFAULTS.penalty(), 0.1, 100);
  private static final Setting<Integer> RESTARTS =
      Setting.integer("restarts", OrderSettings.DEFAULTS.restarts(), 1, 1000);
  private static final Setting<Integer> CANDIDATES =
      Setting.integer(
          "candidates", OrderSettings.DEFAULTS.maxCandidates(), 1, OrderSettings.MAX_CANDIDATES);
  private static final Setting<Integer> ROWS =
      Setting.integer("score-rows", OrderSettings.DEFAULTS.maxRows(), 100, Integer.MAX_VALUE);
  private static final Setting<List<Optional<ScorePart>>> WITHOUT =
      Setting.list(
          "score-without",
          NONE,
          (item, name) ->
              item.text(name).equals(NONE)
                  ? Optional.empty()
                  : Optional.of(item.choice(name, ScorePart.class)));

  @Override
  public List<Setting<?>> settings() {
    return List.of(PENALTY, RESTARTS, CANDIDATES, ROWS, WITHOUT);
  }

  @Override
  public int bytesPerPair(Choices choices) {
    // The skeleton's index of evidence, and its two bits.
    return Integer.BYTES + 1;
  }

  @Override
  public int changes(Settings settings) {
    return OrderSearch.REVISION - 1;
  }

  @Override
  public void run(SearchState state) {
    TooFewRows.check(state.inputs().test(), state.data(), 0);
    Skeleton skeleton = state.skeleton();
    ScoredDag scored =
        OrderSearch.run(
            state.data(), arrowRules(skeleton.rules()), engineSettings(state), state.context());
    int[][] parents = new int[skeleton.nodeCount()][];
    List<Pair> edges = new ArrayList<>();
    for (int child = 0; child < parents.length; child++) {
      parents[child] = scored.parents(child);
      for (int parent : parents[child]) {
        Pair edge = Pair.of(parent, child);
        edges.add(edge);
        state.findings().setGain(edge, scored.gain(parent, child));
      }
    }
    skeleton.keepOnly(edges);
    state.findings().setProposedEdges(edges.size());
    state.put(new Proposal(scored, parents, skeleton));
    state.put(new Subsamples(state));
  }

  private static OrderSettings engineSettings(SearchState state) {
    OrderSettings settings =
        OrderSettings.DEFAULTS
            .withPenalty(state.get(PENALTY))
            .withRestarts(state.get(RESTARTS))
            .withMaxCandidates(state.get(CANDIDATES))
            .withMaxRows(state.get(ROWS));
    for (Optional<ScorePart> part : state.get(WITHOUT)) {
      settings = part.map(settings::without).orElse(settings);
    }
    return settings;
  }

  private static ArrowRules arrowRules(Rules rules) {
    return new ArrowRules() {
      @Override
      public boolean allows(int from, int to) {
        return !rules.forbids(from, to);
      }

      @Override
      public boolean requires(int from, int to) {
        return rules.requires(from, to);
      }
    };
  }
}
