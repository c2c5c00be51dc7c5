package org.fmcit.bench.jmh;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.util.Combinations;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.sim.Generator;

/** A test, a table, and queries about its first two columns, no two with the same set. */
public final class Workload {
  /** The family of the paper's Table 1. */
  public static final String TABLE_1 = "post-nonlinear";

  /** Tests whose fit serves many queries, and may be finished only by the first of them. */
  private static final Set<String> SHARING =
      Set.of("fmcit-latent", "basis", "fisherz", "ecit-fisherz", "chisq", "gsq");

  /** Tests that are given each column cut into {@link #LEVELS} levels. */
  private static final Set<String> DISCRETE = Set.of("chisq", "gsq");

  private static final int LEVELS = 3;
  private static final int POOL = 12;
  private static final int MOST_QUERIES = 64;

  private final CiTest test;
  private final DataSet data;
  private final List<Query> queries;

  private Workload(CiTest test, String family, int rows, int pool, int conditions) {
    this.test = test;
    DataSet drawn = table(family, rows, pool);
    data =
        DISCRETE.contains(test.name())
            ? DataSet.of(drawn.columns().stream().map(Workload::cut).toList())
            : drawn;
    queries =
        StreamSupport.stream(new Combinations(pool, conditions).spliterator(), false)
            .limit(MOST_QUERIES)
            .map(set -> Query.of(0, 1, Arrays.stream(set).map(z -> 2 + z).toArray()))
            .toList();
  }

  /** One query, on a table with no other columns. */
  public static Workload single(CiTest test, String family, int rows, int conditions) {
    return new Workload(test, family, rows, conditions, conditions);
  }

  /** The queries that may follow {@link #fit} without meeting a cached answer. */
  public static Workload afterFit(CiTest test, String family, int rows, int conditions) {
    int pool = SHARING.contains(test.name()) ? Math.max(POOL, conditions + 2) : conditions;
    return new Workload(test, family, rows, pool, conditions);
  }

  /** X, Y and the conditions, under the null. */
  public static DataSet table(String family, int rows, int conditions) {
    Generator generator = Generator.named(family).with("rows", rows).with("conditions", conditions);
    return generator.drawQuery(new Seed(Context.DEFAULT_SEED)).data();
  }

  private static Column cut(Column column) {
    double[] sorted = column.values();
    Arrays.sort(sorted);
    int[] codes = new int[sorted.length];
    Arrays.setAll(
        codes, row -> LEVELS * Arrays.binarySearch(sorted, column.get(row)) / codes.length);
    List<String> levels = IntStream.range(0, LEVELS).mapToObj(Integer::toString).toList();
    return Column.ordinal(column.name(), codes, levels);
  }

  public int queryCount() {
    return queries.size();
  }

  /**
   * Does all the work that queries share. Where that is lazy, a query on every column forces it.
   */
  public FittedTest fit(Context context) {
    FittedTest fitted = test.fit(data, context);
    if (!SHARING.contains(test.name())) {
      return fitted;
    }
    Query first = Query.of(0, 1, IntStream.range(2, data.columnCount()).toArray());
    fitted = fitted.announce(Stream.concat(Stream.of(first), queries.stream()).distinct().toList());
    fitted.test(first);
    return fitted;
  }

  /** Answers each query in full, and returns the sum of the p-values. */
  public double ask(FittedTest fitted) {
    double sum = 0;
    for (Query query : queries) {
      sum += fitted.test(query).pValue();
    }
    return sum;
  }

  /** Fits and answers, as a caller with only these queries would. */
  public double fitAndAsk(Context context) {
    return ask(test.fit(data, context));
  }
}
