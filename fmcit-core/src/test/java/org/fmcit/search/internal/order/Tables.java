package org.fmcit.search.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;

/** Builds small tables column by column, and runs the engine on them. */
final class Tables {
  static final Context CONTEXT = Context.withDefaults().withThreads(1);

  private final int rows;
  private final Random random;
  private final List<Column> columns = new ArrayList<>();

  Tables(int rows, long seed) {
    this.rows = rows;
    random = new Random(seed);
  }

  double normal() {
    return random.nextGaussian();
  }

  double uniform() {
    return random.nextDouble();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double[] number(String name, IntToDoubleFunction cell) {
    double[] values = IntStream.range(0, rows).mapToDouble(cell).toArray();
    columns.add(Column.numeric(name, values));
    return values;
  }

  int[] category(String name, int levels, IntUnaryOperator cell) {
    int[] codes = IntStream.range(0, rows).map(cell).toArray();
    columns.add(
        Column.categorical(
            name, codes, IntStream.range(0, levels).mapToObj(level -> "l" + level).toList()));
    return codes;
  }

  DataSet data() {
    return DataSet.of(columns);
  }

  ScoredDag search() {
    return OrderSearch.run(data(), ArrowRules.NONE, OrderSettings.DEFAULTS, CONTEXT);
  }

  Set<String> arrows() {
    return arrows(search());
  }

  /** The arrows, as "a>b". */
  Set<String> arrows(ScoredDag dag) {
    Set<String> arrows = new TreeSet<>();
    for (int child = 0; child < columns.size(); child++) {
      for (int parent : dag.parents(child)) {
        arrows.add(columns.get(parent).name() + ">" + columns.get(child).name());
      }
    }
    return arrows;
  }

  /** The edges, as "a-b" with the names in alphabetical order. */
  Set<String> edges() {
    Set<String> edges = new TreeSet<>();
    for (String arrow : arrows()) {
      edges.add(String.join("-", new TreeSet<>(List.of(arrow.split(">", -1)))));
    }
    return edges;
  }
}
