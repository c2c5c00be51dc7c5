package org.fmcit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.TestRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultSearchTest {
  private static final int COLUMNS = 8;

  @ParameterizedTest
  @ValueSource(strings = {"order", "gpc", "fci"})
  void columnOrderNamesAndThreadsChangeNoAnswerAndNoMark(String search) {
    Generator generator = Generator.named("post-nonlinear-sem").with("columns", COLUMNS);
    DataSet data = generator.with("rows", 300).drawGraph(new Seed(1)).data();
    DataSet moved =
        DataSet.of(
            IntStream.range(0, COLUMNS)
                .mapToObj(c -> data.column(origin(c)).withName("V" + c))
                .toList());
    Discovery discovery = Discovery.withDefaults().with("search", search);
    DiscoveryResult first = discovery.run(data, Context.withDefaults().withThreads(1));
    DiscoveryResult second = discovery.run(moved, Context.withDefaults().withThreads(2));
    assertThat(answers(second)).isEqualTo(answers(first));
    assertThat(second.graph().edges()).isNotEmpty().hasSameSizeAs(first.graph().edges());
    for (int a = 0; a < COLUMNS; a++) {
      for (int b : second.graph().neighbours(a)) {
        assertThat(second.graph().mark(a, b)).isEqualTo(first.graph().mark(origin(a), origin(b)));
      }
    }
  }

  private static int origin(int column) {
    return (3 * column + 1) % COLUMNS;
  }

  private static List<TestResult> answers(DiscoveryResult result) {
    return result.tests().stream().map(TestRecord::result).toList();
  }
}
