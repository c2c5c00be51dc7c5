package org.fmcit.sim.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.check.CheckResult;
import org.fmcit.check.Claim;
import org.fmcit.check.DrawnGraph;
import org.fmcit.check.GraphCheck;
import org.fmcit.check.Verdict;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.search.Discovery;
import org.fmcit.search.SearchKind;
import org.junit.jupiter.api.Test;

/** The check of a graph where the test makes no error. */
class GraphCheckOracleTest {
  private static final int DRAWS = 150;
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

  private static Graph randomDag(Random random) {
    List<String> order = new ArrayList<>(NAMES);
    Collections.shuffle(order, random);
    Graph.Builder builder = Graph.builder(NAMES).directed(order.get(0), order.get(1));
    for (int to = 2; to < order.size(); to++) {
      for (int from = 0; from < to; from++) {
        if (random.nextDouble() < 0.3) {
          builder.directed(order.get(from), order.get(to));
        }
      }
    }
    return builder.build();
  }

  private static Graph graph(List<String> names, Stream<Edge> edges) {
    Graph.Builder builder = Graph.builder(names);
    edges.forEach(builder::add);
    return builder.build();
  }

  private static CheckResult check(Graph truth, DrawnGraph drawn, String... hidden) {
    DSeparationOracle oracle = DSeparationOracle.of(truth);
    return GraphCheck.withDefaults().withTest(oracle).run(oracle.data(hidden), drawn);
  }

  private static CheckResult check(Graph truth, Graph drawn) {
    return check(truth, DrawnGraph.of(drawn));
  }

  @Test
  void theTruthAndItsCpdagPassWithAClaimForEachPair() {
    Random random = new Random(1);
    for (int draw = 0; draw < DRAWS; draw++) {
      Graph truth = randomDag(random);
      for (Graph drawn : List.of(truth, truth.toCpdag())) {
        CheckResult result = check(truth, drawn);
        assertThat(result.claims(Verdict.OK)).as("%s", drawn).hasSize(28);
        assertThat(result.warnings()).isEmpty();
      }
    }
  }

