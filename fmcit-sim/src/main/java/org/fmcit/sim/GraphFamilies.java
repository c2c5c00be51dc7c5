package org.fmcit.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.graph.Graph;

/** The structural equation models, for searches. */
final class GraphFamilies {
  private static final int BLOCK = 5;
  // Chains of squares in a dense graph would overflow; sparse graphs stay far below this.
  private static final double LARGEST = 1e100;

  private static final List<DoubleUnaryOperator> EDGE_LINKS =
      List.of(
          StrictMath::tanh,
          StrictMath::sin,
          v -> v * v,
          v -> Math.copySign(Math.sqrt(Math.abs(v)), v),
          v -> v > 0 ? v : 0.2 * v);
  private static final List<DoubleUnaryOperator> NODE_LINKS =
      List.of(
          v -> v,
          StrictMath::tanh,
          v -> StrictMath.sinh(clip(v, 3)),
          v -> Math.copySign(StrictMath.log1p(Math.abs(v)), v));
  private static final List<DoubleBinaryOperator> INTERACTIONS =
      List.of(
          (u, v) -> u * v + (u + v) / 2,
          (u, v) -> 2 * StrictMath.sin(u + v),
          (u, v) -> Math.abs(u - v),
          (u, v) -> 2 * Math.max(u, v));

  static final List<Family> ALL =
      List.of(
          new Family(
              "post-nonlinear-sem",
              "Table 2 of the FMCIT paper: a random graph, nonlinear links and heavy tails",
              size(500, 200).and("edges", "auto").and("degrees", 3),
              GraphFamilies::postNonlinear),
          new Family(
              "interactions-sem",
              "blocks of two causes that act jointly on three effects",
              size(1000, 60),
              GraphFamilies::interactions),
          new Family(
              "linear-sem",
              "a random graph with linear links and Gaussian noise",
              size(1000, 20).and("edges", "auto"),
              settings -> onRandomGraph(settings, GraphFamilies::linear)));

  private GraphFamilies() {}

  private static Settings size(int rows, int columns) {
    return Settings.none().and("rows", rows).and("columns", columns);
  }

  private static Function<Seed, Sample> postNonlinear(Settings settings) {
    double degrees = settings.number("degrees", 0.5, 1e6);
    return onRandomGraph(
        settings,
        (draws, parents) -> {
          double[] sum = draws.studentT(degrees);
          for (Column parent : parents) {
            double weight = draws.weight(0.7, 1.3);
            DoubleUnaryOperator link = draws.oneOf(EDGE_LINKS);
            Arrays.setAll(sum, i -> sum[i] + weight * link.applyAsDouble(parent.get(i)));
          }
          return Arrays.stream(sum).map(draws.oneOf(NODE_LINKS)).toArray();
        });
  }

  private static double[] linear(Draws draws, List<Column> parents) {
    double[] sum = draws.normal();
    for (Column parent : parents) {
      double weight = draws.weight(0.4, 0.9);
      Arrays.setAll(sum, i -> sum[i] + weight * parent.get(i));
    }
    return sum;
  }

  private static Function<Seed, Sample> interactions(Settings settings) {
    int rows = settings.integer("rows", 1, Family.MAX_SIZE);
    int columns = settings.integer("columns", BLOCK, Family.MAX_SIZE);
    if (columns % BLOCK != 0) {
      throw new InputException(
          "The setting 'columns' must be a multiple of " + BLOCK + ", not '" + columns + "'.");
    }
    return seed -> {
      Draws.checkFits(rows, columns);
      List<List<Integer>> parents =
          IntStream.range(0, columns)
              .mapToObj(
                  j ->
                      j % BLOCK < 2
                          ? List.<Integer>of()
                          : List.of(j - j % BLOCK, j - j % BLOCK + 1))
              .toList();
      return simulate(seed, rows, parents, GraphFamilies::interaction);
    };
  }

  private static double[] interaction(Draws draws, List<Column> parents) {
    double[] noise = draws.normal();
    if (parents.isEmpty()) {
      return noise;
    }
    DoubleBinaryOperator link = draws.oneOf(INTERACTIONS);
    return draws.column(
        i -> link.applyAsDouble(parents.get(0).get(i), parents.get(1).get(i)) + 0.5 * noise[i]);
  }

  private static Function<Seed, Sample> onRandomGraph(
      Settings settings, BiFunction<Draws, List<Column>, double[]> equation) {
    int rows = settings.integer("rows", 1, Family.MAX_SIZE);
    int columns = settings.integer("columns", 2, Family.MAX_SIZE);
    int most = (int) Math.min(Family.MAX_SIZE, columns * (columns - 1L) / 2);
    int edges =
        settings.text("edges").equals("auto")
            ? Math.min(most, columns * 3 / 2)
            : settings.integer("edges", 0, most);
    return seed -> {
      Draws.checkFits(rows, columns);
      return simulate(seed, rows, randomParents(seed.derive("graph"), columns, edges), equation);
    };
  }

  /** Exactly {@code edges} of the pairs i &lt; j, uniformly, as the parents i of each j. */
  private static List<List<Integer>> randomParents(Seed seed, int columns, int edges) {
    UniformRandomProvider random = seed.random();
    List<SortedSet<Integer>> parents =
        Stream.<SortedSet<Integer>>generate(TreeSet::new).limit(columns).toList();
    int placed = 0;
    while (placed < edges) {
      int a = random.nextInt(columns);
      int b = random.nextInt(columns);
      if (a != b && parents.get(Math.max(a, b)).add(Math.min(a, b))) {
        placed++;
      }
    }
    return parents.stream().map(List::copyOf).toList();
  }

  private static Sample simulate(
      Seed seed,
      int rows,
      List<List<Integer>> parents,
      BiFunction<Draws, List<Column>, double[]> equation) {
    List<Column> columns = new ArrayList<>();
    for (List<Integer> own : parents) {
      Draws draws = new Draws(seed.derive(columns.size()), rows);
      double[] values = equation.apply(draws, own.stream().map(columns::get).toList());
      Arrays.setAll(values, i -> clip(values[i], LARGEST));
      columns.add(Column.numeric("X" + (columns.size() + 1), values));
    }
    DataSet data = DataSet.of(columns);
    Graph.Builder truth = Graph.builder(data.names());
    for (int child = 0; child < parents.size(); child++) {
      for (int parent : parents.get(child)) {
        truth.directed(parent, child);
      }
    }
    return new Sample.OfGraph(data, truth.build());
  }

  private static double clip(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
