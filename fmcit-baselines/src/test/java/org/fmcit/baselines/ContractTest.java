package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every registered test must do. {@link TestResult} itself refuses NaN and p beyond [0, 1].
 */
@ParameterizedClass(name = "{0}")
@MethodSource("names")
class ContractTest {
  private static final double ALPHA = 0.05;

  /** Smaller settings for the slow tests, and two parts for EKCI, which would otherwise be KCIT. */
  private static final Map<String, Map<String, ?>> SETTINGS =
      Map.of(
          "ekci",
          Map.of("parts", 2),
          "fmcit",
          Map.of("repeats", 39, "steps", 10, "width", 32, "epochs", 100),
          "nnlscit",
          Map.of("repeats", 19, "trees", 20, "tree-rate", 0.05),
          "cdcit",
          Map.of(
              "repeats",
              19,
              "sampler",
              "strided",
              "steps",
              20,
              "width",
              16,
              "epochs",
              100,
              "learning-rate",
              0.01,
              "trees",
              15,
              "tree-rate",
              0.1),
          "gcm",
          Map.of("folds", 3),
          "fastkci",
          Map.of("repeats", 200, "partitions", 2));

  private final CiTest test;
  private final DataSet data;

  ContractTest(String name) {
    test = TestRegistry.load().get(name).with(Settings.of(SETTINGS.getOrDefault(name, Map.of())));
    // The tests on counts need few distinct values, and make no claim about others.
    boolean counts = name.equals("chisq") || name.equals("gsq");
    // The classifier tests estimate from a sixth or a third of the rows, so they need more.
    int rows = name.equals("cdcit") || name.equals("nnlscit") ? 800 : 240;
    data = table(rows, counts ? v -> Math.max(-1, Math.min(1, Math.rint(v))) : v -> v);
  }

  static Stream<String> names() {
    return TestRegistry.load().names().stream();
  }

  /** A strong edge x → y beside a common cause z, and awkward relatives of these columns. */
  private static DataSet table(int rows, DoubleUnaryOperator coarsen) {
    List<Column> columns = new ArrayList<>();
    for (Column column : Samples.fork(rows, 4, 1).columns()) {
      columns.add(mapped(column.name(), column, coarsen));
    }
    Column z = columns.get(2);
    Column noise = columns.get(3);
    for (Column column : List.copyOf(columns)) {
      columns.add(mapped("tied " + column.name(), column, v -> v > 0.3 ? 1 : 0));
      columns.add(mapped("shifted " + column.name(), column, v -> v + 1e12));
      columns.add(mapped("scaled " + column.name(), column, v -> v * 1e12));
    }
    columns.add(z.withName("copy of z"));
    columns.add(mapped("constant", z, v -> 0.1));
    columns.add(Samples.formula("sum", rows, i -> z.get(i - 1) + noise.get(i - 1)));
    double[] blur = new Random(2).doubles(rows, -0.5, 0.5).toArray();
    columns.add(
        Samples.formula(
            "noisy sum",
            rows,
            i -> coarsen.applyAsDouble(z.get(i - 1) + noise.get(i - 1) + blur[i - 1])));
    return DataSet.of(columns);
  }

  private static Column mapped(String name, Column column, DoubleUnaryOperator function) {
    return Column.numeric(name, Arrays.stream(column.values()).map(function).toArray());
  }