  @Test
  void aRemovedEdgeComesFirstThoughAllPValuesAreZero() {
    Random random = new Random(2);
    int explained = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      Graph truth = randomDag(random);
      Edge removed = truth.edges().get(random.nextInt(truth.edges().size()));
      Graph drawn = graph(NAMES, truth.edges().stream().filter(edge -> !edge.equals(removed)));
      List<Claim> missing = check(truth, drawn).claims(Verdict.MISSING_EDGE);
      assertThat(missing.get(0).isAbout(removed.from(), removed.to()))
          .as("%s of%n%s%n%s", removed, truth, missing)
          .isTrue();
      explained += (int) missing.stream().filter(claim -> claim.explainedBy().isPresent()).count();
    }
    assertThat(explained).isGreaterThan(DRAWS / 2);
  }

  @Test
  void aFalseEdgeIsTheOnlyObjection() {
    Random random = new Random(3);
    for (int draw = 0; draw < DRAWS; draw++) {
      Graph truth = randomDag(random);
      Edge added = Edge.directed(NAMES.get(random.nextInt(4)), NAMES.get(4 + random.nextInt(4)));
      if (truth.isAdjacent(added.from(), added.to())) {
        continue;
      }
      Graph drawn = graph(NAMES, Stream.concat(truth.edges().stream(), Stream.of(added)));
      if (drawn.kind() == GraphKind.DAG) {
        assertThat(check(truth, drawn).objections())
            .singleElement()
            .matches(claim -> claim.isAbout(added.from(), added.to()))
            .returns(Verdict.UNSUPPORTED_EDGE, Claim::verdict);
      }
    }
  }

  @Test
  void aFalseSideOfAnUndirectedTriangleIsFoundWhicheverItIs() {
    List<String> names = List.of("a", "b", "c");
    Graph triangle =
        Graph.builder(names).undirected("a", "b").undirected("b", "c").undirected("a", "c").build();
    for (int middle = 0; middle < 3; middle++) {
      int left = (middle + 1) % 3;
      int right = (middle + 2) % 3;
      Graph chain = Graph.builder(names).directed(left, middle).directed(middle, right).build();
      assertThat(check(chain, triangle).objections())
          .singleElement()
          .matches(claim -> claim.isAbout(names.get(left), names.get(right)));
    }
  }

  @Test
  void withLatentNodesExactlyTheSeparablePairsAreClaimed() {
    Random random = new Random(4);
    for (int draw = 0; draw < DRAWS; draw++) {
      Graph truth = randomDag(random);
      CheckResult result =
          check(truth, DrawnGraph.of(truth).withLatent(List.of("g", "h")), "g", "h");
      assertThat(result.objections()).isEmpty();
      DSeparationOracle oracle = DSeparationOracle.of(truth);
      DataSet data = oracle.data("g", "h");
      FittedTest fitted = oracle.fit(data);
      for (int x = 0; x < 6; x++) {
        for (int y = 0; y < x; y++) {
          assertThat(
                  result
                      .claim(NAMES.get(x), NAMES.get(y))
                      .filter(c -> c.kind() == Claim.Kind.INDEPENDENT)
                      .isPresent())
              .isEqualTo(isSeparable(fitted, x, y));
        }
      }
    }
  }

  private static boolean isSeparable(FittedTest fitted, int x, int y) {
    return IntStream.range(0, 1 << 6)
        .mapToObj(
            mask -> IntStream.range(0, 6).filter(c -> (mask >> c & 1) == 1 && c != x && c != y))
        .anyMatch(given -> fitted.test(Query.of(x, y, given.toArray())).independentAt(0.5));
  }

  @Test
  void theTruePagPasses() {
    Random random = new Random(5);
    for (int draw = 0; draw < DRAWS; draw++) {
      Graph truth = randomDag(random);
      DSeparationOracle oracle = DSeparationOracle.of(truth);
      Graph pag =
          Discovery.withDefaults()
              .withSearch(SearchKind.FCI)
              .withTest(oracle)
              .run(oracle.data("g", "h"))
              .graph();
      CheckResult result = check(truth, DrawnGraph.of(pag), "g", "h");
      assertThat(result.claims(Verdict.OK)).as("%s", pag).hasSize(15);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void twoArrowheadsAreAHiddenCause() {
    List<String> names = List.of("a", "b", "c");
    Graph drawn = Graph.builder(names).directed("a", "b").add(1, Mark.ARROW, 2, Mark.ARROW).build();
    Graph confounded =
        Graph.builder(List.of("a", "b", "c", "u"))
            .directed("a", "b")
            .directed("u", "b")
            .directed("u", "c")
            .build();
    Graph chain = Graph.builder(names).directed("a", "b").directed("b", "c").build();
    assertThat(check(confounded, DrawnGraph.of(drawn), "u").claims(Verdict.OK)).hasSize(3);
    assertThat(check(chain, drawn).objections()).singleElement().matches(c -> c.isAbout("a", "c"));
  }

  @Test
  void selectionTiesItsCauses() {
    Graph truth =
        Graph.builder(List.of("a", "b", "c", "s"))
            .directed("a", "s")
            .directed("b", "s")
            .directed("c", "a")
            .build();
    CheckResult result = check(truth, DrawnGraph.of(truth).withSelection(List.of("s")), "s");
    assertThat(result.claim("a", "b")).isEmpty();
    assertThat(result.claim("b", "c").orElseThrow().given()).containsExactly("a");
  }

  @Test
  void aGraphThatNoDagFitsIsCheckedWithAWarning() {
    List<String> names = List.of("a", "b", "c", "d");
    Graph ring =
        graph(
            names,
            IntStream.range(0, 4)
                .mapToObj(i -> Edge.undirected(names.get(i), names.get((i + 1) % 4))));
    CheckResult result = check(Graph.builder(names).build(), ring);
    assertThat(result.warnings()).singleElement().asString().startsWith("No DAG fits");
    assertThat(result.claims()).hasSize(6);
  }
}
