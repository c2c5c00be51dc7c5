package org.fmcit.sim.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.junit.jupiter.api.Test;

class ScoresTest {
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E");
  private static final Graph TRUTH =
      Graph.builder(NAMES)
          .directed("A", "C")
          .directed("B", "C")
          .directed("C", "D")
          .directed("A", "E")
          .build();

  @Test
  void aWorkedExample() {
    Graph found =
        Graph.builder(List.of("E", "D", "C", "B", "A"))
            .directed("A", "C")
            .directed("C", "B")
            .undirected("A", "E")
            .directed("E", "D")
            .build();
    Scores scores = Scores.of(found, TRUTH);
    assertThat(scores.skeleton()).isEqualTo(new Confusion(3, 1, 1));
    assertThat(scores.skeleton().f1()).hasValue(0.75);
    assertThat(scores.skeletonShd()).isEqualTo(2);
    assertThat(scores.cpdagShd()).isEqualTo(3);
    assertThat(scores.arrowheads()).isEqualTo(new Confusion(1, 2, 2));
    assertThat(scores.sharedArrowheads()).isEqualTo(new Confusion(1, 1, 1));
  }

  @Test
  void aPagIsComparedWithThePagOfTheTruth() {
    Graph.Builder pag =
        Graph.builder(NAMES)
            .add(0, Mark.CIRCLE, 2, Mark.ARROW)
            .add(1, Mark.CIRCLE, 2, Mark.ARROW)
            .add(0, Mark.CIRCLE, 4, Mark.CIRCLE)
            .directed("C", "D");
    assertThat(Scores.of(pag.build(), TRUTH).cpdagShd()).isZero();
    assertThat(
            Scores.of(Graph.builder(NAMES).directed("A", "C").build(GraphKind.PAG), TRUTH)
                .cpdagShd())
        .isEqualTo(4);
  }

  @Test
  void aHiddenCommonCauseIsAnEdgeOfThePag() {
    Graph found = Graph.builder(List.of("C", "E")).add(0, Mark.CIRCLE, 1, Mark.CIRCLE).build();
    assertThat(Scores.of(found, TRUTH).skeleton()).isEqualTo(new Confusion(1, 0, 0));
  }

  @Test
  void asDrawnAnEquivalentDagDiffers() {
    Graph found =
        Graph.builder(NAMES)
            .directed("A", "C")
            .directed("B", "C")
            .directed("C", "D")
            .directed("E", "A")
            .build();
    assertThat(Scores.of(found, TRUTH).cpdagShd()).isZero();
    assertThat(Scores.asDrawn(found, TRUTH).cpdagShd()).isEqualTo(1);
    assertThat(Scores.asDrawn(found, TRUTH).arrowheads()).isEqualTo(new Confusion(3, 1, 1));
  }

  @Test
  void zeroOverZeroIsUndefined() {
    Graph empty = Graph.builder(NAMES).build();
    assertThat(Scores.of(empty, TRUTH).skeleton().precision()).isEmpty();
    assertThat(Scores.of(empty, TRUTH).skeleton().recall()).hasValue(0);
    assertThat(Scores.of(empty, empty).skeleton().f1()).isEmpty();
  }

  @Test
  void theTruthMayHaveMoreNodesButNotFewer() {
    Graph part = Graph.builder(List.of("A", "E")).undirected("A", "E").build();
    assertThat(Scores.of(part, TRUTH).cpdagShd()).isZero();
    assertThatThrownBy(() -> Scores.of(TRUTH, part)).hasMessageContaining("'B'");
  }
}
