package org.fmcit.search.internal.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.message.Words;
import org.fmcit.search.QueryCounts;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.TestLog;

/** What the stages have to report, besides the graph and the log. */
public final class Findings {
  private static final int MOST_NAMED = 6;

  private final List<String> warnings = new ArrayList<>();
  private final Map<Pair, Double> gains = new HashMap<>();
  private final List<TestRecord> unexplained = new ArrayList<>();
  private Function<Pair, Optional<TestRecord>> lateEvidence = pair -> Optional.empty();
  private long proposedEdges;
  private OptionalLong skeletonBound = OptionalLong.empty();
  private OptionalLong colliderBound = OptionalLong.of(0);

  /** Records what an edge that a score proposed adds to it. */
  public void setGain(Pair edge, double gain) {
    gains.put(edge, gain);
  }

  public OptionalDouble gain(Pair edge) {
    Double gain = gains.get(edge);
    return gain == null ? OptionalDouble.empty() : OptionalDouble.of(gain);
  }

  public void addUnexplained(TestRecord query) {
    unexplained.add(query);
  }

  public List<TestRecord> unexplained() {
    return List.copyOf(unexplained);
  }

  /** Says how to get a query about a pair that the search never asked about. */
  public void setLateEvidence(Function<Pair, Optional<TestRecord>> source) {
    lateEvidence = source;
  }

  public Optional<TestRecord> lateEvidence(Pair pair) {
    return lateEvidence.apply(pair);
  }

  /** The first few pairs by name, for a warning. */
  public static String listed(List<Pair> pairs, List<String> names) {
    return Phrases.list(
        pairs.stream()
            .map(
                pair -> Words.quote(names.get(pair.x())) + " - " + Words.quote(names.get(pair.y())))
            .toList(),
        MOST_NAMED);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Records the number of edges that the main test was left to judge. */
  public void setProposedEdges(long count) {
    proposedEdges = count;
  }

  public void setSkeletonBound(long bound) {
    skeletonBound = OptionalLong.of(bound);
  }

  public void setColliderBound(OptionalLong bound) {
    colliderBound = bound;
  }

  public QueryCounts counts(TestLog log) {
    return new QueryCounts(
        log.screenQueries(),
        proposedEdges,
        log.mainQueries(Stage.SKELETON),
        skeletonBound,
        log.mainQueries(Stage.POSSIBLE_D_SEP),
        log.mainQueries(Stage.COLLIDERS),
        colliderBound,
        log.undecided());
  }
}
