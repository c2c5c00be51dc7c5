package org.fmcit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fmcit.Query;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.Mark;

/** Turns a drawn graph into queries about the measured columns. */
final class Implications {
  /** An edge between measured columns, and the queries that could show it to be needless. */
  record DrawnEdge(int from, int to, List<Query> queries) {}

  private final Graph graph;
  private final int measured;
  private final Extension extension;
  private final Separators separators;

  /** The hidden cause that each edge with two arrowheads stands for. */
  private final Map<Edge, Integer> hiddenCauses = new HashMap<>();

  /** Queries count the columns as this list does. */
  Implications(DrawnGraph drawn, List<String> columns) {
    List<String> names = new ArrayList<>(columns);
    drawn.graph().names().stream().filter(n -> !drawn.isMeasured(n)).sorted().forEach(names::add);
    Graph.Builder builder = Graph.builder(names);
    drawn.graph().edges().forEach(builder::add);
    graph = builder.build();
    measured = columns.size();
    extension = new Extension(graph);

    List<int[]> parents = new ArrayList<>();
    IntStream.range(0, names.size()).forEach(node -> parents.add(extension.parents(node)));
    for (Edge edge : graph.edges()) {
      if (edge.fromMark() == Mark.ARROW) {
        int[] cause = {parents.size()};
        hiddenCauses.put(edge, cause[0]);
        parents.add(new int[0]);
        for (int end : new int[] {graph.indexOf(edge.from()), graph.indexOf(edge.to())}) {
          parents.set(end, union(parents.get(end), cause));
        }
      }
    }
    BitSet selection = new BitSet();
    drawn.selection().forEach(node -> selection.set(graph.indexOf(node)));
    separators = new Separators(parents.toArray(int[][]::new), measured, selection);
  }

  static int[] union(int[] a, int[] b) {
    return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).distinct().toArray();
  }

  List<String> forcedColliders() {
    return extension.forcedColliders();
  }

  /**
   * The local Markov condition: each column against each other that is neither adjacent nor its
   * descendant. A pair comes twice if each end offers a set of its own, since the data show a
   * missing arrow best given the parents of its head. Queries with one set stand together.
   */
  List<Query> independences() {
    List<Query> queries = new ArrayList<>();
    for (int y = 0; y < measured; y++) {
      for (int x = 0; x < measured; x++) {
        if (x == y || graph.isAdjacent(x, y) || separators.isAncestor(y, x)) {
          continue;
        }
        int[] given = separators.around(y, x).orElse(null);
        boolean repeated =
            x < y
                && !separators.isAncestor(x, y)
                && Arrays.equals(given, separators.around(x, y).orElse(null));
        if (given != null && !repeated) {
          queries.add(Query.of(x, y, given));
        }
      }
    }
    return queries;
  }

  /** The query's conditions with the parents of both ends, which separate the pair too. */
  int[] widened(Query query) {
    int[] parents =
        union(separators.measuredParents(query.x()), separators.measuredParents(query.y()));
    return union(query.given(), parents);
  }

  List<DrawnEdge> edges() {
    List<DrawnEdge> edges = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      int from = graph.indexOf(edge.from());
      int to = graph.indexOf(edge.to());
      if (from < measured && to < measured) {
        edges.add(new DrawnEdge(from, to, List.copyOf(queriesOf(edge, from, to))));
      }
    }
    edges.sort(Comparator.comparingInt(DrawnEdge::to));
    return edges;
  }

  /** What the graph would claim without the edge. */
  private Set<Query> queriesOf(Edge edge, int from, int to) {
    int y = separators.isAncestor(to, from) ? from : to;
    int x = y == to ? from : to;
    Set<Query> queries = new LinkedHashSet<>();
    separators
        .around(y, x, hiddenCauses.getOrDefault(edge, x))
        .ifPresent(given -> queries.add(Query.of(from, to, given)));
    if (edge.toMark() == Mark.TAIL && !queries.isEmpty()) {
      // The other DAGs of the class give the head other parents among the common neighbours.
      int[] fixed = measuredOf(union(graph.parents(from), graph.parents(to)));
      int[] common =
          Arrays.stream(measuredOf(graph.neighbours(from)))
              .filter(node -> isUndirected(node, from) && isUndirected(node, to))
              .toArray();
      queries.add(Query.of(from, to, fixed));
      queries.add(Query.of(from, to, union(fixed, common)));
      for (int node : common) {
        queries.add(Query.of(from, to, union(fixed, new int[] {node})));
      }
    }
    return queries;
  }

  private int[] measuredOf(int[] nodes) {
    return Arrays.stream(nodes).filter(node -> node < measured).toArray();
  }

  private boolean isUndirected(int a, int b) {
    return graph.isAdjacent(a, b) && graph.mark(a, b) == Mark.TAIL && graph.mark(b, a) == Mark.TAIL;
  }
}
