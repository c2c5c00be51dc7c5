package org.fmcit.sim.oracle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;

/**
 * A test without sampling error: p is 1 if a DAG d-separates the columns and 0 if not. It reads
 * only the names of the columns, and the nodes that the data lack are hidden. The walk is the Bayes
 * ball of Shachter (UAI 1998).
 */
public final class DSeparationOracle implements CiTest {
  private static final int PLACEHOLDER_ROWS = 20;

  private final Graph dag;
  private final int[][] parents;
  private final int[][] children;

  private DSeparationOracle(Graph dag) {
    this.dag = dag;
    parents = IntStream.range(0, dag.nodeCount()).mapToObj(dag::parents).toArray(int[][]::new);
    children = IntStream.range(0, dag.nodeCount()).mapToObj(dag::children).toArray(int[][]::new);
  }

  /**
   * The oracle of a true graph.
   *
   * @throws InputException if the graph is not a DAG
   */
  public static DSeparationOracle of(Graph dag) {
    if (dag.kind() != GraphKind.DAG) {
      throw new InputException("The oracle needs a DAG, not a " + dag.kind() + ".");
    }
    return new DSeparationOracle(dag);
  }

  /**
   * A table to search, with a column of meaningless values for each node that is not hidden.
   *
   * @throws InputException if a hidden name is not a node
   */
  public DataSet data(String... hidden) {
    List<Integer> left = Arrays.stream(hidden).map(dag::indexOf).toList();
    return DataSet.of(
        IntStream.range(0, dag.nodeCount())
            .filter(node -> !left.contains(node))
            .mapToObj(this::placeholder)
            .toList());
  }

  private Column placeholder(int node) {
    double[] values = IntStream.range(node, node + PLACEHOLDER_ROWS).asDoubleStream().toArray();
    return Column.numeric(dag.names().get(node), values);
  }

  @Override
  public String name() {
    return "d-separation";
  }

  @Override
  public boolean acceptsCategories() {
    return true;
  }

  @Override
  public boolean readsValues() {
    return false;
  }

  @Override
  public int minimumRows(int conditions) {
    return 1;
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if a column is not a node
   */
  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    int[] nodes = data.names().stream().mapToInt(dag::indexOf).toArray();
    return query ->
        isConnected(query.map(nodes))
            ? TestResult.of(1, 0, data.rowCount())
            : TestResult.of(0, 1, data.rowCount());
  }

  private record Visit(int node, boolean fromChild) {}

  private boolean isConnected(Query query) {
    BitSet sentUp = new BitSet();
    BitSet sentDown = new BitSet();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(query.x(), true)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      int node = visit.node();
      if (node == query.y()) {
        return true;
      }
      boolean given = query.isGiven(node);
      // A free node passes a child's ball up; a given node bounces a parent's ball back.
      if (visit.fromChild() != given && !sentUp.get(node)) {
        sentUp.set(node);
        for (int parent : parents[node]) {
          open.push(new Visit(parent, true));
        }
      }
      if (!given && !sentDown.get(node)) {
        sentDown.set(node);
        for (int child : children[node]) {
          open.push(new Visit(child, false));
        }
      }
    }
    return false;
  }
}
