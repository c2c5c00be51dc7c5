package org.fmcit.io.internal;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;

/** Causes above their effects, by the method of Sugiyama, Tagawa and Toda (1981). */
final class LayeredLayout {
  private static final double WIDTH_PER_END = 17;

  private LayeredLayout() {}

  /** To break a cycle, other edges are turned round before this one. */
  static void pointDown(ElkEdge edge) {
    edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, 100);
  }

  static void apply(ElkNode part) {
    for (ElkNode node : part.getChildren()) {
      int ends = Math.max(node.getIncomingEdges().size(), node.getOutgoingEdges().size());
      node.setWidth(Math.max(node.getWidth(), WIDTH_PER_END * (ends + 1)));
    }
    part.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    part.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    part.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    part.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
    part.setProperty(LayeredOptions.SPACING_NODE_NODE, 30.0);
    part.setProperty(LayeredOptions.SPACING_EDGE_NODE, 22.0);
    part.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 16.0);
    part.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 44.0);
    new LayeredLayoutProvider().layout(part, new BasicProgressMonitor());
  }
}
