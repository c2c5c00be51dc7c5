package org.fmcit.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.graph.Graph;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Knowledge;
import org.fmcit.search.Stability;

/** A search with scripted answers on awkward names: A --> C <-- B, C --> D, and E on its own. */
final class Example {
  static final String A = "<b>x</b>";
  static final String B = "a\"b";
  static final String C = "=1+1";
  static final String D = "größe";
  static final String E = "</script><img/src=x>{{json}}$1";
  static final String LEVEL = "<i>lo</i>";
  static final int ROWS = 60;

  /** Ten cells of A are missing, and C is categorical. */
  static final DataSet DATA =
      DataSet.of(
          numbers(A, 0, 10),
          numbers(B, 1, 0),
          Column.categorical(
              C, IntStream.range(0, ROWS).map(i -> i % 2).toArray(), List.of(LEVEL, "hi")),
          numbers(D, 3, 0),
          numbers(E, 4, 0));

  private Example() {}

  private static Column numbers(String name, int phase, int missing) {
    double[] values = new double[ROWS];
    Arrays.setAll(values, row -> row < missing ? Double.NaN : Math.sin(row + phase));
    return Column.numeric(name, values);
  }

  static Discovery search() {
    return Discovery.withDefaults()
        .withTest(new Script())
        .with("search", "pc")
        .with("alpha", 0.05)
        .withKnowledge(Knowledge.builder().forbidAdjacency(D, E).build());
  }

  /** A --> C is in three of four subsamples, once without its arrow; the others are in all. */
  static DiscoveryResult result() {
    DiscoveryResult result = search().run(DATA);
    Graph without = Graph.builder(DATA.names()).directed(B, C).directed(C, D).build();
    Graph plain =
        Graph.builder(DATA.names()).directed(B, C).directed(C, D).undirected(A, C).build();
    return result.withStability(
        Stability.of(List.of(result.graph(), result.graph(), without, plain)));
  }

  private static final class Script implements CiTest {
    @Override
    public String name() {
      return "script";
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return query -> {
        List<String> pair = List.of(data.names().get(query.x()), data.names().get(query.y()));
        List<String> given = Arrays.stream(query.given()).mapToObj(data.names()::get).toList();
        boolean independent =
            pair.contains(E)
                || (pair.containsAll(List.of(A, B)) && given.isEmpty())
                || (pair.contains(D) && given.contains(C));
        double dependent = given.equals(List.of(B)) ? 0.0123 : 0.001;
        return TestResult.of(2.5, independent ? 0.75 : dependent, data.rowCount());
      };
    }
  }
}
