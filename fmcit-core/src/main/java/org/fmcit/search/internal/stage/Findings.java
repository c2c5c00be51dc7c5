package org.fmcit.search.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.fmcit.search.QueryCounts;
import org.fmcit.search.Stage;
import org.fmcit.search.internal.ask.TestLog;

/** What the stages have to report, besides the graph and the log. */
public final class Findings {
  private final List<String> warnings = new ArrayList<>();
  private long proposedEdges;
  private OptionalLong skeletonBound = OptionalLong.empty();
  private OptionalLong colliderBound = OptionalLong.of(0);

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
