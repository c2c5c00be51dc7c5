package org.fmcit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.InputException;
import org.junit.jupiter.api.Test;

class GraphTest {
  private static Graph.Builder abcd() {
    return Graph.builder(List.of("A", "B", "C", "D"));
  }

  @Test
  void edgesReadFromLeftToRight() {
    assertThat(new Edge("A", Mark.ARROW, "B", Mark.TAIL)).hasToString("B --> A");
    assertThat(new Edge("A", Mark.ARROW, "B", Mark.CIRCLE)).hasToString("B o-> A");
    assertThat(new Edge("A", Mark.ARROW, "B", Mark.ARROW)).hasToString("A <-> B");
    assertThat(Edge.undirected("A", "B"))
        .isEqualTo(Edge.undirected("B", "A"))
        .hasSameHashCodeAs(Edge.undirected("B", "A"));
    assertThat(Edge.directed("A", "B")).isNotEqualTo(Edge.directed("B", "A"));
  }

  @Test
  void theKindIsInferredAndEnforced() {
    assertThat(abcd().directed("A", "B").build().kind()).isEqualTo(GraphKind.DAG);
    assertThat(abcd().undirected("A", "B").build().kind()).isEqualTo(GraphKind.CPDAG);
    Graph.Builder pag = abcd().add(0, Mark.CIRCLE, 1, Mark.ARROW);
    assertThat(pag.build().kind()).isEqualTo(GraphKind.PAG);
    assertThatThrownBy(() -> pag.build(GraphKind.CPDAG)).hasMessageContaining("A o-> B");
  }

  @Test
  void badEdgesAreRefused() {
    assertThatThrownBy(() -> abcd().directed("A", "A")).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> abcd().directed("A", "B").directed("B", "A"))
        .hasMessageContaining("Two different edges");
    assertThatThrownBy(() -> abcd().directed("a", "B")).hasMessageContaining("Did you mean 'A'");
  }

  @Test
  void aCycleIsNamedInOrder() {
    Graph.Builder cyclic =
        abcd().directed("B", "A").directed("B", "C").directed("C", "D").directed("D", "B");
    assertThat(cyclic.build().directedCycle()).containsExactly("C", "D", "B");
    assertThatThrownBy(() -> cyclic.build(GraphKind.DAG))
        .hasMessageContaining("C --> D --> B --> C");
  }

  @Test
  void theCpdagKeepsCollidersAndWhatTheyImply() {
    Graph dag = abcd().directed("A", "C").directed("B", "C").directed("C", "D").build();
    assertThat(dag.toCpdag()).isEqualTo(dag);
    Graph diamond =
        abcd().directed("A", "B").directed("A", "C").directed("B", "D").directed("C", "D").build();
    assertThat(diamond.toCpdag()).hasToString("A --- B\nA --- C\nB --> D\nC --> D");
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    Graph.Builder chain = Graph.builder(IntStream.range(0, 20_000).mapToObj(i -> "X" + i).toList());
    IntStream.range(1, 20_000).forEach(i -> chain.directed(i, i - 1));
    assertThat(chain.build(GraphKind.DAG).toCpdag().edges())
        .hasSize(19_999)
        .noneMatch(Edge::isDirected);
  }
}
