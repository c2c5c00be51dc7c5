package org.fmcit.search;

import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;

/**
 * A graph with all that is needed to question it. Results are immutable, and only searches make
 * them.
 */
public interface DiscoveryResult {
  /** The CPDAG, PAG or skeleton, with its nodes in the order of the data's columns. */
  Graph graph();

  /** The search's settings with each {@code auto} replaced by the value that was used. */
  Settings settings();

  /** The main test. */
  CiTest test();

  /** The screening test, if the search used one. */
  Optional<CiTest> screen();

  Knowledge knowledge();

  /** Why two columns are adjacent or not. */
  Evidence evidence(String x, String y);

  /**
   * The queries in a fixed order. The list may have millions of entries and makes each on demand,
   * so iterate over it rather than copy it.
   */
  List<TestRecord> tests();

  /** The orientations that the tests called for and that were not made. */
  List<Conflict> conflicts();

  /** The triples that the tests showed neither to be colliders nor not to be. */
  List<Triple> ambiguousTriples();

  QueryCounts queries();

  /** Sentences that the user should read, such as a limit that cut the search short. */
  List<String> warnings();

  /** The outcome of the bootstrap, if there was one. */
  Optional<Stability> stability();

  /** The same result with replicates that were run elsewhere. */
  DiscoveryResult withStability(Stability stability);
}
