package org.fmcit.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.TestResult;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.junit.jupiter.api.Test;

class GraphCheckTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  /** Gives each pair its p-value, and 0.9 to the others. */
  private record Scripted(Map<String, Double> pValues, double floor) implements CiTest {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public double smallestPValue(int conditions) {
      return floor;
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return query -> {
        List<String> ends =
            Stream.of(query.x(), query.y()).map(data.names()::get).sorted().toList();
        return TestResult.of(1, pValues.getOrDefault(String.join("", ends), 0.9), data.rowCount());
      };
    }
  }

  private static DataSet noise(List<String> names, int rows) {
    Random random = new Random(1);
    return DataSet.of(
        names.stream()
            .map(
                name ->
                    Column.numeric(
                        name,
                        IntStream.range(0, rows).mapToDouble(i -> random.nextGaussian()).toArray()))
            .toList());
  }

  /** A chain a, b, c, d of curves, none of which is monotone. */
  private static DataSet chain() {
    Random random = new Random(2);
    double[][] rows = new double[500][4];
    for (double[] row : rows) {
      row[0] = random.nextGaussian();
      for (int c = 1; c < 4; c++) {
        row[c] = 2 * Math.cos(row[c - 1]) - 1 + 0.7 * random.nextGaussian();
      }
    }
    return DataSet.ofRows(NAMES, rows);
  }

  @Test
  void correctsAsHolm() {
    // The sorted p-values times 6, 5, 4 and 3, made monotone.
    CiTest test = new Scripted(Map.of("ab", 0.001, "cd", 0.009, "ac", 0.02, "bd", 0.021), 0);
    CheckResult result =
        GraphCheck.withDefaults()
            .withTest(test)
            .run(noise(NAMES, 50), Graph.builder(NAMES).build());
    assertThat(result.claims().stream().mapToDouble(c -> c.adjustedP().orElseThrow()).toArray())
        .containsExactly(new double[] {0.006, 0.045, 0.08, 0.08, 1, 1}, within(1e-12));
    assertThat(result.objections()).map(c -> c.x() + c.y()).containsExactly("ab", "cd");
  }

  @Test
  void oneFalseEdgeAmongTrueOnesIsCorrectedToo() {
    CiTest test = new Scripted(Map.of("ab", 1e-9, "cd", 0.03), 0);
    Graph graph = Graph.builder(NAMES).directed("a", "b").directed("d", "c").build();
    Claim claim =
        GraphCheck.withDefaults().withTest(test).run(noise(NAMES, 50), graph).objections().get(0);
    assertThat(claim).returns("d", Claim::x).returns(Verdict.UNSUPPORTED_EDGE, Claim::verdict);
    assertThat(claim.adjustedP()).hasValue(0.06);
  }

  @Test
  void aTestThatCannotReachTheLevelIsUndecided() {
    CiTest test = new Scripted(Map.of("ab", 0.01), 0.01);
    CheckResult result =
        GraphCheck.withDefaults()
            .withTest(test)
            .run(noise(NAMES, 50), Graph.builder(NAMES).build());
    assertThat(result.claims(Verdict.UNDECIDED)).singleElement().matches(c -> c.isAbout("a", "b"));
    assertThat(result.warnings()).singleElement().asString().contains("\"repeats\", 120");
  }

  @Test
  void findsAMissingAndAFalseEdgeInCurvesWhateverTheOrderOfTheColumns() {
    Graph drawn =
        Graph.builder(NAMES).directed("a", "b").directed("c", "d").directed("a", "d").build();
    CheckResult result = GraphCheck.withDefaults().run(chain(), drawn);
    assertThat(result.objections().get(0).isAbout("b", "c")).isTrue();
    assertThat(result.claims(Verdict.UNSUPPORTED_EDGE))
        .singleElement()
        .matches(c -> c.isAbout("a", "d"));

    CheckResult moved =
        GraphCheck.withDefaults()
            .run(chain().selectColumns(3, 1, 0, 2), drawn, Context.withDefaults().withThreads(1));
    for (Claim claim : result.claims()) {
      assertThat(moved.claim(claim.x(), claim.y()).orElseThrow())
          .returns(claim.result(), Claim::result)
          .returns(claim.rank(), Claim::rank);
    }
  }

  @Test
  void anEdgeThatTheDataCannotShowIsUndecided() {
    DataSet chain = chain();
    DataSet data =
        DataSet.of(
            chain.column(0),
            chain.column(1),
            chain.column(0).withName("c"),
            Column.numeric("d", new double[500]));
    Graph graph =
        Graph.builder(NAMES)
            .directed("a", "b")
            .directed("c", "b")
            .directed("a", "c")
            .directed("a", "d")
            .build();
    CheckResult result = GraphCheck.withDefaults().run(data, graph);
    assertThat(result.objections()).isEmpty();
    assertThat(result.claims(Verdict.UNDECIDED)).map(c -> c.x() + c.y()).contains("ab", "cb", "ad");
  }

  @Test
  void aScreenAnswersFirstOnlyWhereThePairsAreMany() {
    List<String> names = IntStream.range(0, 70).mapToObj(i -> "x" + i).toList();
    GraphCheck check = GraphCheck.withDefaults().withTest(new Scripted(Map.of(), 0));
    Graph empty = Graph.builder(names).build();
    List<Claim> screened = check.run(noise(names, 100), empty).claims();
    assertThat(screened)
        .filteredOn(c -> c.test().equals("basis"))
        .hasSizeGreaterThan(2000)
        .allMatch(c -> c.result().pValue() > 0.05);
    assertThat(check.withScreening(false).run(noise(names, 100), empty).claims())
        .allMatch(c -> c.test().equals("scripted"));
  }

  @Test
  void refusesWhatCannotBeChecked() {
    Graph cycle =
        Graph.builder(NAMES).directed("a", "b").directed("b", "c").directed("c", "a").build();
    assertThatThrownBy(() -> DrawnGraph.of(cycle))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cycle");
    Graph selected = Graph.builder(NAMES).add(0, Mark.TAIL, 1, Mark.CIRCLE).build();
    assertThatThrownBy(() -> DrawnGraph.of(selected)).hasMessageContaining("selection bias");
    Graph other = Graph.builder(List.of("a", "bb")).build();
    assertThatThrownBy(() -> GraphCheck.withDefaults().run(chain(), other))
        .hasMessageContaining("Did you mean 'b'");
    assertThatThrownBy(() -> GraphCheck.withDefaults().withAlpha(1))
        .isInstanceOf(InputException.class);
  }
}