  @Test
  void stopsAtAnInterruptAndKeepsIt() {
    Context context = Context.withDefaults();
    FittedTest fitted = test.fit(data, context);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> test.fit(data, context)).isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> fitted.test(Query.of(0, 1, 2)))
          .isInstanceOf(CancellationException.class);
      if (test.cost() != CiTest.Cost.CHEAP && !test.name().contains("fisherz")) {
        assertThatThrownBy(() -> test.fitComplete(data, context).test(Query.of(0, 1, 2)))
            .as("from within the test's own loops")
            .isInstanceOf(CancellationException.class);
      }
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void repeatsFromTheSeedInAnyOrderAndOnSeveralThreads() {
    DataSet plain = data.selectColumns(0, 1, 2, 3);
    List<Query> queries = List.of(Query.of(0, 3), Query.of(0, 3, 2), Query.of(1, 3, 0, 2));
    Context context = Context.withDefaults().withSeed(7);
    List<TestResult> serial =
        queries.stream().map(test.fit(plain, context.withThreads(1))::test).toList();

    Context parallel = context.withThreads(4);
    List<Integer> order = List.of(2, 2, 1, 0);
    FittedTest fitted = test.fit(plain, parallel);
    assertThat(parallel.map("queries", order, i -> fitted.test(queries.get(i))))
        .isEqualTo(order.stream().map(serial::get).toList());
  }

  @Test
  void takesAnEmptySet() {
    assertThat(p("x", "y")).isLessThanOrEqualTo(ALPHA);
    assertThat(p("x", "noise")).isGreaterThan(0.001);
  }

  @Test
  void findsNothingInAConstantColumn() {
    assertThat(p("constant", "y", "z")).isEqualTo(1);
    assertThat(p("x", "constant")).isEqualTo(1);
    assertThat(p("x", "y", "constant")).isLessThanOrEqualTo(ALPHA);
  }

  @Test
  void takesADuplicatedCondition() {
    assertThat(p("x", "y", "z", "copy of z")).isLessThanOrEqualTo(ALPHA);
    assertThat(p("x", "noise", "z", "copy of z")).isGreaterThan(0.001);
  }

  @Test
  void takesAnExactSum() {
    assertThat(p("x", "y", "z", "noise", "sum")).isLessThanOrEqualTo(ALPHA);
  }

  @Test
  void findsTheDependenceThatASumCreates() {
    // The paper's statistic ignores the conditions, so it cannot see this.
    assertThat(p("z", "noise", "noisy sum") <= ALPHA).isEqualTo(!test.name().equals("fmcit"));
  }

  @Test
  void claimsNoDependenceOnAnEndThatTheConditionsDetermine() {
    TestResult result = ask("noise", "copy of z", "z");
    assertThat(result.status() == TestResult.Status.UNDECIDED || result.pValue() > 0.001)
        .as("%s", result)
        .isTrue();
  }

  @Test
  void takesHeavyTies() {
    assertThat(p("tied x", "tied y", "tied z")).isLessThanOrEqualTo(ALPHA);
    assertThat(p("tied x", "tied noise", "tied z")).isGreaterThan(0.001);
  }

  @Test
  void takesValuesNearATrillion() {
    for (String kind : List.of("shifted ", "scaled ")) {
      assertThat(p(kind + "x", kind + "y", kind + "z")).as(kind).isLessThanOrEqualTo(ALPHA);
      assertThat(p(kind + "x", kind + "noise")).as(kind).isGreaterThan(0.001);
    }
    assertThat(p("shifted x", "shifted y")).isLessThanOrEqualTo(ALPHA);
  }

  @Test
  void answersOnItsFewestRows() {
    int rows = test.minimumRows(1);
    DataSet few = data.selectColumns(0, 1, 2).selectRows(IntStream.range(0, rows).toArray());
    TestResult result = test.fit(few).test(Query.of(0, 1, 2));
    assertThat(result.status()).isEqualTo(TestResult.Status.COMPLETE);
    assertThat(result.rows()).isEqualTo(rows);
  }

  @Test
  void acceptsItsOwnSettingsAndNoOthers() {
    assertThat(test.with(test.settings()).settings()).isEqualTo(test.settings());
    assertThatThrownBy(() -> test.with("no-such-setting", 1)).isInstanceOf(InputException.class);
  }

  /** Asks about a table of the named columns alone, so that a joint model sees no others. */
  private TestResult ask(String... names) {
    DataSet own = data.selectColumns(Arrays.stream(names).mapToInt(data::indexOf).toArray());
    return test.fit(own).test(Query.of(0, 1, IntStream.range(2, names.length).toArray()));
  }

  private double p(String... names) {
    return ask(names).pValue();
  }
}
