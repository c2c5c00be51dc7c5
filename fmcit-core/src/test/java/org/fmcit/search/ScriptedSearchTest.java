package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fmcit.search.Scripted.alwaysDependent;
import static org.fmcit.search.Scripted.data;
import static org.fmcit.search.Scripted.noise;
import static org.fmcit.search.Scripted.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.ProgressListener;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.job.JobRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches whose test follows a script, however absurd. */
class ScriptedSearchTest {
  private static final Context CONTEXT = Context.withDefaults();

  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc", "fci"})
  void contradictoryAnswersGiveConflictsButNeverACycleOrAForbiddenArrow(String name) {
    Knowledge knowledge =
        Knowledge.builder()
            .tier(1, "X0", "X1")
            .tier(2, "X2", "X3")
            .forbid("X4", "X5")
            .forbid("X5", "X6")
            .forbid("X6", "X4")
            .require("X3", "X7")
            .require("X7", "X0")
            .build();
    Set<Conflict.Cause> causes = EnumSet.noneOf(Conflict.Cause.class);
    for (int seed = 0; seed < 200; seed++) {
      Knowledge used = seed % 8 < 4 ? Knowledge.none() : knowledge;
      DiscoveryResult result =
          search(name, noise(seed))
              .with("collider-rule", ColliderRule.values()[seed % 4])
              .with("selection-bias", seed % 3 == 0)
              .with("depth", 1)
              .withKnowledge(used)
              .run(data(9), CONTEXT);
      assertThat(result.graph().directedCycle()).isEmpty();
      assertThat(result.graph().edges())
          .noneMatch(edge -> edge.isDirected() && used.isForbidden(edge.from(), edge.to()))
          .containsAll(used.required());
      result.conflicts().forEach(conflict -> causes.add(conflict.cause()));
    }
    assertThat(causes).contains(Conflict.Cause.OPPOSITE_ARROW, Conflict.Cause.KNOWLEDGE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc", "fci"})
  void anArrowCannotRunAllTheWayRoundASquareWithoutColliders(String name) {
    Set<Query> independent = Set.of(Query.of(0, 2, 1, 3), Query.of(1, 3, 0, 2));
    Discovery square =
        search(
            name, new Scripted(query -> TestResult.of(1, independent.contains(query) ? 1 : 0, 20)));
    Edge side = square.run(data(4), CONTEXT).graph().edges().get(0);
    Knowledge start = Knowledge.builder().require(side.from(), side.to()).build();
    DiscoveryResult result = square.withKnowledge(start).run(data(4), CONTEXT);
    assertThat(result.graph().edges()).hasSize(4);
    assertThat(result.graph().directedCycle()).isEmpty();
    assertThat(result.conflicts()).extracting(Conflict::cause).contains(Conflict.Cause.CYCLE);
  }

  @Test
  void theLogAndTheEvidenceAgreeAtAnyThreadCount() {
    Discovery discovery = search("pc", noise(1));
    DiscoveryResult result = discovery.run(data(14), CONTEXT.withThreads(1));
    DiscoveryResult parallel = discovery.run(data(14), CONTEXT.withThreads(3));
    assertThat(parallel.graph()).isEqualTo(result.graph());
    assertThat(List.copyOf(parallel.tests())).isEqualTo(List.copyOf(result.tests()));
    assertThat(result.tests()).hasSize((int) result.queries().total());
    for (TestRecord asked : result.tests()) {
      Evidence evidence = result.evidence(asked.y(), asked.x());
      TestRecord closest = evidence.test().orElseThrow();
      assertThat(closest.independent())
          .isNotEqualTo(result.graph().isAdjacent(asked.x(), asked.y()));
      assertThat(closest.independent()).isEqualTo(evidence.verdict() == Evidence.Verdict.SEPARATED);
      if (asked.stage() == Stage.SKELETON) {
        assertThat(asked.result().pValue()).isLessThanOrEqualTo(closest.result().pValue());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranked", "stab", "tri", "none"})
  void gpcAnnouncesOnceAndKeepsToItsBudget(String guidance) {
    Scripted main = alwaysDependent();
    DiscoveryResult result =
        search("gpc", alwaysDependent())
            .withTest(main)
            .with("guidance", guidance)
            .with("budget", 3)
            .with("skeleton-only", true)
            .run(data(14), CONTEXT);
    assertThat(result.queries().screenEdges()).isEqualTo(91);
    assertThat(result.queries().skeleton()).isEqualTo(91 * (1 + 3 + 3));
    assertThat(result.queries().skeletonBound()).hasValue(91 * 3 * 3);
    assertThat(main.announced).hasSize(1).allMatch(queries -> queries.size() == 91 * 7);
    assertThat(result.graph().kind()).isEqualTo(GraphKind.SKELETON);
    assertThat(result.evidence("X0", "X1").test().orElseThrow().stage()).isEqualTo(Stage.SKELETON);
  }

  @Test
  void rankedGuidanceFindsTheOneSetThatTheScreenFavours() {
    Query wanted = Query.of(0, 1, 4, 7);
    Scripted screen = new Scripted(query -> TestResult.of(1, query.equals(wanted) ? 0.001 : 0, 20));
    Scripted main = new Scripted(query -> TestResult.of(1, query.equals(wanted) ? 1 : 0, 20));
    DiscoveryResult result =
        search("gpc", screen).withTest(main).with("budget", 1).run(data(9), CONTEXT);
    assertThat(result.graph().edges()).hasSize(35);
  }

  @Test
  void aHubIsTriedFirstAndCutsTheScreenShortWithAWarning() {
    int hub = 200;
    CiTest star =
        new Scripted(query -> TestResult.undecided(0)) {
          @Override
          public FittedTest fit(DataSet data, Context context) {
            return query ->
                TestResult.of(
                    query.x() == hub || query.y() == hub ? 9 : 5, query.isGiven(hub) ? 1 : 0, 20);
          }
        };
    DiscoveryResult result =
        search("gpc", star).with("skeleton-only", true).run(data(400), CONTEXT);
    assertThat(result.graph().edges()).hasSize(399);
    assertThat(result.queries().screen()).isLessThan(400 * 400 * 5);
    assertThat(result.settings().asMap())
        .containsEntry("screen-depth", "1")
        .containsEntry("depth", "2");
    assertThat(result.warnings()).singleElement().asString().contains("screen-depth was cut to 1");
  }

  @Test
  void possibleDSepTriesTheNeighboursThatTheBudgetLeftOut() {
    // The screen favours {2}, which takes GPC's whole budget, and only {3} separates.
    Scripted screen =
        new Scripted(query -> TestResult.of(1, query.equals(Query.of(0, 1, 2)) ? 0.001 : 0, 20));
    Scripted main =
        new Scripted(query -> TestResult.of(1, query.equals(Query.of(0, 1, 3)) ? 1 : 0, 20));
    DiscoveryResult result =
        search("fci", screen)
            .withTest(main)
            .with("fci-start", "gpc")
            .with("budget", 1)
            .run(data(4), CONTEXT);
    assertThat(result.graph().edges()).hasSize(5);
    assertThat(result.tests())
        .filteredOn(
            asked -> asked.stage() == Stage.SKELETON || asked.stage() == Stage.POSSIBLE_D_SEP)
        .extracting(asked -> List.of(asked.x(), asked.y(), asked.given()))
        .doesNotHaveDuplicates();
  }

  @Test
  void theRemovingSetStandsInWhereItsNodesAreNoLongerNeighbours() {
    // One level removes 0 - 2 by {3}, and all the edges of 3. Only 0 - 1 - 2 is left.
    Set<Query> independent =
        Set.of(Query.of(0, 2, 3), Query.of(0, 3, 1), Query.of(2, 3, 1), Query.of(1, 3, 0));
    Scripted test =
        new Scripted(query -> TestResult.of(1, independent.contains(query) ? 1 : 0, 20));
    DiscoveryResult result = search("pc", test).run(data(4), CONTEXT);
    assertThat(result.graph().edges()).hasSize(2).allMatch(Edge::isDirected);
    assertThat(result.directions())
        .extracting(Direction::basis)
        .containsOnly(Direction.Basis.COLLIDER);
  }

  @Test
  void theScreensSetStandsInOnlyIfTheMainTestHasNotRejectedIt() {
    Scripted screen =
        new Scripted(query -> TestResult.of(1, query.equals(Query.of(0, 2)) ? 0.5 : 0, 20));
    Discovery gpc = search("gpc", screen).withTest(alwaysDependent());
    assertThat(gpc.with("collider-budget", -1).run(data(3), CONTEXT).ambiguousTriples()).hasSize(1);
    assertThat(gpc.with("collider-budget", 0).run(data(3), CONTEXT).directions()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "gpc"})
  void contradictoryAnswersStillGiveADagThatKeepsTheArrows(String name) {
    for (int seed = 0; seed < 40; seed++) {
      DiscoveryResult result =
          search(name, noise(seed)).withDepth(1).withDag(true).run(data(9), CONTEXT);
      List<Edge> found = result.equivalenceClass().edges();
      assertThat(result.graph().kind()).isEqualTo(GraphKind.DAG);
      assertThat(result.graph().edges()).hasSameSizeAs(found).hasSameSizeAs(result.directions());
      for (Direction direction : result.directions()) {
        Edge arrow = Edge.directed(direction.from(), direction.to());
        assertThat(result.graph().edges()).contains(arrow);
        assertThat(direction.basis() == Direction.Basis.ARBITRARY)
            .isNotEqualTo(found.contains(arrow));
      }
    }
  }

  @Test
  void anInterruptStopsASearch() {
    Thread caller = Thread.currentThread();
    AtomicInteger asked = new AtomicInteger();
    Scripted interrupting =
        new Scripted(
            query -> {
              if (asked.incrementAndGet() == 500) {
                caller.interrupt();
              }
              return TestResult.of(9, 0, 20);
            });
    try {
      assertThatThrownBy(() -> search("pc", interrupting).run(data(12), CONTEXT.withThreads(1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(asked).hasValue(500);
  }

  @Test
  void colliderQueriesKeepToTheirBudget() {
    QueryCounts counts =
        search("gpc", noise(2))
            .with("screen-alpha", 0.01)
            .with("collider-budget", 2)
            .run(data(12), CONTEXT)
            .queries();
    assertThat(counts.colliders())
        .isPositive()
        .isLessThanOrEqualTo(counts.colliderBound().orElseThrow());
  }

  @Test
  void onlyATestThatAsksForItSeesBothVisits() {
    Scripted twice =
        new Scripted(query -> TestResult.of(9, 0, 20)) {
          @Override
          public boolean isAskedBothWays() {
            return true;
          }
        };
    // Each of the 10 pairs has 8 sets of the other three columns.
    assertThat(search("pc", alwaysDependent()).run(data(5), CONTEXT).tests()).hasSize(80);
    assertThat(search("pc", twice).run(data(5), CONTEXT).tests()).hasSize(160);
  }

  @Test
  void anUndecidedQueryRemovesNoEdgeAndIsReported() {
    DiscoveryResult result =
        search("gpc", new Scripted(query -> TestResult.undecided(3))).run(data(4), CONTEXT);
    assertThat(result.graph().edges()).hasSize(6).noneMatch(Edge::isDirected);
    assertThat(result.warnings()).singleElement().asString().contains("too few complete rows");
  }

  @Test
  void aSearchCanBeCancelled() {
    ProgressListener cancelled =
        new ProgressListener() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> search("pc", noise(1)).run(data(5), CONTEXT.withListener(cancelled)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void subsamplesRepeatNoRowAndStoredReplicatesAreNotRun() {
    List<Long> distinctRows = new ArrayList<>();
    CiTest counting =
        new Scripted(query -> TestResult.of(9, 0, 20)) {
          @Override
          public FittedTest fitComplete(DataSet data, Context context) {
            distinctRows.add(
                IntStream.range(0, data.rowCount())
                    .mapToDouble(data.column(0)::get)
                    .distinct()
                    .count());
            return super.fitComplete(data, context);
          }
        };
    Graph stored = Graph.builder(data(2).names()).directed("X1", "X0").build();
    List<Integer> added = new ArrayList<>();
    ReplicateStore store =
        new ReplicateStore() {
          @Override
          public Optional<Graph> find(int index) {
            return index == 2 ? Optional.of(stored) : Optional.empty();
          }

          @Override
          public void add(int index, Graph graph) {
            added.add(index);
          }
        };
    Stability stability =
        search("pc", counting)
            .with("bootstrap", 4)
            .run(data(2), CONTEXT.withThreads(1), store, JobRunner.local())
            .stability()
            .orElseThrow();
    assertThat(added).containsExactly(0, 1, 3);
    assertThat(distinctRows).containsExactly(20L, 16L, 16L, 16L);
    assertThat(stability.adjacency("X1", "X0")).isEqualTo(1);
    assertThat(stability.shares("X0", "X1"))
        .hasSize(2)
        .containsEntry(Edge.undirected("X0", "X1"), 0.75)
        .containsEntry(Edge.directed("X1", "X0"), 0.25);
  }
}
