package org.fmcit.baselines.internal.resampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.TestResult;
import org.fmcit.TestResult.Status;
import org.fmcit.baselines.cdcit.CdcitTest;
import org.fmcit.baselines.nnlscit.NnlscitTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoppingTestTest {
  static Stream<CiTest> tests() {
    CiTest cdcit =
        CdcitTest.withDefaults().with("sampler", "strided").with("width", 8).with("epochs", 20);
    return Stream.of(NnlscitTest.withDefaults(), cdcit, cdcit.with("p-value", "reference"))
        .map(test -> test.with("repeats", 20).with("trees", 5));
  }

  @ParameterizedTest
  @MethodSource("tests")
  void stoppingEarlyGivesTheFullDecisionAndATrueBoundOnAnyThreads(CiTest test) {
    DataSet data = EasyProblem.draw(120, 0.5, 1);
    FittedTest serial = test.fit(data, Context.withDefaults().withThreads(1));
    FittedTest parallel = test.fit(data, Context.withDefaults().withThreads(3));
    TestResult full = serial.test(EasyProblem.GIVEN_Z);
    assertThat(full.status()).isEqualTo(Status.COMPLETE);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int twentieths = 1; twentieths < 20; twentieths++) {
      double alpha = twentieths / 20.0;
      TestResult early = serial.decide(EasyProblem.GIVEN_Z, alpha);
      assertThat(parallel.decide(EasyProblem.GIVEN_Z, alpha)).isEqualTo(early);
      assertThat(early.independentAt(alpha)).isEqualTo(full.independentAt(alpha));
      assertThat(full.pValue())
          .isBetween(
              early.status() == Status.UPPER_BOUND ? 0 : early.pValue(),
              early.status() == Status.LOWER_BOUND ? 1 : early.pValue());
      seen.add(early.status());
    }
    assertThat(seen).containsAnyOf(Status.LOWER_BOUND, Status.UPPER_BOUND);
  }
}
