package org.fmcit.nd4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.fmcit.backend.Backends;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WholeQueryTest {
  static Stream<Named<CiTest>> tests() {
    TestRegistry registry = TestRegistry.load();
    Settings cdcit =
        Settings.of(
            Map.of(
                "sampler",
                "strided",
                "width",
                16,
                "epochs",
                300,
                "learning-rate",
                0.01,
                "statistic",
                "correlation"));
    return Stream.of(
            registry.get("fmcit").with("width", 32).with("rate", 0.01).with("repeats", 39),
            registry.get("fmcit-latent").with("training-steps", 200),
            registry.get("cdcit").with(cdcit).with("repeats", 39))
        .map(test -> Named.of(test.name(), test));
  }

  /** All three of x, y and w follow z, and only x and w share more. */
  private static DataSet data() {
    Random random = new Random(1);
    double[][] rows = new double[400][];
    for (int row = 0; row < rows.length; row++) {
      double z = random.nextGaussian();
      double x = z + random.nextGaussian();
      double y = Math.tanh(z) + random.nextGaussian();
      rows[row] = new double[] {x, y, z, x + 0.5 * random.nextGaussian()};
    }
    return DataSet.ofRows(List.of("x", "y", "z", "w"), rows);
  }

  @ParameterizedTest
  @MethodSource("tests")
  void tellsDependenceFromIndependenceAlikeOnAnyThreads(CiTest test) {
    DataSet data = data();
    List<Query> queries = List.of(data.query("x", "y", "z"), data.query("x", "w", "z"));
    Context serial = Context.withDefaults().withBackend(Backends.named("nd4j")).withThreads(1);
    Context parallel = serial.withThreads(3);
    List<TestResult> results = test.fit(data, serial).testAll(queries, serial);
    assertThat(results.get(0).pValue()).isGreaterThan(0.05);
    assertThat(results.get(1).pValue()).isLessThan(0.05);
    assertThat(test.fit(data, parallel).testAll(queries, parallel)).isEqualTo(results);
  }
}
