package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.TestResult.Status;
import org.fmcit.basis.BasisTest;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.internal.guard.Safeguards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tables on which a query can show an independence that means nothing. */
class SafeguardsTest {
  private static final CiTest BASIS = BasisTest.withDefaults();

  private static Discovery search(SearchKind kind) {
    return Discovery.withDefaults().withSearch(kind).withTest(BASIS).withAlpha(0.005);
  }

  private static DataSet skippedQuestion(int exceptions) {
    Rows rows = new Rows(1000, 1);
    double[] smoker = rows.flag("smoker", row -> row % 5 > 0);
    rows.number(
        "cigarettes", row -> smoker[row] > 0 || row < 5 * exceptions ? rows.noise() : Double.NaN);
    rows.number("lung", row -> rows.noise() - 0.6 * smoker[row]);
    return rows.data();
  }

  @Test
  void anEndThatIsConstantOnlyOnItsCompleteRowsIsUndecided() {
    DataSet data = skippedQuestion(0);
    TestResult result = BASIS.fit(data).test(data.query("smoker", "lung", "cigarettes"));
    assertThat(result).isEqualTo(TestResult.undecided(800));
  }

  @ParameterizedTest
  @EnumSource
  void aFollowUpQuestionRemovesNoEdge(SearchKind kind) {
    for (int exceptions : new int[] {0, 2}) {
      DataSet data = skippedQuestion(exceptions);
      Knowledge knowledge = Knowledge.builder().require("cigarettes", "lung").build();
      assertThat(
              search(kind).withKnowledge(knowledge).run(data).graph().isAdjacent("smoker", "lung"))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void noArrowRestsOnAPairThatIsNeverSeenTogether(SearchKind kind) {
    Rows rows = new Rows(1000, 8);
    double[] a = rows.draw(row -> rows.noise());
    double[] b = rows.draw(row -> rows.noise());
    rows.number("a", row -> row % 2 == 0 ? a[row] : Double.NaN);
    rows.number("b", row -> row % 2 == 1 ? b[row] : Double.NaN);
    rows.number("c", row -> Math.abs(a[row]) + Math.abs(b[row]) + 0.3 * rows.noise());
    DiscoveryResult result = search(kind).run(rows.data());
    assertThat(result.graph().neighbours(2)).hasSize(2);
    assertThat(result.graph().edges()).noneMatch(edge -> edge.toMark() == Mark.ARROW);
  }

  private static DataSet thinCondition(double effect, boolean mediates) {
    Rows rows = new Rows(2000, 2);
    double[] dose = rows.number("dose", row -> rows.noise());
    double[] assay = rows.draw(row -> dose[row] + 0.5 * rows.noise());
    rows.number("assay", row -> row < (mediates ? 1000 : 40) ? assay[row] : Double.NaN);
    rows.number("outcome", row -> effect * (mediates ? assay : dose)[row] + rows.noise());
    return rows.data();
  }

  @ParameterizedTest
  @EnumSource
  void aThinConditionCountsOnlyIfTheDependenceShowsOnItsRows(SearchKind kind) {
    assertThat(search(kind).run(thinCondition(0.25, false)).graph().isAdjacent("dose", "outcome"))
        .isTrue();
    assertThat(search(kind).run(thinCondition(1.5, true)).graph().isAdjacent("dose", "outcome"))
        .isFalse();
  }

  @Test
  void withoutSafeguardsAThinConditionRemovesTheEdge() {
    Discovery plain = search(SearchKind.PC).with("safeguards", false);
    assertThat(plain.run(thinCondition(0.25, false)).graph().isAdjacent("dose", "outcome"))
        .isFalse();
    assertThat(Discovery.paperPreset().settings().flag("safeguards")).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void noArrowRestsOnUndecidedQueries(SearchKind kind) {
    Rows rows = new Rows(500, 3);
    double[] a = rows.number("a", row -> rows.noise());
    double[] b = rows.number("b", row -> rows.noise());
    rows.number("c", row -> a[row] + b[row] + rows.noise());
    rows.number("lab", row -> row < 4 ? rows.noise() : Double.NaN);
    for (ColliderRule rule : ColliderRule.values()) {
      DiscoveryResult result = search(kind).withColliderRule(rule).run(rows.data());
      assertThat(result.directions())
          .extracting(direction -> direction.from() + " " + direction.to())
          .containsExactly("a c", "b c");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSetThatDeterminesAnEndSeparatesNothing(SearchKind kind) {
    Rows rows = new Rows(3000, 4);
    double[] tub = rows.flag("tub", row -> rows.uniform() < 0.2);
    double[] lung = rows.flag("lung", row -> rows.uniform() < 0.3);
    double[] either = rows.flag("either", row -> tub[row] + lung[row] > 0);
    double[] xray = rows.flag("xray", row -> rows.uniform() < 0.1 + 0.8 * either[row]);
    rows.number("cost", row -> 2 * xray[row] + rows.noise());
    Graph graph = search(kind).withSkeletonOnly(true).run(rows.data()).graph();
    assertThat(graph.edges())
        .containsExactlyInAnyOrder(
            Edge.undirected("tub", "either"),
            Edge.undirected("lung", "either"),
            Edge.undirected("either", "xray"),
            Edge.undirected("xray", "cost"));
  }

  @ParameterizedTest
  @EnumSource
  void twinsKeepTheirEdges(SearchKind kind) {
    Rows rows = new Rows(1000, 5);
    double[] level = rows.category("class", 3, row -> (int) (3 * rows.uniform()));
    rows.number("code", row -> 3 - level[row]);
    rows.number("fare", row -> level[row] + rows.noise());
    double[] log = rows.number("log", row -> rows.noise());
    rows.number("income", row -> Math.exp(log[row]));
    rows.number("spend", row -> log[row] + rows.noise());
    Graph graph = search(kind).run(rows.data()).graph();
    assertThat(graph.isAdjacent("fare", "class") || graph.isAdjacent("fare", "code")).isTrue();
    assertThat(graph.isAdjacent("spend", "log") || graph.isAdjacent("spend", "income")).isTrue();
    assertThat(graph.isAdjacent("spend", "fare")).isFalse();
  }

  @Test
  void aTestThatReadsNoValuesIsBelievedOnAnyTable() {
    Rows rows = new Rows(200, 9);
    double[] values = rows.number("a", row -> rows.noise());
    rows.number("b", row -> 2 * values[row]);
    rows.number("c", row -> 3 * values[row]);
    for (boolean reads : new boolean[] {true, false}) {
      CiTest test =
          new Scripted(query -> TestResult.of(1, query.givenCount(), 200)) {
            @Override
            public boolean readsValues() {
              return reads;
            }
          };
      DiscoveryResult result = search(SearchKind.PC).withTest(test).run(rows.data());
      assertThat(result.graph().edges()).hasSize(reads ? 3 : 0);
      assertThat(result.warnings().isEmpty()).isNotEqualTo(reads);
    }
  }

  @Test
  void everyKindOfFunctionIsFoundAndNoTightLink() {
    Rows rows = new Rows(1000, 6);
    double[] age = rows.number("age", row -> 40 + 10 * rows.noise());
    double[] height = rows.number("height", row -> 1.7 + 0.1 * rows.noise());
    double[] weight = rows.number("weight", row -> 70 + 10 * rows.noise());
    rows.flag("senior", row -> age[row] > 55);
    rows.category("band", 4, row -> (int) (Math.min(69, Math.max(20, age[row])) / 15) % 4);
    rows.number("square", row -> Math.pow(age[row] - 40, 2));
    rows.number("bmi", row -> Math.rint(10 * weight[row] / height[row] / height[row]) / 10);
    rows.number("sum", row -> age[row] + weight[row]);
    rows.number("tight", row -> age[row] + 0.5 * rows.noise());
    rows.flag("rare", row -> row % 400 == 0);
    rows.number("other", row -> rows.noise());
    DataSet data = rows.data();
    List<Determination> known = List.of(new Determination("sum", List.of("age", "weight")));
    FittedTest guarded =
        new Safeguards(BASIS, data, known, 0.05, Context.withDefaults())
            .around(query -> TestResult.of(0, 1, 1000));
    assertThat(data.names())
        .filteredOn(name -> !Set.of("age", "height", "weight", "other").contains(name))
        .filteredOn(
            name ->
                guarded.test(data.query(name, "other", "age", "height", "weight")).status()
                    == Status.UNDECIDED)
        .containsExactly("senior", "band", "square", "bmi", "sum");
  }

  @Test
  void warningsFromATestReachTheResultFromReplicatesToo() {
    CiTest wary =
        new CiTest() {
          @Override
          public String name() {
            return "wary";
          }

          @Override
          public FittedTest fitComplete(DataSet data, Context context) {
            context.withoutProgress().listener().warning("Fitted on " + data.rowCount() + " rows.");
            return query -> TestResult.of(0, 1, data.rowCount());
          }
        };
    Rows rows = new Rows(100, 7);
    rows.number("a", row -> rows.noise());
    rows.number("b", row -> rows.noise());
    DataSet data = rows.data().withSourceWarnings(List.of("From the file."));
    assertThat(search(SearchKind.PC).withTest(wary).withBootstrap(2).run(data).warnings())
        .containsExactly("From the file.", "Fitted on 100 rows.", "Fitted on 80 rows.");
  }
}
