package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.search.Direction.Basis;
import org.junit.jupiter.api.Test;

/** The order search from the table to the result. */
class OrderStagesTest {
  private static final Context CONTEXT = Context.withDefaults();
  private static final Discovery QUICK =
      Discovery.withDefaults().withTest(BasisTest.withDefaults());

  /** A main test that answers by the columns' names and the number of rows. */
  private record Judge(BiFunction<List<String>, Integer, Double> pValue) implements CiTest {
    @Override
    public String name() {
      return "judge";
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return query -> {
        List<String> names = Arrays.stream(query.columns()).mapToObj(data.names()::get).toList();
        return TestResult.of(1, pValue.apply(names, data.rowCount()), data.rowCount());
      };
    }
  }

  private static DataSet chain(int count, long seed) {
    Rows rows = new Rows(count, seed);
    double[] a = rows.number("a", row -> rows.noise());
    double[] b = rows.number("b", row -> 0.8 * a[row] + rows.noise());
    double[] c = rows.number("c", row -> 0.8 * b[row] + rows.noise());
    rows.number("d", row -> 0.8 * c[row] + rows.noise());
    return rows.data();
  }

  /**
   * Each column is a curved function of some earlier ones; a twentieth of two columns is missing.
   */
  private static DataSet randomTable(int columns, long seed) {
    Rows rows = new Rows(400, seed);
    List<double[]> earlier = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      List<double[]> parents = earlier.stream().filter(unused -> rows.uniform() < 0.3).toList();
      double[] values =
          rows.draw(
              row ->
                  parents.stream().mapToDouble(p -> 1.5 * Math.sin(p[row])).sum() + rows.noise());
      earlier.add(values);
      if (column % 4 == 3) {
        rows.flag("X" + column, row -> values[row] > 0);
      } else {
        double missing = column < 2 ? 0.05 : 0;
        rows.number("X" + column, row -> rows.uniform() < missing ? Double.NaN : values[row]);
      }
    }
    return rows.data();
  }

  @Test
  void aLinearGaussianChainStaysUndirectedAndHasNoLeans() {
    for (int seed = 0; seed < 3; seed++) {
      DiscoveryResult result = Discovery.withDefaults().withDag(true).run(chain(1000, seed));
      assertThat(result.equivalenceClass().edges())
          .containsExactly(
              Edge.undirected("a", "b"), Edge.undirected("b", "c"), Edge.undirected("c", "d"));
      assertThat(result.graph().toCpdag()).isEqualTo(result.equivalenceClass());
      assertThat(result.directions())
          .hasSize(3)
          .extracting(Direction::basis)
          .containsOnly(Basis.ARBITRARY);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void aCurvedCauseLeansButGetsNoArrow() {
    Rows rows = new Rows(1000, 1);
    double[] cause = rows.number("cause", row -> rows.noise());
    rows.number("effect", row -> cause[row] * cause[row] + 0.5 * rows.noise());
    DiscoveryResult result = QUICK.run(rows.data());
    assertThat(result.graph().edges()).containsExactly(Edge.undirected("cause", "effect"));
    assertThat(result.leans()).singleElement().extracting(Direction::from).isEqualTo("cause");
    assertThat(result.leans().get(0).margin().orElseThrow()).isGreaterThan(100);
    assertThat(QUICK.withDag(true).run(rows.data()).graph().edges())
        .containsExactly(Edge.directed("cause", "effect"));
  }

  @Test
  void relatedCategoriesWithRareLevelsExplainNoIdleNumber() {
    // On these seeds a noise of fixed size gives gains near 4,000.
    for (int seed : new int[] {15, 16, 24}) {
      Random random = new Random(seed);
      int[] wide = random.doubles(700).mapToInt(u -> (int) (9 * Math.pow(u, 12))).toArray();
      int[] narrow = Arrays.stream(wide).map(k -> k < 7 ? random.nextInt(60) / 59 : 2).toArray();
      double[] values =
          Arrays.stream(wide).mapToDouble(k -> k % 2 + random.nextGaussian()).toArray();
      List<String> levels = IntStream.range(0, 9).mapToObj(k -> "level " + k).toList();
      DataSet data =
          DataSet.of(
              Column.categorical("wide", wide, levels),
              Column.categorical("narrow", narrow, levels),
              Column.numeric("value", values));
      DiscoveryResult result = Discovery.withDefaults().with("confirm", false).run(data);
      // A shift of one deviation in a fifth of the rows is worth about 50.
      assertThat(result.gain("wide", "value").orElse(0)).isLessThan(150);
      assertThat(result.gain("narrow", "value").orElse(0)).isLessThan(150);
    }
  }

  @Test
  void aColumnAndItsLogarithmGetNoLean() {
    Rows rows = new Rows(1000, 1);
    double[] income = rows.number("income", row -> Math.exp(rows.noise()));
    rows.number("log", row -> Math.log(income[row]));
    DiscoveryResult result = Discovery.withDefaults().run(rows.data());
    assertThat(result.graph().edges()).hasSize(1);
    assertThat(result.leans()).isEmpty();
  }

  @Test
  void aFollowUpQuestionInventsNoEdges() {
    for (int seed = 0; seed < 3; seed++) {
      Rows rows = new Rows(1000, seed);
      double[] age = rows.number("age", row -> rows.noise());
      double[] smoker = rows.number("smoker", row -> rows.noise() > 0 ? 1 : 0);
      double[] dose = rows.draw(row -> smoker[row] * Math.exp(0.4 * rows.noise()));
      rows.number("dose", row -> smoker[row] > 0 ? dose[row] : Double.NaN);
      rows.number("lung", row -> -0.4 * age[row] - smoker[row] - dose[row] + 0.5 * rows.noise());
      assertThat(Discovery.withDefaults().run(rows.data()).graph().edges())
          .containsExactlyInAnyOrder(
              Edge.directed("age", "lung"),
              Edge.directed("smoker", "lung"),
              Edge.directed("dose", "lung"));
    }
  }

  @Test
  void independentColumnsGetAtMostOneEdgeOnAverage() {
    int edges = 0;
    int runs = 5;
    for (int seed = 0; seed < runs; seed++) {
      Rows rows = new Rows(1000, seed);
      IntStream.range(0, 50).forEach(column -> rows.number("X" + column, row -> rows.noise()));
      edges += Discovery.withDefaults().run(rows.data()).graph().edges().size();
    }
    assertThat(edges).isLessThanOrEqualTo(runs);
  }

  @Test
  void theGraphIsAValidCpdagThatObeysTheKnowledge() {
    Knowledge knowledge =
        Knowledge.builder()
            .tier(1, "X5", "X6")
            .tier(2, "X0", "X1")
            .require("X7", "X2")
            .forbid("X3", "X4")
            .forbidAdjacency("X0", "X2")
            .build();
    for (int seed = 0; seed < 8; seed++) {
      DataSet data = randomTable(8, seed);
      DiscoveryResult free = QUICK.withDag(true).run(data);
      assertThat(free.equivalenceClass()).isEqualTo(free.graph().toCpdag());
      DiscoveryResult bound = QUICK.withDag(true).withKnowledge(knowledge).run(data);
      List<Edge> arrows =
          bound.equivalenceClass().edges().stream().filter(Edge::isDirected).toList();
      assertThat(arrows)
          .containsAll(knowledge.required())
          .containsAll(bound.graph().toCpdag().edges().stream().filter(Edge::isDirected).toList());
      assertThat(bound.graph().edges())
          .hasSameSizeAs(bound.equivalenceClass().edges())
          .containsAll(arrows)
          .noneMatch(edge -> knowledge.isForbidden(edge.from(), edge.to()));
      assertThat(bound.conflicts()).isEmpty();
      assertThat(bound.directions()).hasSameSizeAs(bound.graph().edges());
      assertThat(bound.evidence("X0", "X2").verdict()).isEqualTo(Evidence.Verdict.FORBIDDEN);
    }
  }

  @Test
  void threadsAndTheOrderOfColumnsChangeNothing() {
    DataSet data = randomTable(10, 11);
    Discovery search = QUICK.withDag(true).withBootstrap(2);
    DiscoveryResult first = search.run(data, CONTEXT.withThreads(1));
    DiscoveryResult second =
        search.run(data.selectColumns(7, 2, 9, 0, 4, 1, 8, 3, 6, 5), CONTEXT.withThreads(2));
    assertThat(second.graph()).isEqualTo(first.graph());
    assertThat(second.directions())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(first.directions());
    assertThat(List.copyOf(second.tests())).isEqualTo(List.copyOf(first.tests()));
    assertThat(second.stability().orElseThrow().shares())
        .isEqualTo(first.stability().orElseThrow().shares());
  }

  @Test
  void everyPairHasItsEvidence() {
    DataSet data = randomTable(10, 12);
    DiscoveryResult result = QUICK.run(data);
    for (String x : data.names()) {
      for (String y : data.names().subList(0, data.indexOf(x))) {
        TestRecord query = result.evidence(x, y).test().orElseThrow();
        assertThat(List.of(query.x(), query.y())).containsExactlyInAnyOrder(x, y);
        assertThat(query.stage())
            .isEqualTo(result.gain(x, y).isPresent() ? Stage.SKELETON : Stage.SCREEN);
        if (result.graph().isAdjacent(x, y)) {
          assertThat(query.independent()).isFalse();
          assertThat(result.reason(x, y)).contains("raises the score", "finds a dependence");
        }
      }
    }
  }

  @Test
  void ofTwoParentsThatHideEachOtherTheStrongerStays() {
    Rows rows = new Rows(1000, 2);
    double[] strong = rows.number("strong", row -> rows.noise());
    double[] weak = rows.number("weak", row -> rows.noise());
    rows.number("child", row -> 2 * strong[row] + weak[row] + rows.noise());
    Discovery search = QUICK.withTest(new Judge((names, count) -> names.size() > 2 ? 0.5 : 0));
    DiscoveryResult result = search.run(rows.data());
    assertThat(result.graph().edges()).containsExactly(Edge.undirected("strong", "child"));
    assertThat(result.evidence("weak", "child").test().orElseThrow().given())
        .containsExactly("strong");
    DiscoveryResult unconfirmed = search.with("confirm", false).run(rows.data());
    assertThat(unconfirmed.graph().edges()).hasSize(2).allMatch(Edge::isDirected);
    assertThat(unconfirmed.queries().skeleton()).isZero();
  }

  @Test
  void anEdgeThatFailsGivenSomeParentsIsAskedAboutGivenAll() {
    Rows rows = new Rows(1000, 2);
    double[] a = rows.number("a", row -> rows.noise());
    double[] b = rows.number("b", row -> rows.noise());
    double[] c = rows.number("c", row -> rows.noise());
    rows.number("child", row -> a[row] + b[row] + c[row] + rows.noise());
    DiscoveryResult result =
        QUICK
            .withTest(new Judge((names, count) -> names.size() < 4 ? 0.5 : 0))
            .with("confirm-conditions", 1)
            .run(rows.data());
    assertThat(result.graph().edges()).hasSize(3);
    assertThat(result.evidence("a", "child").test().orElseThrow().given())
        .containsExactlyInAnyOrder("b", "c");
  }

  @Test
  void moreRowsAreUsedOnlyWhereTheAnswerIsInDoubt() {
    Judge judge =
        new Judge(
            (names, count) ->
                names.contains("a")
                    ? 1e-9
                    : names.contains("d") ? 0.9 : count < 5000 ? 0.02 : 0.001);
    DiscoveryResult result =
        QUICK
            .withTest(judge)
            .withAlpha(0.01)
            .with("confirm-rows", 250)
            .with("score-rows", 1000)
            .run(chain(5000, 1));
    assertThat(result.graph().edges())
        .containsExactly(Edge.undirected("a", "b"), Edge.undirected("b", "c"));
    assertThat(Stream.of("ab", "bc", "cd"))
        .map(
            pair ->
                result
                    .evidence(pair.substring(0, 1), pair.substring(1))
                    .test()
                    .orElseThrow()
                    .result()
                    .rows())
        .containsExactly(250, 5000, 1000);
    double spent =
        result.tests().stream()
            .filter(
                asked ->
                    asked.stage() == Stage.SKELETON
                        && Set.of(asked.x(), asked.y()).equals(Set.of("b", "c")))
            .mapToDouble(TestRecord::alpha)
            .sum();
    assertThat(spent).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aLongTableKeepsItsGraphAndIsConfirmedOnFewRows() {
    Rows rows = new Rows(100_000, 5);
    double[] a = rows.number("a", row -> rows.noise());
    double[] b = rows.number("b", row -> rows.noise());
    double[] c = rows.number("c", row -> 2 * Math.tanh(a[row]) + Math.abs(b[row]) + rows.noise());
    rows.number("d", row -> 2 * Math.sin(c[row]) + rows.noise());
    rows.number("e", row -> Math.exp(0.5 * c[row] + 0.5 * rows.noise()));
    for (int count : new int[] {10_000, 100_000}) {
      DiscoveryResult result =
          Discovery.withDefaults().run(rows.data().selectRows(IntStream.range(0, count).toArray()));
      assertThat(result.graph().edges())
          .extracting(Edge::toString)
          .containsExactly("a --> c", "b --> c", "c --> d", "c --> e");
      assertThat(result.graph().edges())
          .allMatch(
              edge ->
                  result.evidence(edge.from(), edge.to()).test().orElseThrow().result().rows()
                      < 10_000);
    }
  }

  @Test
  void aDependenceThatTheGraphLacksIsNamedAndNotDrawn() {
    Rows rows = new Rows(1000, 3);
    double[] a = rows.number("a", row -> rows.noise());
    rows.number("b", row -> 0.4 * a[row] + rows.noise());
    DiscoveryResult result = QUICK.with("penalty", 100).run(rows.data());
    assertThat(result.graph().edges()).isEmpty();
    assertThat(result.unexplained()).hasSize(1);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("does not explain", "'a'", "'b'");
  }

  @Test
  void fciFromTheOrderSearchFindsAHiddenCause() {
    Rows rows = new Rows(3000, 4);
    double[] hidden = rows.draw(row -> rows.noise());
    double[] a = rows.number("a", row -> rows.noise());
    double[] d = rows.number("d", row -> rows.noise());
    rows.number("b", row -> a[row] + hidden[row] + rows.noise());
    rows.number("c", row -> d[row] + hidden[row] + rows.noise());
    Graph pag =
        QUICK
            .withSearch(SearchKind.FCI)
            .with("fci-start", "order")
            .withAlpha(0.01)
            .run(rows.data())
            .graph();
    assertThat(pag.edges())
        .extracting(Edge::toString)
        .containsExactlyInAnyOrder("a o-> b", "b <-> c", "d o-> c");
  }

  @Test
  void aSettingOfGpcChoosesGpcUnlessASearchIsNamed() {
    Discovery plain = Discovery.withDefaults();
    assertThat(
            Stream.of(
                plain,
                plain.withAlpha(0.1),
                plain.withDag(true),
                plain.withBootstrap(3),
                plain.withSkeletonOnly(true),
                QUICK))
        .allMatch(search -> search.settings().text("search").equals("order"));
    assertThat(
            Stream.of(
                plain.withDepth(1),
                plain.withGuidance(Guidance.RANKED),
                plain.with("screen-alpha", 0.1),
                plain.withColliderRule(ColliderRule.MAX_P),
                plain.withScreen(plain.screen()),
                Discovery.paperPreset()))
        .allMatch(search -> search.settings().text("search").equals("gpc"));
    DiscoveryResult named = QUICK.withDepth(1).withSearch(SearchKind.ORDER).run(chain(200, 1));
    assertThat(named.warnings()).singleElement().asString().contains("no use for 'depth'");
    assertThat(QUICK.with(QUICK.run(chain(200, 1)).settings()).run(chain(200, 1)).warnings())
        .isEmpty();
  }
}
