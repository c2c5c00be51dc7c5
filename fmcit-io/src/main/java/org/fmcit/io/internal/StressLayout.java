package org.fmcit.io.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.elk.alg.force.options.ForceOptions;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;

/**
 * Neighbours near each other, by stress majorisation (Gansner, Koren and North 2004). That method
 * lets nodes overlap, so each then moves to the nearest free place.
 */
final class StressLayout {
  /** The method's memory grows with the pairs. Past this, nodes stand in breadth-first order. */
  private static final int MOST_NODES = 2500;

  /** Pairs times rounds. A count and not a clock, so that every run draws the same picture. */
  private static final double WORK = 3e7;

  private static final double CELL = 8;
  private static final double CLEARANCE = 24;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** Makes the picture wider than it is high, as screens are. */
  private static final double STRETCH = 1.2;

  private StressLayout() {}

  static void apply(ElkNode part) {
    List<ElkNode> nodes = new ArrayList<>(part.getChildren());
    if (nodes.size() <= MOST_NODES) {
      int rounds = (int) Math.min(100, WORK / nodes.size() / nodes.size());
      part.setProperty(ForceOptions.ITERATIONS, 1 + rounds / 3);
      part.setProperty(StressOptions.ITERATION_LIMIT, rounds);
      new StressLayoutProvider().layout(part, new BasicProgressMonitor());
      part.getContainedEdges().forEach(edge -> edge.getSections().clear());
    } else {
      for (int i = 0; i < nodes.size(); i++) {
        double angle = i * GOLDEN_ANGLE;
        nodes.get(i).setLocation(Math.sqrt(i) * Math.cos(angle), Math.sqrt(i) * Math.sin(angle));
      }
    }
    spreadEvenly(nodes, part.getContainedEdges().size());
    Set<Long> taken = new HashSet<>();
    nodes.forEach(node -> moveToFreePlace(node, taken));
    double left = nodes.stream().mapToDouble(ElkNode::getX).min().orElseThrow();
    double top = nodes.stream().mapToDouble(ElkNode::getY).min().orElseThrow();
    nodes.forEach(node -> node.setLocation(node.getX() - left, node.getY() - top));
    part.setDimensions(
        nodes.stream().mapToDouble(node -> node.getX() + node.getWidth()).max().orElseThrow(),
        nodes.stream().mapToDouble(node -> node.getY() + node.getHeight()).max().orElseThrow());
  }

  /** Keeps each node's bearing and its rank in distance from the middle, which gets crowded. */
  private static void spreadEvenly(List<ElkNode> nodes, int edges) {
    double x = nodes.stream().mapToDouble(ElkNode::getX).average().orElseThrow();
    double y = nodes.stream().mapToDouble(ElkNode::getY).average().orElseThrow();
    nodes.sort(Comparator.comparingDouble(node -> Math.hypot(node.getX() - x, node.getY() - y)));
    double airiness = Math.min(5, 1 + 0.7 * edges / nodes.size());
    double area = 0;
    for (ElkNode node : nodes) {
      double angle = Math.atan2(node.getY() - y, node.getX() - x);
      double radius = Math.sqrt(area / Math.PI);
      node.setLocation(
          STRETCH * radius * Math.cos(angle) - node.getWidth() / 2,
          radius * Math.sin(angle) / STRETCH);
      area += airiness * (node.getWidth() + CLEARANCE) * (node.getHeight() + CLEARANCE);
    }
  }

  private static void moveToFreePlace(ElkNode node, Set<Long> taken) {
    int columns = (int) Math.ceil((node.getWidth() + CLEARANCE) / CELL);
    int rows = (int) Math.ceil((node.getHeight() + CLEARANCE) / CELL);
    for (int step = 0; ; step++) {
      double radius = Math.sqrt(step);
      long left = Math.round(node.getX() / CELL + radius * Math.cos(step * GOLDEN_ANGLE));
      long top = Math.round(node.getY() / CELL + radius * Math.sin(step * GOLDEN_ANGLE));
      int cell = 0;
      while (cell < columns * rows && !taken.contains(key(left + cell / rows, top + cell % rows))) {
        cell++;
      }
      if (cell == columns * rows) {
        for (int i = 0; i < cell; i++) {
          taken.add(key(left + i / rows, top + i % rows));
        }
        node.setLocation(left * CELL, top * CELL);
        return;
      }
    }
  }

  private static long key(long column, long row) {
    return column * 100_003 + row;
  }
}
