package org.fmcit.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fmcit.CiTest;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;

/**
 * A graph with all that is needed to question it. Results are immutable, and only searches make
 * them.
 */
public interface DiscoveryResult {
  /**
   * The CPDAG, PAG or skeleton, or under the setting {@code dag} a DAG, with its nodes in the order
   * of the data's columns.
   */
  Graph graph();

  /** The graph without its leans and arbitrary arrows: the same, unless {@code dag} is set. */
  default Graph equivalenceClass() {
    return graph();
  }

  /** What each arrow and each lean rests on, in the order of the graph's edges. */
  default List<Direction> directions() {
    return List.of();
  }

  /**
   * What the direction between two columns rests on; empty if they have neither arrow nor lean.
   *
   * @throws InputException if a name is not a column
   */
  default Optional<Direction> direction(String a, String b) {
    return Optional.empty();
  }

  /** The directions that the score prefers for edges that the independences leave undirected. */
  default List<Direction> leans() {
    return directions().stream()
        .filter(direction -> direction.basis() == Direction.Basis.LEAN)
        .toList();
  }

  /**
   * Why the arrowheads between two columns are not firm; empty if they are, or if there are none. A
   * lean or an arbitrary direction is told by {@link #direction}.
   *
   * @throws InputException if a name is not a column
   */
  default List<Doubt> doubts(String a, String b) {
    return List.of();
  }

  /**
   * The strength and shape of the edge between two columns, given the child's other parents. The
   * child is the end that the marks or a lean point at; if they point at neither, it is the end
   * that gives the greater strength. All edges are measured on the first call.
   *
   * @return empty if there is no edge, or too few rows are complete
   * @throws InputException if a name is not a column
   */
  default Optional<Strength> strength(String a, String b) {
    return Optional.empty();
  }

  /** The {@link #strength} of each edge that has one, in the order of the graph's edges. */
  default List<Strength> strengths() {
    return graph().edges().stream()
        .flatMap(edge -> strength(edge.from(), edge.to()).stream())
        .toList();
  }

  /** The search's settings with each {@code auto} replaced by the value that was used. */
  Settings settings();

  /** The main test. */
  CiTest test();

  /** The screening test, if the search used one. */
  Optional<CiTest> screen();

  Knowledge knowledge();

  /**
   * Why two columns are adjacent or not.
   *
   * @throws InputException if a name is not a column, or the two are the same
   */
  Evidence evidence(String x, String y);

  /**
   * The same in a sentence.
   *
   * @throws InputException if a name is not a column, or the two are the same
   */
  default String reason(String x, String y) {
    return Reasons.of(evidence(x, y), gain(x, y));
  }

  /**
   * What an edge adds to the order search's score, in units of log-likelihood; empty unless the
   * score proposed it. The main test may have removed it since.
   *
   * @throws InputException if a name is not a column
   */
  default OptionalDouble gain(String x, String y) {
    return OptionalDouble.empty();
  }

  /**
   * The main test's queries about pairs that the order search left without an edge, and that both
   * tests find strongly dependent given the parents of the later column.
   */
  default List<TestRecord> unexplained() {
    return List.of();
  }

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

  /** Sentences that the user should read: about the data, from the tests and from the search. */
  List<String> warnings();

  /** The outcome of the bootstrap, if there was one. */
  Optional<Stability> stability();

  /** The same result with replicates that were run elsewhere. */
  DiscoveryResult withStability(Stability stability);
}
