package org.fmcit.sim.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.search.Conflict;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Evidence;
import org.fmcit.search.Knowledge;
import org.fmcit.search.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PcOracleTest {
  private static final Context CONTEXT = Context.withDefaults().withThreads(1);

  private static DiscoveryResult run(Discovery discovery, Graph dag) {
    return discovery.run(DSeparationOracle.of(dag).data(), CONTEXT);
  }

  @Test
  void theOracleOpensAColliderThroughItsDescendant() {
    DSeparationOracle oracle = DSeparationOracle.of(Dags.of("AC BC CD"));
    DataSet data = oracle.data();
    FittedTest fitted = oracle.fit(data);
    assertThat(fitted.test(data.query("A", "B")).pValue()).isOne();
    assertThat(fitted.test(data.query("A", "B", "D")).pValue()).isZero();
    assertThat(fitted.test(data.query("A", "D")).pValue()).isZero();
    assertThat(fitted.test(data.query("A", "D", "C")).pValue()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sepset", "conservative", "majority", "max-p"})
  void pcAndGpcRecoverTheCpdag(String rule) {
    for (int seed = 0; seed < 300; seed++) {
      Graph dag = Dags.random(4 + seed % 7, seed);
      Discovery pc = Dags.search("pc", dag).with("collider-rule", rule);
      Discovery gpc = pc.with("search", "gpc").with("depth", -1).with("collider-budget", seed % 3);
      for (Discovery discovery : seed % 4 == 0 ? List.of(pc, gpc) : List.of(pc)) {
        DiscoveryResult result = run(discovery, dag);
        assertThat(result.graph()).as("seed %d", seed).isEqualTo(dag.toCpdag());
        assertThat(result.conflicts()).isEmpty();
        assertThat(result.ambiguousTriples()).isEmpty();
      }
    }
  }

  @Test
  void theDagIsEquivalentToTheTruthAndEveryArrowHasItsReason() {
    for (int seed = 0; seed < 300; seed++) {
      Graph dag = Dags.random(4 + seed % 7, seed);
      DiscoveryResult result = run(Dags.search("pc", dag).withDag(true), dag);
      assertThat(result.graph().toCpdag()).as("seed %d", seed).isEqualTo(dag.toCpdag());
      assertThat(result.equivalenceClass()).isEqualTo(dag.toCpdag());
      assertThat(result.directions()).hasSameSizeAs(dag.edges());
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void trueKnowledgeAddsOnlyTrueArrows() {
    for (int seed = 0; seed < 200; seed++) {
      Graph dag = Dags.random(7, seed);
      Knowledge.Builder knowledge = Knowledge.builder().tier(1, "X1").tier(2, "X3", "X4");
      dag.edges().stream()
          .skip(3)
          .limit(1)
          .forEach(edge -> knowledge.require(edge.from(), edge.to()));
      DiscoveryResult result = run(Dags.search("pc", dag).withKnowledge(knowledge.build()), dag);
      assertThat(result.graph().edges()).hasSameSizeAs(dag.edges());
      assertThat(dag.edges())
          .containsAll(result.graph().edges().stream().filter(Edge::isDirected).toList());
      assertThat(result.conflicts()).isEmpty();
    }
  }

  @Test
  void meeksFourthRuleFollowsFromKnowledge() {
    Graph dag = Dags.of("AB AC AE CE EB");
    Knowledge knowledge = Knowledge.builder().require("C", "E").build();
    Graph found = run(Dags.search("pc", dag).withKnowledge(knowledge), dag).graph();
    assertThat(found).hasToString("A --> B\nA --- C\nA --- E\nE --> B\nC --> E");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc", "fci"})
  void aRequiredEdgeJoinsIndependentColumnsUntested(String search) {
    Graph dag = Dags.of("AB CD");
    Knowledge knowledge = Knowledge.builder().require("D", "A").build();
    DiscoveryResult result = run(Dags.search(search, dag).withKnowledge(knowledge), dag);
    assertThat(result.graph().edges()).contains(Edge.directed("D", "A"));
    assertThat(result.evidence("A", "D").verdict()).isEqualTo(Evidence.Verdict.REQUIRED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc"})
  void tiersOverruleAColliderAndTheConflictIsReported(String search) {
    Graph dag = Dags.of("XY ZY");
    Knowledge knowledge = Knowledge.builder().tier(1, "Y").tier(2, "X", "Z").build();
    DiscoveryResult result = run(Dags.search(search, dag).withKnowledge(knowledge), dag);
    assertThat(result.graph()).hasToString("Y --> X\nY --> Z");
    assertThat(result.conflicts())
        .extracting(Conflict::cause)
        .containsExactly(Conflict.Cause.KNOWLEDGE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sepset", "conservative", "majority", "max-p"})
  void aForbiddenPairInventsNoColliderHidesNoneAndCostsNoSkeletonTest(String rule) {
    Knowledge knowledge = Knowledge.builder().forbidAdjacency("X", "Z").build();
    for (String search : List.of("pc", "gpc", "fci")) {
      for (Graph dag : List.of(Dags.of("XY YZ"), Dags.of("XY ZY"))) {
        Discovery discovery = Dags.search(search, dag).with("collider-rule", rule);
        DiscoveryResult result = run(discovery.withKnowledge(knowledge), dag);
        assertThat(result.graph()).isEqualTo(run(discovery, dag).graph());
        assertThat(result.evidence("X", "Z").verdict()).isEqualTo(Evidence.Verdict.FORBIDDEN);
        assertThat(result.tests())
            .filteredOn(asked -> !asked.x().equals("Y") && !asked.y().equals("Y"))
            .allMatch(asked -> asked.stage() == Stage.COLLIDERS || asked.stage() == Stage.GUIDANCE);
      }
    }
  }
}
