package org.fmcit.sim.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Stage;
import org.fmcit.search.TestRecord;
import org.fmcit.sim.score.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FciOracleTest {
  private static final Context CONTEXT = Context.withDefaults().withThreads(1);

  /** Lower-case nodes are hidden. */
  private static DiscoveryResult run(Discovery discovery, Graph dag) {
    String[] hidden =
        dag.names().stream().filter(name -> name.matches("[a-z]")).toArray(String[]::new);
    return discovery.run(DSeparationOracle.of(dag).data(hidden), CONTEXT);
  }

  private static List<String> pag(String arrows) {
    Graph dag = Dags.of(arrows);
    Graph found = run(Dags.search("fci", dag), dag).graph();
    assertThat(Scores.of(found, dag).cpdagShd()).isZero();
    return found.edges().stream().map(Edge::toString).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sepset", "conservative", "majority", "max-p"})
  void adjacenciesAndMarksAgreeWithTheTruth(String rule) {
    int bidirected = 0;
    for (int seed = 0; seed < 250; seed++) {
      Graph dag = Dags.random(8 + seed % 4, seed);
      DataSet observed = DSeparationOracle.of(dag).data("X0", "X1", "X" + (2 + seed % 4));
      DiscoveryResult result =
          Dags.search("fci", dag)
              .with("collider-rule", rule)
              .with("d-sep-depth", -1)
              .with("d-sep-budget", -1)
              .run(observed, CONTEXT);
      assertAgrees(result.graph(), dag);
      assertThat(Scores.of(result.graph(), dag).cpdagShd()).as("%s", dag).isZero();
      assertThat(result.conflicts()).isEmpty();
      assertThat(result.ambiguousTriples()).isEmpty();
      bidirected += result.graph().toString().contains("<->") ? 1 : 0;
    }
    assertThat(bidirected).isGreaterThan(10);
  }

  /** Two nodes can be separated at all only if their observed ancestors separate them. */
  private static void assertAgrees(Graph pag, Graph dag) {
    DSeparationOracle oracle = DSeparationOracle.of(dag);
    FittedTest truth = oracle.fit(oracle.data(), CONTEXT);
    for (int a = 0; a < pag.nodeCount(); a++) {
      for (int b = 0; b < pag.nodeCount(); b++) {
        int x = dag.indexOf(pag.names().get(a));
        int y = dag.indexOf(pag.names().get(b));
        int[] given =
            Dags.ancestors(dag, x, y).stream()
                .filter(
                    node -> node != x && node != y && pag.names().contains(dag.names().get(node)))
                .toArray();
        boolean adjacent = x != y && truth.test(Query.of(x, y, given)).pValue() == 0;
        assertThat(pag.isAdjacent(a, b)).isEqualTo(adjacent);
        if (adjacent && pag.mark(b, a) != Mark.CIRCLE) {
          assertThat(pag.mark(b, a) == Mark.TAIL).isEqualTo(Dags.ancestors(dag, y).get(x));
        }
      }
    }
  }

  @Test
  void aDiscriminatingPathSettlesItsLastTriple() {
    assertThat(pag("EA uA uB AC BC")).contains("B --> C", "A --> C", "B o-> A");
    assertThat(pag("EA uA uB AC vB vC")).contains("A <-> B", "B <-> C", "A --> C");
    assertThat(pag("EF wF wA FC uA uB AC vB vC")).contains("A <-> B", "B <-> C");
  }

  @Test
  void uncoveredPathsAddTails() {
    assertThat(pag("AB AC BD CD")).containsExactly("A o-o B", "A o-o C", "B --> D", "C --> D");
    assertThat(pag("AB AC BD CD AD")).contains("A o-> D");
    assertThat(pag("AB AC BD CD AD EB FC")).contains("A --> D");
  }

  /** Only {B, D, F} separates A and E, and F is adjacent to neither. */
  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc"})
  void possibleDSepRemovesAnEdgeThatPcKeeps(String start) {
    Graph dag = Dags.of("uA uB vD vE BE DA FB FD");
    assertThat(run(Dags.search("pc", dag), dag).graph().isAdjacent("A", "E")).isTrue();
    DiscoveryResult result = run(Dags.search("fci", dag).with("fci-start", start), dag);
    TestRecord removal = result.evidence("A", "E").test().orElseThrow();
    assertThat(removal.stage()).isEqualTo(Stage.POSSIBLE_D_SEP);
    assertThat(removal.given()).containsExactlyInAnyOrder("B", "D", "F");
    assertAgrees(result.graph(), dag);
    assertThat(run(Dags.search("fci", dag).with("d-sep-depth", 2), dag).warnings())
        .singleElement()
        .asString()
        .contains("d-sep-depth 2");
  }

  @Test
  void selectionExplainsACycleWithoutColliders() {
    Graph dag = Dags.of("As Bs Bt Ct Cu Du Dv Av AE");
    DSeparationOracle oracle = DSeparationOracle.of(dag);
    FittedTest truth = oracle.fit(oracle.data(), CONTEXT);
    CiTest selected =
        new CiTest() {
          @Override
          public String name() {
            return "selected";
          }

          @Override
          public FittedTest fitComplete(DataSet data, Context context) {
            int[] nodes = data.names().stream().mapToInt(dag::indexOf).toArray();
            return query -> {
              Query own = query.map(nodes);
              IntStream given = IntStream.concat(IntStream.of(own.given()), IntStream.range(5, 9));
              return truth.test(Query.of(own.x(), own.y(), given.toArray()));
            };
          }
        };
    Discovery fci = Dags.search("fci", dag).withTest(selected);
    assertThat(run(fci, dag).graph().edges()).extracting(Edge::symbol).containsOnly("o-o");
    assertThat(run(fci.with("selection-bias", true), dag).graph())
        .hasToString("A --- B\nA --- D\nA --o E\nB --- C\nC --- D");
  }
}
