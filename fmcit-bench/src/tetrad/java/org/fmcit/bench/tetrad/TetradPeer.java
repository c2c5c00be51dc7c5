package org.fmcit.bench.tetrad;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.MixedDataBox;
import edu.cmu.tetrad.data.SimpleDataLoader;
import edu.cmu.tetrad.data.VerticalIntDataBox;
import edu.cmu.tetrad.graph.Edge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.GraphTransforms;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.search.Boss;
import edu.cmu.tetrad.search.Fges;
import edu.cmu.tetrad.search.Pc;
import edu.cmu.tetrad.search.PermutationSearch;
import edu.cmu.tetrad.search.score.BdeuScore;
import edu.cmu.tetrad.search.score.ConditionalGaussianScore;
import edu.cmu.tetrad.search.score.DegenerateGaussianScore;
import edu.cmu.tetrad.search.score.Score;
import edu.cmu.tetrad.search.score.SemBicScore;
import edu.cmu.tetrad.search.test.IndTestFisherZ;
import edu.cmu.tetrad.util.RandomUtil;
import edu.pitt.dbmi.data.reader.Delimiter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Runs one of Tetrad's searches on a CSV table of numbers. {@code boss|fges TABLE TYPES SCORE
 * PENALTY THREADS SEED} prints the graph; TYPES has a c for each continuous column and a d for each
 * discrete one. {@code pc TABLE ALPHA DEPTH RUNS} prints a warm time.
 */
public final class TetradPeer {
  private TetradPeer() {}

  public static void main(String[] args) throws IOException {
    DataSet data =
        SimpleDataLoader.loadContinuousData(
            new File(args[1]), "//", '"', "*", true, Delimiter.COMMA, false);
    if (args[0].equals("pc")) {
      timePc(
          data, Double.parseDouble(args[2]), Integer.parseInt(args[3]), Integer.parseInt(args[4]));
      return;
    }
    RandomUtil.getInstance().setSeed(Long.parseLong(args[6]));
    Score score = score(args[3], typed(data, args[2]), Double.parseDouble(args[4]));
    int threads = Integer.parseInt(args[5]);
    Graph cpdag;
    Graph dag;
    if (args[0].equals("boss")) {
      Boss boss = new Boss(score);
      boss.setNumThreads(threads);
      dag = new PermutationSearch(boss).search(false);
      cpdag = GraphTransforms.dagToCpdag(dag);
    } else {
      Fges fges = new Fges(score);
      fges.setNumThreads(threads);
      cpdag = fges.search();
      dag = GraphTransforms.dagFromCpdag(cpdag, false, false);
    }
    print("cpdag", cpdag, data.getVariableNames());
    print("dag", dag, data.getVariableNames());
    System.out.println("edges " + cpdag.getNumEdges());
    // Idle workers of its pools would keep the process alive.
    System.exit(0);
  }

  private static Score score(String name, DataSet data, double penalty) {
    switch (name) {
      case "bdeu":
        return new BdeuScore(data);
      case "conditional-gaussian":
        return new ConditionalGaussianScore(data, penalty, true);
      case "degenerate-gaussian":
        DegenerateGaussianScore degenerate = new DegenerateGaussianScore(data, true);
        degenerate.setPenaltyDiscount(penalty);
        return degenerate;
      default:
        SemBicScore linear = new SemBicScore(data, true);
        linear.setPenaltyDiscount(penalty);
        return linear;
    }
  }

  private static DataSet typed(DataSet numbers, String types) {
    if (!types.contains("d")) {
      return numbers;
    }
    int rows = numbers.getNumRows();
    List<Node> variables = new ArrayList<>(numbers.getVariables());
    double[][] continuous = new double[types.length()][];
    int[][] discrete = new int[types.length()][];
    for (int index = 0; index < types.length(); index++) {
      int column = index;
      double[] cells =
          IntStream.range(0, rows).mapToDouble(r -> numbers.getDouble(r, column)).toArray();
      if (types.charAt(index) == 'd') {
        double[] levels = Arrays.stream(cells).distinct().sorted().toArray();
        discrete[index] =
            Arrays.stream(cells).mapToInt(v -> Arrays.binarySearch(levels, v)).toArray();
        variables.set(index, new DiscreteVariable(variables.get(index).getName(), levels.length));
      } else {
        continuous[index] = cells;
      }
    }
    return new BoxDataSet(
        types.contains("c")
            ? new MixedDataBox(variables, rows, continuous, discrete)
            : new VerticalIntDataBox(discrete),
        variables);
  }

  private static void print(String label, Graph graph, List<String> names) {
    for (Edge edge : graph.getEdges()) {
      boolean backwards = edge.pointsTowards(edge.getNode1());
      int from = names.indexOf((backwards ? edge.getNode2() : edge.getNode1()).getName());
      int to = names.indexOf((backwards ? edge.getNode1() : edge.getNode2()).getName());
      System.out.println(label + " " + from + " " + to + (edge.isDirected() ? " -->" : " ---"));
    }
  }

  /** The first half of the runs warms up. */
  private static void timePc(DataSet data, double alpha, int depth, int runs) {
    double[] seconds = new double[2 * runs];
    int edges = 0;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      Pc pc = new Pc(new IndTestFisherZ(data, alpha));
      pc.setDepth(depth);
      pc.setStable(true);
      pc.setUseMaxPHeuristic(false);
      edges = pc.search().getNumEdges();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    System.out.println("seconds " + StatUtils.percentile(seconds, runs, runs, 50));
    System.out.println("edges " + edges);
  }
}
