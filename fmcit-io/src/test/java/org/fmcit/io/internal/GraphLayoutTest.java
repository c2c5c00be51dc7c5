package org.fmcit.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.Drawing.Box;
import org.fmcit.io.internal.Drawing.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphLayoutTest {
  private static Graph randomDag(int nodes, int edges) {
    Random random = new Random(nodes);
    Graph.Builder builder =
        Graph.builder(IntStream.range(0, nodes).mapToObj(i -> "X" + i).toList());
    for (int i = 0; i < edges; i++) {
      int to = 1 + random.nextInt(nodes - 1);
      builder.directed(random.nextInt(to), to);
    }
    return builder.build();
  }

  private static Drawing draw(Graph graph) {
    return GraphLayout.of(graph, new Random(1).doubles(graph.nodeCount(), 40, 160).toArray());
  }

  private static boolean isWithin(Point point, Box box, double margin) {
    return Math.abs(point.x() - box.centre().x()) < box.width() / 2 + margin
        && Math.abs(point.y() - box.centre().y()) < box.height() / 2 + margin;
  }

  @ParameterizedTest
  @CsvSource({"1,0", "10,0", "10,15", "20,300", "200,90", "200,300", "2800,6000"})
  void nodesStandApartAndEdgesJoinThem(int nodes, int edges) {
    Graph graph = randomDag(nodes, edges);
    Drawing drawing = draw(graph);
    List<Box> boxes = drawing.boxes();
    int overlaps = 0;
    for (int i = 0; i < nodes; i++) {
      Box a = boxes.get(i);
      assertThat(a.x()).isBetween(0.0, drawing.width() - a.width());
      assertThat(a.y()).isBetween(0.0, drawing.height() - a.height());
      for (Box b : boxes.subList(0, i)) {
        boolean across = a.x() < b.x() + b.width() && b.x() < a.x() + a.width();
        overlaps += across && Math.abs(a.y() - b.y()) < a.height() ? 1 : 0;
      }
    }
    assertThat(overlaps).isZero();
    for (int i = 0; i < graph.edges().size(); i++) {
      Edge edge = graph.edges().get(i);
      List<Point> route = drawing.routes().get(i);
      assertThat(isWithin(route.get(0), boxes.get(graph.indexOf(edge.from())), 1)).isTrue();
      Box target = boxes.get(graph.indexOf(edge.to()));
      assertThat(isWithin(route.get(route.size() - 1), target, 1)).isTrue();
      assertThat(isWithin(route.get(route.size() - 1), target, -1)).isFalse();
    }
  }

  @Test
  void inASmallGraphCausesStandAboveEffects() {
    assertThat(draw(randomDag(12, 20)).routes())
        .isNotEmpty()
        .allMatch(route -> route.get(0).y() < route.get(route.size() - 1).y());
  }

  @Test
  void theSameGraphGivesTheSamePicture() {
    assertThat(draw(randomDag(80, 120))).isEqualTo(draw(randomDag(80, 120)));
  }

  @Test
  void aLineGoesRoundANodeInItsWay() {
    List<Box> row =
        List.of(new Box(0, 0, 40, 26), new Box(150, 0, 40, 26), new Box(300, 0, 40, 26));
    assertThat(Detours.route(row.get(0), row.get(1), row)).hasSize(2);
    List<Point> route = Detours.route(row.get(0), row.get(2), row);
    assertThat(route).hasSize(3).noneMatch(point -> isWithin(point, row.get(1), 4));
  }
}
