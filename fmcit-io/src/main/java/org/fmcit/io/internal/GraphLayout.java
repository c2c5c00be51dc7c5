package org.fmcit.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.io.internal.Drawing.Box;
import org.fmcit.io.internal.Drawing.Point;

/**
 * Lays a graph out with the Eclipse Layout Kernel. Each connected part is drawn on its own, in
 * layers if it is small and by stress if layers would be a tangle; the parts then stand in rows.
 */
final class GraphLayout {
  private static final int MOST_LAYERED_NODES = 40;
  private static final int MOST_LAYERED_EDGES = 60;
  private static final double NODE_HEIGHT = 26;
  private static final double GAP = 24;
  private static final double ASPECT_RATIO = 1.5;

  private final Graph graph;
  private final ElkNode[] nodes;
  private final List<ElkEdge> edges = new ArrayList<>();
  private final List<ElkNode> parts = new ArrayList<>();

  private GraphLayout(Graph graph) {
    this.graph = graph;
    this.nodes = new ElkNode[graph.nodeCount()];
  }

  /** Synchronised because ELK fills static tables as it goes. */
  static synchronized Drawing of(Graph graph, double[] nodeWidths) {
    LayoutMetaDataService.getInstance(GraphLayout.class.getClassLoader());
    return new GraphLayout(graph).draw(nodeWidths);
  }

  private Drawing draw(double[] nodeWidths) {
    for (int node = 0; node < nodes.length; node++) {
      if (nodes[node] == null) {
        addPart(node);
      }
      nodes[node].setDimensions(nodeWidths[node], NODE_HEIGHT);
    }
    for (Edge edge : graph.edges()) {
      ElkEdge line =
          ElkGraphUtil.createSimpleEdge(
              nodes[graph.indexOf(edge.from())], nodes[graph.indexOf(edge.to())]);
      if (edge.fromMark() != edge.toMark()) {
        LayeredLayout.pointDown(line);
      }
      edges.add(line);
    }
    parts.forEach(GraphLayout::layOut);
    arrangeInRows();
    List<Box> boxes = Arrays.stream(nodes).map(GraphLayout::box).toList();
    return new Drawing(
        GAP + parts.stream().mapToDouble(part -> part.getX() + part.getWidth()).max().orElse(0),
        GAP + parts.stream().mapToDouble(part -> part.getY() + part.getHeight()).max().orElse(0),
        boxes,
        edges.stream().map(edge -> route(edge, boxes)).toList());
  }

  private void addPart(int start) {
    ElkNode part = ElkGraphUtil.createGraph();
    parts.add(part);
    List<Integer> reached = new ArrayList<>(List.of(start));
    nodes[start] = ElkGraphUtil.createNode(part);
    for (int i = 0; i < reached.size(); i++) {
      for (int next : graph.neighbours(reached.get(i))) {
        if (nodes[next] == null) {
          nodes[next] = ElkGraphUtil.createNode(part);
          reached.add(next);
        }
      }
    }
  }

  private static void layOut(ElkNode part) {
    int size = part.getChildren().size();
    if (size == 1) {
      part.setDimensions(part.getChildren().get(0).getWidth(), NODE_HEIGHT);
    } else if (size <= MOST_LAYERED_NODES
        && part.getContainedEdges().size() <= MOST_LAYERED_EDGES) {
      LayeredLayout.apply(part);
    } else {
      StressLayout.apply(part);
    }
  }

  /** The tallest parts come first. Lower ones fill columns as high as the row's first part. */
  private void arrangeInRows() {
    parts.sort(Comparator.comparingDouble(ElkNode::getHeight).reversed());
    double area =
        parts.stream().mapToDouble(p -> (p.getWidth() + GAP) * (p.getHeight() + GAP)).sum();
    double widest = parts.stream().mapToDouble(ElkNode::getWidth).max().orElse(0);
    double rightEnd = GAP + Math.max(widest, Math.sqrt(ASPECT_RATIO * area));
    double rowTop = GAP;
    double rowBottom = GAP;
    double columnLeft = GAP;
    double columnRight = 0;
    double y = GAP;
    for (ElkNode part : parts) {
      if (y + part.getHeight() > rowBottom) {
        columnLeft = columnRight + GAP;
        if (columnLeft > rightEnd) {
          columnLeft = GAP;
          columnRight = 0;
          rowTop = rowBottom + GAP;
        }
        y = rowTop;
      }
      part.setLocation(columnLeft, y);
      columnRight = Math.max(columnRight, columnLeft + part.getWidth());
      rowBottom = Math.max(rowBottom, y + part.getHeight());
      y += part.getHeight() + GAP;
    }
  }

  private static Box box(ElkNode node) {
    ElkNode part = node.getParent();
    return new Box(
        part.getX() + node.getX(), part.getY() + node.getY(), node.getWidth(), node.getHeight());
  }

  private static List<Point> route(ElkEdge edge, List<Box> boxes) {
    if (edge.getSections().isEmpty()) {
      Box from = box((ElkNode) edge.getSources().get(0));
      Box to = box((ElkNode) edge.getTargets().get(0));
      return Detours.route(from, to, boxes);
    }
    double left = edge.getContainingNode().getX();
    double top = edge.getContainingNode().getY();
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> route = new ArrayList<>();
    route.add(new Point(left + section.getStartX(), top + section.getStartY()));
    section.getBendPoints().forEach(p -> route.add(new Point(left + p.getX(), top + p.getY())));
    route.add(new Point(left + section.getEndX(), top + section.getEndY()));
    return route;
  }
}
