package org.fmcit.check;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;
import org.fmcit.internal.message.Words;

/**
 * A graph to be checked, with the nodes that were not measured. It is a DAG, a CPDAG or a PAG, and
 * {@code <->} stands for a hidden common cause.
 */
public final class DrawnGraph {
  private final Graph graph;
  private final Set<String> latent;
  private final Set<String> selection;

  private DrawnGraph(Graph graph, Set<String> latent, Set<String> selection) {
    this.graph = graph;
    this.latent = latent;
    this.selection = selection;
  }

  /**
   * The graph with every node measured.
   *
   * @throws InputException if its arrows form a cycle, or it is a PAG with edges that stand for
   *     selection bias
   */
  public static DrawnGraph of(Graph graph) {
    boolean circles =
        graph.edges().stream()
            .anyMatch(edge -> edge.fromMark() == Mark.CIRCLE || edge.toMark() == Mark.CIRCLE);
    Graph.Builder arrows = Graph.builder(graph.names());
    for (Edge edge : graph.edges()) {
      if (circles && edge.fromMark() == Mark.TAIL && edge.toMark() != Mark.ARROW) {
        throw new InputException(
            "In a PAG the edge "
                + Words.printable(edge.toString())
                + " stands for selection bias, which cannot be checked."
                + " Draw a DAG with a selection node instead.");
      }
      if (isArrow(edge)) {
        arrows.directed(edge.from(), edge.to());
      }
    }
    List<String> cycle = arrows.build().directedCycle();
    if (!cycle.isEmpty()) {
      throw new InputException(
          Words.printable("The graph has the cycle " + String.join(" -> ", cycle))
              + " -> "
              + Words.printable(cycle.get(0))
              + ". Remove or turn one of its arrows.");
    }
    return new DrawnGraph(graph, Set.of(), Set.of());
  }

  /** Whether the edge is {@code -->}, or {@code o->}, which is read so. */
  static boolean isArrow(Edge edge) {
    return edge.toMark() == Mark.ARROW && edge.fromMark() != Mark.ARROW;
  }

  /**
   * A copy in which these nodes are latent too. No test uses them, even if the table has them.
   *
   * @throws InputException if a name is not a node
   */
  public DrawnGraph withLatent(Collection<String> nodes) {
    return new DrawnGraph(graph, joined(latent, nodes), selection);
  }

  /**
   * A copy in which these nodes too decided which rows were sampled. They are not columns, and
   * count among the conditions of every claim.
   *
   * @throws InputException if a name is not a node
   */
  public DrawnGraph withSelection(Collection<String> nodes) {
    return new DrawnGraph(graph, latent, joined(selection, nodes));
  }

  private Set<String> joined(Set<String> known, Collection<String> more) {
    Set<String> all = new TreeSet<>(known);
    more.forEach(name -> all.add(graph.names().get(graph.indexOf(name))));
    return all;
  }

  public Graph graph() {
    return graph;
  }

  /** The latent nodes, sorted. */
  public List<String> latent() {
    return List.copyOf(latent);
  }

  /** The selection nodes, sorted. */
  public List<String> selection() {
    return List.copyOf(selection);
  }

  /** Whether a node is neither latent nor a selection node. */
  public boolean isMeasured(String node) {
    return !latent.contains(node) && !selection.contains(node);
  }
}
