package org.fmcit.search.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.internal.Lazy;
import org.fmcit.search.Conflict;
import org.fmcit.search.Direction;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;
import org.fmcit.search.Evidence;
import org.fmcit.search.Evidence.Verdict;
import org.fmcit.search.Knowledge;
import org.fmcit.search.QueryCounts;
import org.fmcit.search.Stability;
import org.fmcit.search.Strength;
import org.fmcit.search.TestRecord;
import org.fmcit.search.Triple;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Completion;
import org.fmcit.search.internal.stage.Findings;
import org.fmcit.search.internal.stage.Inputs;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;

/** The result of a search. It keeps the log and the skeleton, but not the fitted main test. */
final class FinishedSearch implements DiscoveryResult {
  /** The parts that a bootstrap leaves as they are. */
  private record Outcome(
      Graph graph,
      Graph equivalenceClass,
      Map<Edge, Direction> directions,
      List<Conflict> conflicts,
      List<Triple> ambiguousTriples,
      Inputs inputs,
      Findings findings,
      TestLog log,
      Skeleton skeleton,
      List<Integer> nodeOfColumn,
      DataSet data) {}

  private final Outcome outcome;
  private final Settings settings;
  private final List<String> warnings;
  private final Optional<Stability> stability;

  /** Measured on first use, so that replicates and trials pay nothing. */
  private final Lazy<Map<Edge, Strength>> strengths = new Lazy<>(this::measureEdges);

  private final Set<Edge> inConflict = new HashSet<>();

  private FinishedSearch(
      Outcome outcome, Settings settings, List<String> warnings, Optional<Stability> stability) {
    this.outcome = outcome;
    this.settings = settings;
    this.warnings = warnings;
    this.stability = stability;
    for (Conflict conflict : outcome.conflicts) {
      for (int i = 1; i < conflict.nodes().size(); i++) {
        inConflict.add(Edge.undirected(conflict.nodes().get(i - 1), conflict.nodes().get(i)));
      }
    }
  }

  /** Reads the result from the last stage's state, with the nodes in the order of the columns. */
  static FinishedSearch of(SearchState state, List<String> columnNames, int[] columnOfNode) {
    List<String> names = state.data().names();
    Skeleton skeleton = state.skeleton();
    MarkedGraph marked =
        state
            .find(MarkedGraph.class)
            .orElseGet(() -> new MarkedGraph(GraphKind.SKELETON, names, skeleton.neighbours()));
    Completion completion =
        state.find(Completion.class).orElse(new Completion(List.of(), Optional.empty()));
    Map<Edge, Direction> directions = new HashMap<>();
    Stream.concat(marked.directions().stream(), completion.directions().stream())
        .forEach(
            direction ->
                directions.put(Edge.undirected(direction.from(), direction.to()), direction));
    List<Triple> ambiguous =
        state.find(Triples.class).stream()
            .flatMap(triples -> triples.withVerdict(Triples.Verdict.AMBIGUOUS).stream())
            .map(t -> new Triple(names.get(t.x()), names.get(t.y()), names.get(t.z())))
            .toList();
    Graph equivalenceClass = marked.toGraph(columnNames, columnOfNode);
    Outcome outcome =
        new Outcome(
            completion
                .dag()
                .map(dag -> dag.toGraph(columnNames, columnOfNode))
                .orElse(equivalenceClass),
            equivalenceClass,
            directions,
            marked.conflicts(),
            ambiguous,
            state.inputs(),
            state.findings(),
            state.rounds().log(),
            skeleton,
            columnNames.stream().map(state.data()::indexOf).toList(),
            state.data());
    return new FinishedSearch(
        outcome, state.choices().values(), state.findings().warnings(), Optional.empty());
  }

  /** The same result, with these warnings before its own. */
  FinishedSearch after(List<String> earlier) {
    return new FinishedSearch(
        outcome, settings, Stream.concat(earlier.stream(), warnings.stream()).toList(), stability);
  }

