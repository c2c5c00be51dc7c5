package org.fmcit.sim.score;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fmcit.InputException;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;

/**
 * How close a graph is to the truth.
 *
 * @param skeleton over unordered pairs, whatever their marks
 * @param cpdagShd the pairs whose edge is missing, extra or differently marked, in whichever kind
 *     of graph was compared
 * @param arrowheads over ordered pairs (a, b) with an arrowhead at b
 * @param sharedArrowheads the same over the pairs that are adjacent in both graphs
 */
public record Scores(
    Confusion skeleton, long cpdagShd, Confusion arrowheads, Confusion sharedArrowheads) {
  /**
   * Compares equivalence classes, since data cannot tell their members apart. A DAG on either side
   * is first turned into its CPDAG. A found PAG is compared with the PAG that a true DAG implies
   * when the nodes that the found graph lacks are hidden; otherwise their edges are left out. Nodes
   * are matched by name.
   *
   * @throws InputException if the truth lacks a node of the found graph
   */
  public static Scores of(Graph found, Graph truth) {
    checkNodes(found, truth);
    return found.kind() == GraphKind.PAG && truth.kind() == GraphKind.DAG
        ? asDrawn(found, TruePag.of(truth, found.names()))
        : asDrawn(found.toCpdag(), truth.toCpdag());
  }

  /**
   * Compares the edges as they are, as for a DAG against the true DAG. The edges of true nodes that
   * the found graph lacks are left out.
   *
   * @throws InputException if the truth lacks a node of the found graph
   */
  public static Scores asDrawn(Graph found, Graph truth) {
    checkNodes(found, truth);
    Set<String> names = new HashSet<>(found.names());
    List<Edge> foundEdges = found.edges();
    List<Edge> trueEdges =
        truth.edges().stream()
            .filter(edge -> names.contains(edge.from()) && names.contains(edge.to()))
            .toList();
    List<Edge> foundShared = adjacentIn(truth, foundEdges);
    List<Edge> trueShared = adjacentIn(found, trueEdges);
    Confusion skeleton = compare(pairs(foundEdges), pairs(trueEdges));
    long differentlyMarked =
        compare(Set.copyOf(foundShared), Set.copyOf(trueShared)).falsePositives();
    return new Scores(
        skeleton,
        skeleton.falsePositives() + skeleton.falseNegatives() + differentlyMarked,
        compare(heads(foundEdges), heads(trueEdges)),
        compare(heads(foundShared), heads(trueShared)));
  }

  /** The extra and the missing adjacencies. */
  public long skeletonShd() {
    return skeleton.falsePositives() + skeleton.falseNegatives();
  }

  private static void checkNodes(Graph found, Graph truth) {
    Set<String> trueNames = new HashSet<>(truth.names());
    for (String name : found.names()) {
      if (!trueNames.contains(name)) {
        throw InputException.unknown("node of the true graph", name, truth.names());
      }
    }
  }

  private static List<Edge> adjacentIn(Graph graph, List<Edge> edges) {
    return edges.stream().filter(edge -> graph.isAdjacent(edge.from(), edge.to())).toList();
  }

  private static Set<Edge> pairs(List<Edge> edges) {
    return edges.stream().map(e -> Edge.undirected(e.from(), e.to())).collect(Collectors.toSet());
  }

  private static Set<Edge> heads(List<Edge> edges) {
    Set<Edge> heads = new HashSet<>();
    for (Edge edge : edges) {
      if (edge.toMark() == Mark.ARROW) {
        heads.add(Edge.directed(edge.from(), edge.to()));
      }
      if (edge.fromMark() == Mark.ARROW) {
        heads.add(Edge.directed(edge.to(), edge.from()));
      }
    }
    return heads;
  }

  private static Confusion compare(Set<Edge> found, Set<Edge> truth) {
    long hits = found.stream().filter(truth::contains).count();
    return new Confusion(hits, found.size() - hits, truth.size() - hits);
  }
}
