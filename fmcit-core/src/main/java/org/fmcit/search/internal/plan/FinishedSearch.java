package org.fmcit.search.internal.plan;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.search.Conflict;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Evidence;
import org.fmcit.search.Evidence.Verdict;
import org.fmcit.search.Knowledge;
import org.fmcit.search.QueryCounts;
import org.fmcit.search.Stability;
import org.fmcit.search.TestRecord;
import org.fmcit.search.Triple;
import org.fmcit.search.internal.ask.Examiner;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.MarkedGraph;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Skeleton;
import org.fmcit.search.internal.stage.Triples;

/**
 * The result of a search. It keeps the log and the skeleton, but neither the data nor a fitted
 * test.
 *
 * @param nodeOfColumn the skeleton's node for each node of the graph
 */
record FinishedSearch(
    Graph graph,
    Settings settings,
    CiTest test,
    Optional<CiTest> screen,
    Knowledge knowledge,
    List<Conflict> conflicts,
    List<Triple> ambiguousTriples,
    QueryCounts queries,
    List<String> warnings,
    Optional<Stability> stability,
    TestLog log,
    Skeleton skeleton,
    List<Integer> nodeOfColumn)
    implements DiscoveryResult {
  /** Reads the result from the last stage's state, with the nodes in the order of the columns. */
  static FinishedSearch of(
      SearchState state, Knowledge knowledge, List<String> columnNames, int[] columnOfNode) {
    List<String> names = state.data().names();
    Skeleton skeleton = state.skeleton();
    MarkedGraph marked =
        state
            .find(MarkedGraph.class)
            .orElseGet(() -> new MarkedGraph(GraphKind.SKELETON, names, skeleton.neighbours()));
    List<Triple> ambiguous =
        state.find(Triples.class).stream()
            .flatMap(triples -> triples.withVerdict(Triples.Verdict.AMBIGUOUS).stream())
            .map(t -> new Triple(names.get(t.x()), names.get(t.y()), names.get(t.z())))
            .toList();
    TestLog log = state.rounds().log();
    return new FinishedSearch(
        marked.toGraph(columnNames, columnOfNode),
        state.choices().values(),
        state.main().test(),
        state.screen().map(Examiner::test),
        knowledge,
        marked.conflicts(),
        ambiguous,
        state.findings().counts(log),
        state.findings().warnings(),
        Optional.empty(),
        log,
        skeleton,
        columnNames.stream().map(state.data()::indexOf).toList());
  }

  @Override
  public Evidence evidence(String x, String y) {
    int a = nodeOfColumn.get(graph.indexOf(x));
    int b = nodeOfColumn.get(graph.indexOf(y));
    if (a == b) {
      throw new InputException("X and Y are both '" + x + "'. Name two different columns.");
    }
    Optional<TestRecord> record = skeleton.evidence(a, b).map(log::toRecord);
    Verdict verdict;
    if (skeleton.isAdjacent(a, b)) {
      verdict = record.isPresent() ? Verdict.ADJACENT : Verdict.REQUIRED;
    } else {
      verdict = record.isPresent() ? Verdict.SEPARATED : Verdict.FORBIDDEN;
    }
    return new Evidence(x, y, verdict, record);
  }

  @Override
  public List<TestRecord> tests() {
    return Collections.unmodifiableList(log);
  }

  @Override
  public DiscoveryResult withStability(Stability merged) {
    return new FinishedSearch(
        graph,
        settings.and("bootstrap", merged.replicates()),
        test,
        screen,
        knowledge,
        conflicts,
        ambiguousTriples,
        queries,
        warnings,
        Optional.of(merged),
        log,
        skeleton,
        nodeOfColumn);
  }

  @Override
  public String toString() {
    return graph.toString();
  }
}