  @Override
  public FinishedSearch withStability(Stability merged) {
    return new FinishedSearch(
        outcome, settings.and("bootstrap", merged.replicates()), warnings, Optional.of(merged));
  }

  @Override
  public Evidence evidence(String x, String y) {
    Pair pair = pair(x, y);
    if (pair.x() == pair.y()) {
      throw new InputException("X and Y are both '" + x + "'. Name two different columns.");
    }
    Skeleton skeleton = outcome.skeleton;
    if (skeleton.rules().requiresEdge(pair.x(), pair.y())) {
      return new Evidence(x, y, Verdict.REQUIRED, Optional.empty());
    }
    if (skeleton.rules().forbidsEdge(pair.x(), pair.y())) {
      return new Evidence(x, y, Verdict.FORBIDDEN, Optional.empty());
    }
    Optional<TestRecord> record = skeleton.evidence(pair.x(), pair.y()).map(outcome.log::toRecord);
    return skeleton.isAdjacent(pair.x(), pair.y())
        ? new Evidence(x, y, Verdict.ADJACENT, record)
        : new Evidence(
            x, y, Verdict.SEPARATED, record.or(() -> outcome.findings.lateEvidence(pair)));
  }

  @Override
  public OptionalDouble gain(String x, String y) {
    return outcome.findings.gain(pair(x, y));
  }

  private Pair pair(String x, String y) {
    return Pair.of(
        outcome.nodeOfColumn.get(graph().indexOf(x)), outcome.nodeOfColumn.get(graph().indexOf(y)));
  }

  @Override
  public List<Direction> directions() {
    return graph().edges().stream()
        .flatMap(edge -> direction(edge.from(), edge.to()).stream())
        .toList();
  }

  @Override
  public Optional<Direction> direction(String a, String b) {
    return graph().edge(a, b).map(edge -> outcome.directions.get(Edge.undirected(a, b)));
  }

  @Override
  public List<Doubt> doubts(String a, String b) {
    Optional<Edge> edge = graph().edge(a, b);
    if (edge.isEmpty() || edge.get().toMark() != Mark.ARROW) {
      return List.of();
    }
    List<Doubt> doubts = new ArrayList<>();
    if (stability.isPresent() && stability.get().share(edge.get()) < Doubt.STABLE_SHARE) {
      doubts.add(Doubt.UNSTABLE);
    }
    if (inConflict.contains(Edge.undirected(a, b))) {
      doubts.add(Doubt.CONFLICT);
    }
    return List.copyOf(doubts);
  }

  @Override
  public Optional<Strength> strength(String a, String b) {
    return graph().isAdjacent(a, b)
        ? Optional.ofNullable(strengths.get().get(Edge.undirected(a, b)))
        : Optional.empty();
  }

  private Map<Edge, Strength> measureEdges() {
    int[] nodes = new int[graph().nodeCount()];
    for (int column = 0; column < nodes.length; column++) {
      nodes[column] = outcome.nodeOfColumn.get(column);
    }
    return EdgeStrengths.of(this, outcome.data.selectColumns(nodes));
  }

  @Override
  public Graph graph() {
    return outcome.graph;
  }

  @Override
  public Graph equivalenceClass() {
    return outcome.equivalenceClass;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public CiTest test() {
    return outcome.inputs.test();
  }

  @Override
  public Optional<CiTest> screen() {
    return outcome.inputs.screen();
  }

  @Override
  public Knowledge knowledge() {
    return outcome.inputs.knowledge();
  }

  @Override
  public List<TestRecord> tests() {
    return Collections.unmodifiableList(outcome.log);
  }

  @Override
  public List<TestRecord> unexplained() {
    return outcome.findings.unexplained();
  }

  @Override
  public List<Conflict> conflicts() {
    return outcome.conflicts;
  }

  @Override
  public List<Triple> ambiguousTriples() {
    return outcome.ambiguousTriples;
  }

  @Override
  public QueryCounts queries() {
    return outcome.findings.counts(outcome.log);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Optional<Stability> stability() {
    return stability;
  }

  @Override
  public String toString() {
    return graph().toString();
  }
}
