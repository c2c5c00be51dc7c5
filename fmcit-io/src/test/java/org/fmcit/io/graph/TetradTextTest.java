package org.fmcit.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.io.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TetradTextTest {
  private static final String START = "Graph Nodes:\nA;B;C\n\nGraph Edges:\n";

  @Property(tries = 200, seed = "1")
  void anyGraphReadsBackEqual(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names =
        new ArrayList<>(
            List.of(
                "<b>x</b>",
                "a\"b",
                "=1+1",
                "größe",
                "1.",
                "-->",
                "...",
                "x",
                "X",
                "f(x)",
                "Graph",
                "triples:"));
    Collections.shuffle(names, random);
    Graph.Builder builder = Graph.builder(names);
    for (int a = 0; a < names.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (random.nextInt(4) == 0) {
          builder.add(a, Mark.values()[random.nextInt(3)], b, Mark.values()[random.nextInt(3)]);
        }
      }
    }
    Graph graph = builder.build();
    Graph again = TetradText.parse(GraphFormat.TETRAD.format(graph));
    assertThat(again).isEqualTo(graph);
    assertThat(again.names()).isEqualTo(names);
  }

  @Test
  void writesTetradsLayout() {
    String text = START + "1. A o-> C\n2. B --- C\n";
    assertThat(GraphFormat.TETRAD.format(TetradText.parse(text))).isEqualTo(text);
  }

  @Test
  void readsWhatTetradMayAdd() {
    Graph graph =
        TetradText.parse(
            """
            Graph Nodes:
            A,B;(L);[S]

            Graph Edges:
            1. A <-- B dd nl [A <-- B]:0.7000;[no edge]:0.3000
            L <-o A
            3. B ... S

            Graph Attributes:
            BIC: -12.5
            """);
    assertThat(graph.names()).containsExactly("A", "B", "L", "S");
    assertThat(graph.edges()).map(Edge::toString).containsExactly("B --> A", "A o-> L");
  }

  @ParameterizedTest
  @CsvSource({
    "2. A -> C,not an edge",
    "A --> C --> B,not an edge",
    "2. A --> Cc,Did you mean 'C'",
    "2. B --> A,Two different edges",
    "2. C --> C,to itself"
  })
  void aBadEdgeIsRefusedWithItsLine(String line, String cause) {
    assertThatThrownBy(() -> TetradText.parse(START + "1. A --> B\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 6", cause);
  }

  @Test
  void otherTextIsRefused() {
    assertThatThrownBy(() -> TetradText.parse("a,b\n1,2")).hasMessageContaining("not Tetrad graph");
    assertThatThrownBy(() -> TetradText.parse(START + START)).hasMessageContaining("more than one");
  }

  @Test
  void aFileFromWindowsNamesColumnsThatHaveSpaces(@TempDir Path folder) throws IOException {
    String text = "Graph Nodes:\r\na.b;c_d\r\n\r\nGraph Edges:\r\n1. a.b --> c_d\r\n2. c_d --> e";
    Path file = Files.writeString(folder.resolve("truth.txt"), text, StandardCharsets.UTF_16);
    assertThat(TetradText.read(file, List.of("a b", "c d", "e")).edges())
        .containsExactly(Edge.directed("a b", "c d"), Edge.directed("c d", "e"));
  }

  @Test
  void readsTheConsensusNetworkOfSachs() throws IOException {
    Path file = ReferenceData.path("sachs", "consensus.graph.txt");
    List<String> written =
        Files.readAllLines(file).stream()
            .filter(line -> line.contains("-->"))
            .map(line -> line.substring(line.indexOf(' ') + 1))
            .toList();
    assertThat(TetradText.read(file).edges())
        .isNotEmpty()
        .map(Edge::toString)
        .containsExactlyInAnyOrderElementsOf(written);
  }
}
