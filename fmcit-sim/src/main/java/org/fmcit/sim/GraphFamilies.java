package org.fmcit.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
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
import org.fmcit.sim.Equations.Equation;

/** The structural equation models, for searches: each is a kind of graph and an equation. */
final class GraphFamilies {
  private static final int BLOCK = 5;
  private static final double SPARSE_EDGES_PER_COLUMN = 1.5;
  private static final double DENSE_EDGES_PER_COLUMN = 3;

  static final List<Family> ALL =
      List.of(
          new Family(
              "post-nonlinear-sem",
              "Table 2 of the FMCIT paper: a random graph, nonlinear links and heavy tails",
              size(500, 200).and("edges", "auto").and("degrees", 3),
              s -> onSparseGraph(s, Equations.postNonlinear(s.number("degrees", 0.5, 1e6)))),
          new Family(
              "interactions-sem",
              "blocks of two causes that act jointly on three effects",
              size(1000, 60),
              GraphFamilies::interactions),
          new Family(
              "linear-sem",
              "a random graph with linear links and Gaussian noise",
              size(1000, 20).and("edges", "auto"),
              settings -> onSparseGraph(settings, Equations::linear)),
          new Family(
              "dense-linear-sem",
              "a random graph of mean degree 6, with linear links and standardised columns",
              size(2000, 40).and("edges", "auto"),
              s -> onRandomGraph(s, DENSE_EDGES_PER_COLUMN, Equations::standardisedLinear)),
          new Family(
              "mixed-sem",
              "a random graph in which every second column is a category",
              size(2000, 24).and("edges", "auto"),
              settings -> onSparseGraph(settings, Equations::mixed)),
          new Family(
              "spread-sem",
              "a random graph whose causes set only the spread of their effects",
              size(2000, 15).and("edges", "auto"),
              settings -> onSparseGraph(settings, Equations::spread)),
          new Family(
              "independent",
              "columns of four shapes and no edge",
              size(1000, 50),
              GraphFamilies::independent));

  private GraphFamilies() {}

  private static Settings size(int rows, int columns) {
    return Settings.none().and("rows", rows).and("columns", columns).and("missing", 0);
  }

  private static Function<Seed, Sample> independent(Settings settings) {
    int columns = settings.integer("columns", 2, Family.MAX_SIZE);
    return model(settings, seed -> Collections.nCopies(columns, List.of()), Equations::independent);
  }

  private static Function<Seed, Sample> interactions(Settings settings) {
    int columns = settings.integer("columns", BLOCK, Family.MAX_SIZE);
    if (columns % BLOCK != 0) {
      throw new InputException(
          "The setting 'columns' must be a multiple of " + BLOCK + ", not '" + columns + "'.");
    }
    return model(
        settings,
        seed -> IntStream.range(0, columns).mapToObj(GraphFamilies::parentsInBlock).toList(),
        Equations::interaction);
  }

  private static List<Integer> parentsInBlock(int column) {
    int first = column - column % BLOCK;
    return column < first + 2 ? List.of() : List.of(first, first + 1);
  }

  private static Function<Seed, Sample> onSparseGraph(Settings settings, Equation equation) {
    return onRandomGraph(settings, SPARSE_EDGES_PER_COLUMN, equation);
  }

  private static Function<Seed, Sample> onRandomGraph(
      Settings settings, double edgesPerColumn, Equation equation) {
    int columns = settings.integer("columns", 2, Family.MAX_SIZE);
    int most = (int) Math.min(Family.MAX_SIZE, columns * (columns - 1L) / 2);
    int edges =
        settings.text("edges").equals("auto")
            ? Math.min(most, (int) (columns * edgesPerColumn))
            : settings.integer("edges", 0, most);
    return model(settings, seed -> randomParents(seed, columns, edges), equation);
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

  private static Function<Seed, Sample> model(
      Settings settings, Function<Seed, List<List<Integer>>> graph, Equation equation) {
    int rows = settings.integer("rows", 1, Family.MAX_SIZE);
    double missing = settings.number("missing", 0, 0.9);
    return seed -> {
      Draws.checkFits(rows, settings.integer("columns", 2, Family.MAX_SIZE));
      List<List<Integer>> parents = graph.apply(seed.derive("graph"));
      List<Column> columns = new ArrayList<>();
      for (List<Integer> own : parents) {
        Draws draws = new Draws(seed.derive(columns.size()), rows);
        columns.add(equation.draw(draws, columns.size(), own.stream().map(columns::get).toList()));
      }
      if (missing > 0) {
        Draws gaps = new Draws(seed.derive("missing"), rows);
        columns.replaceAll(column -> withGaps(column, missing, gaps));
      }
      DataSet data = DataSet.of(columns);
      return new Sample.OfGraph(data, dag(data.names(), parents));
    };
  }

  private static Column withGaps(Column column, double share, Draws draws) {
    double[] cells =
        draws.column(i -> draws.random().nextDouble() < share ? Double.NaN : column.get(i));
    if (column.levels().isEmpty()) {
      return Column.numeric(column.name(), cells);
    }
    int[] codes = Arrays.stream(cells).mapToInt(v -> Double.isNaN(v) ? -1 : (int) v).toArray();
    return Column.categorical(column.name(), codes, column.levels());
  }

  private static Graph dag(List<String> names, List<List<Integer>> parents) {
    Graph.Builder truth = Graph.builder(names);
    for (int child = 0; child < parents.size(); child++) {
      for (int parent : parents.get(child)) {
        truth.directed(parent, child);
      }
    }
    return truth.build();
  }
}
