package org.fmcit.baselines.fastkci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.InputException;
import org.fmcit.Query;
import org.fmcit.baselines.Samples;
import org.fmcit.baselines.kcit.KcitTest;
import org.fmcit.internal.linalg.Algebra;
import org.junit.jupiter.api.Test;

class FastKciTestTest {
  @Test
  void isKcitWhenThereIsOneBlock() {
    DataSet data = Samples.waves(60);
    FittedTest fast =
        FastKciTest.withDefaults().with("components", 1).with("partitions", 1).fit(data);
    FittedTest whole =
        KcitTest.withDefaults().with("null-law", "simulated").with("repeats", 5000).fit(data);
    for (Query query : List.of(Query.of(0, 1), Query.of(0, 1, 2, 3))) {
      assertThat(fast.test(query).statistic())
          .isCloseTo(whole.test(query).statistic(), within(1e-10));
      assertThat(fast.test(query).pValue()).isCloseTo(whole.test(query).pValue(), within(0.04));
    }
  }

  /** From scikit-learn 1.2.1: {@code GaussianProcessRegressor().fit(3 * z, [x, y])}. */
  @Test
  void theLikelihoodMatchesScikitLearn() {
    DataSet data = Samples.waves(60);
    double[][] targets = {data.column(0).values(), data.column(1).values()};
    double[][] inputs =
        IntStream.of(2, 3)
            .mapToObj(c -> Arrays.stream(data.column(c).values()).map(v -> 3 * v).toArray())
            .toArray(double[][]::new);
    assertThat(Block.logLikelihood(targets, inputs, Algebra.plain()))
        .isCloseTo(-8644.747346157581, withinPercentage(1e-6));
  }

  @Test
  void refusesABlockThatCannotFit() {
    FittedTest fitted = FastKciTest.withDefaults().fit(Samples.fork(100_000, 0, 1));
    assertThatThrownBy(() -> fitted.test(Query.of(0, 1, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("fastkci", "GB", "rcit");
  }
}
