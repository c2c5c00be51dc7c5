package org.fmcit.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.check.DrawnGraph;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.io.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphFileTest {
  private static final List<String> COLUMNS = List.of("age", "blood pressure", "dose", "größe");
  private static final Graph EXPECTED =
      Graph.builder(COLUMNS)
          .directed("age", "blood pressure")
          .directed("dose", "blood pressure")
          .directed("blood pressure", "größe")
          .build();

  @TempDir Path folder;

  private static DrawnGraph read(String text) {
    return GraphFile.parse(text).about(COLUMNS);
  }

  private static List<String> edges(String text) {
    return read(text).graph().edges().stream().map(Edge::toString).toList();
  }

  static Stream<String> spellings() {
    return Stream.of(
        """
        dag {
        bb="-1,-2.5,3,4"
        "blood pressure" [exposure,pos="-0.7,0.8"]
        age [adjusted]
        age -> "blood pressure" [pos="1,2"]
        dose -> "blood pressure"
        "blood pressure" -> "größe"
        }""",
        "dag{{age dose}->blood%20pressure->gr%C3%B6%C3%9Fe}",
        "age -> blood.pressure <- dose; blood_pressure -> {größe}",
        """
        library(dagitty)
        # old <- dagitty("dag { a -> b }")
        g <- dagitty::dagitty( 'dag { größe <- "blood pressure" <- { age ; dose } }' )
        plot(graphLayout(g))""",
        "g = dagitty(\"dag { age -> \\\"blood pressure\\\" <- dose \\\"blood pressure\\\" -> größe }\")",
        "dagitty('age -> blood.pressure dose -> blood.pressure -> größe')",
        "graph = \"\"\"digraph {\nage, dose -> \"blood pressure\" -> größe\n}\"\"\"",
        "age 1 @0.1,-0.2\nblood%20pressure E @1,1\ndose A @2,2\ngröße O @3,3\n\nage blood%20pressure @1,2\n"
            + "dose blood%20pressure\nblood%20pressure größe",
        """
        /* drawn on Monday */
        strict digraph "my model" {
          graph [rankdir=LR]; node [shape=box, label="\\N"]
          rankdir = TB  // a comment
          subgraph cluster_0 { label="causes"; age; dose }
          { rank=same; age -> dose [style=invis] }
          age:s -> "blood " + "pressure":n:w [label=<<b>+</b>>, weight=-.5][color="#ff0000",];
          "blood pressure" -> dose [dir=back]
          "blood pressure" -> größe;
          "\\n";
        }""",
        """
        digraph {
        0 [label=age]; 1 [label="blood\\npressure"]; 2 [label=dose]; 3 [label="größe"];
        edge [dir=both, arrowtail=none, arrowhead=normal]
        0 -> 1; 2 -> 1; 3 -> 1 [arrowtail=normal, arrowhead=none];
        }""",
        "```dot\ndigraph G\n{ age -> “blood pressure”; dose -> “blood pressure” -> größe }\n```",
        "Graph Nodes:\nage;blood.pressure;dose;größe\n\nGraph Edges:\n1. age --> blood.pressure\n"
            + "2. blood.pressure <-- dose\n3. blood.pressure --> größe dd nl\n",
        "# my graph\nage -> blood pressure  # well known\n\n- dose → blood pressure\n3. größe <-- 'blood pressure'",
        "age, dose -> blood pressure\r\nblood pressure->größe;",
        "age -> blood pressure, dose -> blood pressure -> größe",
        "age\t->\tblood pressure\ndose\t->\tblood pressure\nblood pressure\t->\tgröße",
        "age,blood pressure\ndose,blood pressure\nblood pressure,größe\n",
        "age\tblood pressure\t0.5\ndose\tblood pressure\t-1\nblood pressure\tgröße\t2",
        "age,-->,blood pressure\ndose,->,blood pressure\ngröße,<-,blood pressure",
        "age blood_pressure {}\ndose blood_pressure {'a': 1, 'b': 2}\nblood_pressure größe {}",
        "My edges\n\nEffect;Cause;Note\nblood pressure;age;a -> b\nblood pressure;dose;\ngröße;blood pressure;x",
        "\"\",\"from\",\"to\"\n\"1\",\"age\",\"blood pressure\"\n\"2\",\"dose\",\"blood pressure\"\n\"3\",\"blood pressure\",\"größe\"",
        "\"v\" \"w\" \"e\"\n\"1\" \"age\" \"blood pressure\" \"->\"\n\"2\" \"dose\" \"blood pressure\" \"->\"\n"
            + "\"3\" \"blood pressure\" \"größe\" \"->\"",
        "x,y\nage,blood pressure\ndose,blood pressure\nblood pressure,größe",
        "[[\"age\", \"blood pressure\"], [\"dose\", \"blood pressure\"], [\"blood pressure\", \"größe\"]]",
        """
        {"directed": true, "graph": {}, "nodes": [{"id": "age", "pos": [1, 2]}], "links": [
         {"source": "age", "target": "blood pressure"}, {"source": "dose", "target": "blood pressure"},
         {"source": "blood pressure", "target": "größe", "weight": 2}]}""");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameGraph(String text) {
    assertThat(read(text).graph()).isEqualTo(EXPECTED);
    assertThat(GraphFile.parse(text).asTruth(COLUMNS, List.of())).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aDamagedTextIsReadOrRefusedButNeverCrashes(String text) {
    Random random = new Random(text.hashCode());
    for (int i = 0; i < 40; i++) {
      int at = random.nextInt(text.length());
      String rest = i % 3 == 0 ? "" : text.substring(at + 1);
      String damaged =
          text.substring(0, at) + "{}[]\"'<>-,;\n\\= ".charAt(random.nextInt(15)) + rest;
      try {
        assertThat(COLUMNS).containsAll(read(damaged).graph().names());
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("The graph text");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SVG")
  void readsBackWhatIsExported(GraphFormat format) throws IOException {
    List<String> names =
        List.of("a b", "x,y", "=1+1", "say \"hi\"", "back\\n", "node", "a->b", "#1", "A&B", "100%");
    Graph.Builder builder = Graph.builder(names).undirected("a b", "x,y");
    for (int node = 2; node < names.size(); node++) {
      builder.directed(node, node - 1);
    }
    Graph graph = builder.build();
    Graph.Builder renamed =
        Graph.builder(names.stream().map(n -> format.standIns(names).getOrDefault(n, n)).toList());
    for (Edge edge : graph.edges()) {
      renamed.add(
          graph.indexOf(edge.from()), edge.fromMark(), graph.indexOf(edge.to()), edge.toMark());
    }
    Path file =
        Files.writeString(folder.resolve(format.fileName()), format.format(renamed.build()));
    assertThat(GraphFile.read(file).about(names).graph()).isEqualTo(graph);
  }

  @Test
  void readsWhatGraphvizWrites() throws Exception {
    Path file = Files.writeString(folder.resolve("graph.dot"), GraphFormat.DOT.format(EXPECTED));
    String laidOut = Programs.run(List.of(Programs.find("dot"), "-Txdot", file.toString()), folder);
    assertThat(read(laidOut).graph()).isEqualTo(EXPECTED);
  }

  @Test
  void readsEveryKindOfEdge() {
    assertThat(edges("pdag { age -- dose <-> größe }"))
        .containsExactly("age --- dose", "dose <-> größe");
    assertThat(edges("pag { age @-> dose @-@ größe }"))
        .containsExactly("age o-> dose", "dose o-o größe");
    assertThat(edges("graph { age -- dose }")).containsExactly("age --- dose");
    assertThat(edges("digraph { { edge [dir=none] age -> dose } dose -> größe }"))
        .containsExactly("age --- dose", "dose --> größe");
    assertThat(edges("age o-> dose\ndose o-o größe"))
        .containsExactly("age o-> dose", "dose o-o größe");
    assertThat(edges("from,to,type\nage,dose,undirected")).containsExactly("age --- dose");
  }

  @Test
  void columnsThatAreNamedLikeAHeaderMakeAnEdge() {
    List<String> columns = List.of("x", "y", "target");
    assertThat(GraphFile.parse("x,y,0.5\ny,target,1").about(columns).graph().edges()).hasSize(2);
    assertThat(GraphFile.parse("source,target\ny,target").about(columns).graph().edges())
        .hasSize(1);
  }

  @Test
  void knowsWhatWasNotMeasured() {
    assertThat(read("dag { u [latent] u -> {age dose} }").latent()).containsExactly("u");
    assertThat(read("digraph { U [observed=\"no\"]; U -> age }").latent()).containsExactly("U");
    assertThat(read("Graph Nodes:\n(L);[S];age\n\nGraph Edges:\n1. L --> age\n2. age --> S"))
        .returns(List.of("L"), DrawnGraph::latent)
        .returns(List.of("S"), DrawnGraph::selection);
    assertThat(GraphFile.parse("u,age\nu,dose").withLatent(List.of("u")).about(COLUMNS).latent())
        .containsExactly("u");
    DrawnGraph both = read("dag { age -> dose age <-> dose }");
    assertThat(both.latent()).containsExactly("(age <-> dose)");
    assertThat(both.graph().edges()).hasSize(3).allMatch(Edge::isDirected);
  }

  @Test
  void aTrueListOfEdgesGainsTheOtherColumnsAndMayHaveACycle() {
    Graph truth = GraphFile.parse("age -> dose -> größe -> age").asTruth(COLUMNS, List.of());
    assertThat(truth.names()).hasSameElementsAs(COLUMNS);
    assertThat(truth.directedCycle()).hasSize(3);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(
            "dag {\nage -> dose\ndose -> groesse\n}",
            "line 3: Unknown column 'groesse'. Did you mean 'größe'?"),
        Arguments.of(
            "x <- 1\ng <- dagitty('dag {\nage -> Dose }')", "line 3: Unknown column 'Dose'"),
        Arguments.of("from,to\nage,dose\naeg,größe", "line 3: Unknown column 'aeg'"),
        Arguments.of("AGE,DOSE\nage,größe", "line 1: Unknown column 'AGE'"),
        Arguments.of("aeg,dose\nage,größe", "line 1: Unknown column 'aeg'"),
        Arguments.of(
            "{\"edges\": [\n{\"from\": \"age\", \"to\": \"dos\"}]}",
            "line 2: Unknown column 'dos'"),
        Arguments.of(
            "Graph Nodes:\nage;dose\n\nGraph Edges:\n1. age --> dos",
            "line 5: Unknown column 'dos'"),
        Arguments.of("age -> dose\ndose -> größe\n\ngröße -> age", "line 4: This closes the cycle"),
        Arguments.of(
            "age,dose\ndose,age",
            "line 2: 'dose --> age' and 'age --> dose' (line 1) form a cycle"),
        Arguments.of("digraph {\nage -> age }", "line 2: An edge from 'age' to itself"),
        Arguments.of("pdag { age -> dose\nage -- dose }", "two edges on one pair"),
        Arguments.of("dag {\nage -> \n}", "line 3: '}' cannot stand here"),
        Arguments.of("dag {\nage -> dose", "line 1: A '{' opens here"),
        Arguments.of("dag { age > dose }", "An arrow is ->"),
        Arguments.of("dag { age }\ndag { dose }", "line 2: 'dag' cannot stand here"),
        Arguments.of("dag {" + "{".repeat(5000), "nested too deeply"),
        Arguments.of("age ->", "a name on each side"),
        Arguments.of("age dose größe", "This is not an edge"),
        Arguments.of(",age,dose\nage,0,1\ndose,0,0", "can be read in several ways"),
        Arguments.of("{\"format\": \"fmcit-graph\", \"version\": 3, \"edges\": []}", "newer fmcit"),
        Arguments.of("{\"format\": \"fmcit-run\", \"version\": 1}", "is not a graph"),
        Arguments.of("{\"edges\": [\n[\"age\"", "line 2: This is not valid JSON"),
        Arguments.of("# nothing\n", "is empty"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
