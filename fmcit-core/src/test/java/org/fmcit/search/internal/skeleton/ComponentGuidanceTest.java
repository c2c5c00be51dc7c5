package org.fmcit.search.internal.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fmcit.search.internal.ask.Pair;
import org.junit.jupiter.api.Test;

class ComponentGuidanceTest {
  /** The triangle 0, 1, 2, the path 1 - 3 - 4 and the lone node 5. */
  private static final int[][] GRAPH = {{1, 2}, {0, 2, 3}, {0, 1}, {1, 4}, {3}, {}};

  private static final Pair EDGE = new Pair(0, 1);

  @Test
  void withoutGuidanceNeighboursComeFirstAndOtherNodesFillUp() {
    assertThat(ComponentGuidance.none(GRAPH).pool(EDGE, 10)).containsExactly(2, 3, 4, 5);
    assertThat(ComponentGuidance.none(GRAPH).pool(new Pair(3, 4), 2)).containsExactly(1, 0);
  }

  @Test
  void neighboursOutsideTheTriangleComeFirst() {
    assertThat(ComponentGuidance.triangles(GRAPH).pool(EDGE, 3)).containsExactly(3, 2, 4);
  }

  @Test
  void anUnstableEdgeJoinsNoComponents() {
    int[][] sparser = {{1, 2}, {0, 2}, {0, 1}, {4}, {3}, {}};
    ComponentGuidance unstable =
        ComponentGuidance.stability(GRAPH, List.of(sparser, sparser, GRAPH), 0.35, 0.65);
    ComponentGuidance stable =
        ComponentGuidance.stability(GRAPH, List.of(sparser, GRAPH, GRAPH), 0.35, 0.65);
    assertThat(unstable.pool(EDGE, 2)).containsExactly(3, 2);
    assertThat(stable.pool(EDGE, 2)).containsExactly(2, 3);
  }
}
