package org.fmcit.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.graph.Edge;
import org.fmcit.io.Xml;
import org.fmcit.io.graph.GraphFormat;
import org.fmcit.io.internal.Csv;
import org.fmcit.io.internal.Text;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Doubt;
import org.fmcit.search.SearchKind;
import org.fmcit.search.Strength;
import org.junit.jupiter.api.Test;

/** Strengths, doubts and tiny p-values reach every output that has room for them. */
class HonestOutputTest {
  private static final DataSet CHAIN = chain();

  /** Only neighbours in a - b - c - d are dependent, which calls for colliders at both b and c. */
  private static final class Neighbours implements CiTest {
    @Override
    public String name() {
      return "neighbours";
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return query -> {
        int gap = data.names().get(query.x()).compareTo(data.names().get(query.y()));
        boolean dependent = Math.abs(gap) == 1 || query.given().length > 0;
        return TestResult.of(1, dependent ? 0 : 0.9, data.rowCount());
      };
    }
  }

  private static DataSet chain() {
    Random random = new Random(1);
    double[][] rows = new double[200][4];
    for (double[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        row[column] = random.nextGaussian() - (column > 0 ? row[column - 1] : 0);
      }
    }
    return DataSet.ofRows(List.of("a", "b", "c", "d"), rows);
  }

  private static DiscoveryResult conflicting() {
    return Discovery.withDefaults().withSearch(SearchKind.PC).withTest(new Neighbours()).run(CHAIN);
  }

  private static String page(DataSet data, DiscoveryResult result) throws IOException {
    StringWriter page = new StringWriter();
    Report.of(data, result).writeHtml(page);
    return page.toString();
  }

  private static void assertOneArrowInDoubt(DiscoveryResult result, String kind) throws Exception {
    assertThat(Xml.texts(GraphFormat.SVG.format(result), "//path[@class='hollow']")).hasSize(1);
    assertThat(GraphFormat.SVG.format(result)).contains("Red and hollow");
    assertThat(GraphFormat.DOT.format(result).lines())
        .filteredOn(line -> line.contains("arrowhead=empty"))
        .singleElement()
        .asString()
        .contains("style=dashed", "doubts=\"" + kind + "\"");
    assertThat(GraphFormat.JSON.format(result)).containsOnlyOnce("\"doubts\": [ \"" + kind);
    assertThat(GraphFormat.CSV.format(result)).containsOnlyOnce("," + kind + "\n");
    assertThat(GraphFormat.GRAPHML.format(result)).containsOnlyOnce("\"doubts\">" + kind + "<");
    assertThat(EdgeList.format(result)).containsOnlyOnce("  " + kind + "  ");
  }

  @Test
  void anUnstableArrowIsNowhereFirm() throws Exception {
    assertThat(Example.result().doubts(Example.A, Example.C)).containsExactly(Doubt.UNSTABLE);
    assertOneArrowInDoubt(Example.result(), "unstable");
  }

  @Test
  void anArrowInConflictIsNowhereFirm() throws Exception {
    DiscoveryResult result = conflicting();
    assertThat(result.doubts("b", "c")).containsExactly(Doubt.CONFLICT);
    assertOneArrowInDoubt(result, "conflict");
  }

  @Test
  void peopleAreNeverShownAPValueOfZero() throws IOException {
    DiscoveryResult result = conflicting();
    assertThat(result.evidence("a", "b").test().orElseThrow().result().pValue()).isZero();
    assertThat(EdgeList.format(result)).contains("  <1e-16  ").doesNotContain("  0  ");
    assertThat(result.reason("a", "b")).contains("p < 1e-16");
    assertThat(page(CHAIN, result)).contains("<td>&lt;1e-16</td>").doesNotContain(",\"0\",");
  }

  @Test
  void everyFormatWithRoomHasTheSameStrength() throws IOException {
    DiscoveryResult result = conflicting();
    Edge edge = result.graph().edge("b", "c").orElseThrow();
    Strength strength = result.strength("b", "c").orElseThrow();
    String other = edge.to().equals("b") ? "a" : "d";
    assertThat(strength.to()).isEqualTo(edge.to());
    assertThat(Set.copyOf(strength.given())).containsExactly(other);
    String exact = Csv.number(strength.value());
    assertThat(GraphFormat.CSV.format(result))
        .contains("margin,strength,shape,strength_to,strength_given,strength_rows,doubts\n")
        .contains(String.join(",", exact, "falling", edge.to(), other, "200"));
    assertThat(GraphFormat.JSON.format(result))
        .contains("\"strength\": " + strength.value(), "\"strength_given\": [ \"" + other);
    assertThat(GraphFormat.GRAPHML.format(result)).contains("\"strength\">" + exact + "<");
    assertThat(GraphFormat.DOT.format(result))
        .contains("strength=\"" + Text.number(strength.value()) + "\", shape=falling");
    assertThat(EdgeList.format(result))
        .containsPattern(edge + " +" + Text.strength(strength.value()) + " +falling")
        .contains("not the size of an effect under an intervention");
    assertThat(page(CHAIN, result)).contains(edge.to() + " falls as " + edge.from() + " grows.");
  }

  @Test
  void thePageExplainsItselfBeforeItShowsTheGraph() throws IOException {
    DataSet data = CHAIN.withSourceWarnings(List.of("Mind the gap."));
    assertThat(page(data, conflicting()))
        .containsSubsequence("Mind the gap.", "What the marks mean", "What is assumed", "<svg");
  }

  @Test
  void everySettingOfEverySearchHasItsMeaning() {
    for (SearchKind kind : SearchKind.values()) {
      assertThat(Discovery.withDefaults().withSearch(kind).settingsFor(CHAIN).asMap().keySet())
          .allSatisfy(name -> assertThat(Glossary.setting(name)).as(name).isNotEmpty());
    }
  }
}
