package org.fmcit.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;

/** A test that follows a script, however absurd, and checks that its queries were announced. */
class Scripted implements CiTest {
  private final Function<Query, TestResult> script;
  final List<Set<Query>> announced = new ArrayList<>();

  Scripted(Function<Query, TestResult> script) {
    this.script = script;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public FittedTest fitComplete(DataSet data, Context context) {
    return new FittedTest() {
      @Override
      public TestResult test(Query query) {
        return script.apply(query);
      }

      @Override
      public FittedTest announce(Collection<Query> queries) {
        Set<Query> expected = Set.copyOf(queries);
        announced.add(expected);
        return query -> {
          assertThat(expected).contains(query);
          return test(query);
        };
      }
    };
  }

  static Scripted noise(long seed) {
    return new Scripted(
        query -> {
          double u = new Seed(seed).derive(query.hashCode()).random().nextDouble();
          // Independence is likely only without conditions, which leaves edges to orient.
          return TestResult.of(1 - u, u * (query.givenCount() == 0 ? 0.02 : 0.0104), 20);
        });
  }

  static Scripted alwaysDependent() {
    return new Scripted(query -> TestResult.of(9, 0, 20));
  }

  static DataSet data(int columns) {
    return DataSet.of(
        IntStream.range(0, columns)
            .mapToObj(
                c -> Column.numeric("X" + c, IntStream.range(c, c + 20).asDoubleStream().toArray()))
            .toList());
  }

  static Discovery search(String name, CiTest test) {
    return Discovery.withDefaults().with("search", name).withTest(test).withScreen(test);
  }
}
