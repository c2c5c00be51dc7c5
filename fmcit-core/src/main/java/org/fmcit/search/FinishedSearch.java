package org.fmcit.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;
import org.fmcit.search.Evidence.Verdict;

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
