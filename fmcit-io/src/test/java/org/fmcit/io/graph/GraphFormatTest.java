package org.fmcit.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fmcit.InputException;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.io.Programs;
import org.fmcit.io.Xml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFormatTest {
  private static final Graph CPDAG = graph("A --> C", "B --> C", "A --- D");
  private static final Graph PAG = graph("A o-> C", "B o-> C", "A o-o D");
  private static final List<String> AWKWARD =
      List.of(
          "<b>x</b>",
          "a\"b",
          "=1+1",
          "größe",
          "血圧",
          "two words",
          "end\\",
          "\\N",
          "&lt;",
          "node",
          "%1",
          "a -> b");

  @TempDir Path folder;

  private static Graph graph(String... edges) {
    return TetradText.parse("Graph Nodes:\nA;B;C;D\n\nGraph Edges:\n" + String.join("\n", edges));
  }

  /** A path whose edges take all the marks in turn. */
  private static Graph path(List<String> names) {
    Graph.Builder builder = Graph.builder(names);
    for (int i = 1; i < names.size(); i++) {
      builder.add(i - 1, Mark.values()[i % 3], i, Mark.values()[i / 3 % 3]);
    }
    return builder.build();
  }

  private String graphviz(String format, Graph graph) throws Exception {
    Path file = Files.writeString(folder.resolve("graph.dot"), GraphFormat.DOT.format(graph));
    return Programs.run(List.of(Programs.find("dot"), "-T" + format, file.toString()), folder);
  }

  @Test
  void graphvizShowsEveryNameAsItIs() throws Exception {
    String svg = graphviz("svg", path(AWKWARD));
    assertThat(Xml.texts(svg, "//g[@class='node']/text"))
        .containsExactlyInAnyOrderElementsOf(AWKWARD);
    assertThat(Xml.texts(svg, "//g[@class='edge']")).hasSize(AWKWARD.size() - 1);
  }

  @ParameterizedTest
  @CsvSource({"-->,1,0", "---,0,0", "<->,2,0", "o->,1,1", "o-o,0,2", "--o,0,1"})
  void bothPicturesDrawTheMarks(String symbol, int arrowheads, int circles) throws Exception {
    Graph graph = graph("A " + symbol + " B");
    String ours = GraphFormat.SVG.format(graph);
    assertThat(Xml.texts(ours, "//path[@class='head']")).hasSize(arrowheads);
    assertThat(Xml.texts(ours, "//circle")).hasSize(circles);
    String theirs = graphviz("svg", graph);
    assertThat(Xml.texts(theirs, "//g[@class='edge']/polygon")).hasSize(arrowheads);
    assertThat(Xml.texts(theirs, "//g[@class='edge']/ellipse")).hasSize(circles);
  }

  @Test
  void namesStayTextInSvgAndGraphMl() throws Exception {
    assertThat(Xml.texts(GraphFormat.SVG.format(path(AWKWARD)), "//text")).isEqualTo(AWKWARD);
    assertThat(Xml.texts(GraphFormat.GRAPHML.format(path(AWKWARD)), "//node/data[@key='name']"))
        .isEqualTo(AWKWARD);
  }

  @Test
  void graphMlHoldsTheMarks() throws Exception {
    assertThat(
            Xml.texts(GraphFormat.GRAPHML.format(PAG), "//edge[@source='n1'][@target='n2']/data"))
        .containsExactly("o->", "circle", "arrow");
  }

  @Test
  void namesStayTextInASpreadsheet() {
    Graph graph =
        Graph.builder(AWKWARD.subList(0, 4)).directed(0, 1).undirected("=1+1", "größe").build();
    assertThat(GraphFormat.CSV.format(graph))
        .isEqualTo(
            "\uFEFFfrom,to,from_mark,to_mark\n<b>x</b>,\"a\"\"b\",tail,arrow\n'=1+1,größe,tail,tail\n");
    assertThat(GraphFormat.CAUSAL_LEARN.format(graph))
        .contains(",'=1+1,größe\n", "\n'=1+1,0,0,0,-1");
  }

  /** The codes are those that causal-learn's Endpoint and pcalg's amatType define. */
  @Test
  void matricesFollowEachPackagesCoding() {
    assertThat(GraphFormat.CAUSAL_LEARN.format(CPDAG))
        .isEqualTo(",A,B,C,D\nA,0,0,-1,-1\nB,0,0,-1,0\nC,1,1,0,0\nD,-1,0,0,0\n");
    assertThat(GraphFormat.CAUSAL_LEARN.format(PAG))
        .isEqualTo(",A,B,C,D\nA,0,0,2,2\nB,0,0,2,0\nC,1,1,0,0\nD,2,0,0,0\n");
    assertThat(GraphFormat.PCALG_CPDAG.format(CPDAG))
        .isEqualTo(",A,B,C,D\nA,0,0,0,1\nB,0,0,0,0\nC,1,1,0,0\nD,1,0,0,0\n");
    assertThat(GraphFormat.PCALG_PAG.format(PAG))
        .isEqualTo(",A,B,C,D\nA,0,0,2,1\nB,0,0,2,0\nC,1,1,0,0\nD,1,0,0,0\n");
  }

  @Test
  void dagittyNamesTheKindAndEveryNode() {
    assertThat(GraphFormat.DAGITTY.format(CPDAG).replace("\"", "").lines())
        .containsExactly("pdag {", "A", "B", "C", "D", "A -> C", "A -- D", "B -> C", "}");
    assertThat(GraphFormat.DAGITTY.format(PAG))
        .startsWith("pag {")
        .contains("\"A\" @-> \"C\"", "\"A\" @-@ \"D\"");
  }

  @Test
  void jsonStatesItsVersionAndHoldsAnyName() {
    assertThat(GraphFormat.JSON.format(path(List.of("a\"b", "\u0001"))))
        .startsWith("{\n  \"format\": \"fmcit-graph\",\n  \"version\": 1,")
        .contains("[ \"a\\\"b\", \"\\u0001\" ]");
  }

  @ParameterizedTest
  @CsvSource({
    "tetrad,a b",
    "tetrad,a;b",
    "tetrad,'a,b'",
    "tetrad,(a)",
    "dagitty,node",
    "dagitty,a\\b",
    "graphml,a\u0001b",
    "dot,a\u0001b"
  })
  void aFormatSaysWhichNameItCannotHold(String label, String name) {
    GraphFormat format = GraphFormat.named(label);
    assertThatThrownBy(() -> format.format(path(List.of("x", name))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            label + " cannot hold the name '" + name.replace('\u0001', '␁') + "'");
    assertThatThrownBy(() -> format.checkNames(List.of(name))).isInstanceOf(InputException.class);
  }

  @Test
  void aFormatSaysWhichEdgeItCannotHold() {
    assertThatThrownBy(() -> GraphFormat.PCALG_CPDAG.format(graph("A <-> B")))
        .hasMessageContainingAll("A <-> B", "pcalg-pag");
  }

  @Test
  void anUnknownFormatGetsTheNearestName() {
    assertThatThrownBy(() -> GraphFormat.named("graphm")).hasMessageContaining("mean 'graphml'");
  }

  @Test
  void everyFormatHoldsItsStandIns() {
    List<String> names = List.of("a b", "a_b", "a;b", "(x)", "graph", "", "c\\d", "e\u0001");
    for (GraphFormat format : GraphFormat.values()) {
      Map<String, String> standIns = format.standIns(names);
      List<String> safe = names.stream().map(name -> standIns.getOrDefault(name, name)).toList();
      assertThat(format.obstacle(Graph.builder(safe).build())).as(format.label()).isEmpty();
    }
    assertThat(GraphFormat.TETRAD.standIns(names))
        .containsEntry("a b", "a_b_")
        .containsEntry("a;b", "a_b__")
        .doesNotContainKey("graph");
  }
}
