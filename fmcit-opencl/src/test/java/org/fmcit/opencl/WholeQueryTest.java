package org.fmcit.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestRegistry;
import org.fmcit.TestResult;
import org.fmcit.backend.Backends;
import org.fmcit.backend.internal.BackendCheck;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WholeQueryTest {
  static Stream<Named<CiTest>> tests() {
    TestRegistry registry = TestRegistry.load();
    return Stream.of(
            registry.get("fmcit").with("width", 32).with("rate", 0.01).with("steps", 15),
            registry.get("fmcit-latent").with("training-steps", 200),
            registry
                .get("cdcit")
                .with("sampler", "strided")
                .with("width", 16)
                .with("epochs", 300)
                .with("learning-rate", 0.01)
                .with("statistic", "correlation")
                .with("repeats", 59))
        .map(test -> Named.of(test.name(), test));
  }

  /** With 90 test rows a draw holds two copies, and the last batch is a short one. */
  private static DataSet data() {
    Random random = new Random(1);
    double[][] rows = new double[180][];
    for (int row = 0; row < rows.length; row++) {
      double z = random.nextGaussian();
      double x = z + random.nextGaussian();
      double y = Math.tanh(z) + random.nextGaussian();
      rows[row] = new double[] {x, y, z, x + 0.5 * random.nextGaussian(), random.nextGaussian()};
    }
    return DataSet.ofRows(List.of("x", "y", "z", "w", "v"), rows);
  }

  @ParameterizedTest
  @MethodSource("tests")
  void oneSeedGivesTheDefaultBackendsAnswersOnAnyThreads(CiTest test) {
    Devices.hardware();
    DataSet data = data();
    List<Query> queries =
        List.of(
            data.query("x", "w", "z"),
            data.query("x", "y", "z"),
            data.query("w", "y", "x", "z"),
            data.query("v", "y", "x"));
    Context usual = Context.withDefaults().withThreads(1);
    Context serial = usual.withBackend(Backends.named("opencl"));
    Context parallel = serial.withThreads(3);
    List<TestResult> expected = test.fit(data, usual).testAll(queries, usual);
    List<TestResult> actual = test.fit(data, serial).testAll(queries, serial);
    assertThat(actual.get(0).pValue()).isLessThan(0.05);
    for (int q = 0; q < queries.size(); q++) {
      assertThat(actual.get(q).pValue()).isCloseTo(expected.get(q).pValue(), within(0.03));
    }
    FittedTest onThreads = test.fit(data, parallel);
    assertThat(onThreads.testAll(queries, parallel)).isEqualTo(actual);
    assertThat(onThreads.decide(queries.get(0), 0.05).pValue()).isLessThanOrEqualTo(0.05);
  }

  @Test
  void passesTheCheckThatUsersRun() {
    assertThat(BackendCheck.run(Devices.backend()))
        .hasSize(10)
        .allMatch(BackendCheck.Finding::passes)
        .noneMatch(finding -> finding.work().contains("without noise"));
  }
}
