package org.fmcit.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.TestRegistry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded checks of the randomised kernel and ensemble tests on a linear Gaussian fork. */
class SizeAndPowerTest {
  private static final int ROWS = 150;
  private static final int NULL_TRIALS = 400;
  private static final int POWER_TRIALS = 10;

  /**
   * Of 400 nulls, a test of size 0.05 rejects more than 32 with a chance of 0.004, and one of size
   * 0.10 rejects no more with a chance of 0.10.
   */
  @ParameterizedTest
  @CsvSource({
    "rcit, null-law, lpb4",
    "rcot, null-law, lpb4",
    "rcot, null-law, hbe",
    "rcot, null-law, gamma",
    "rcot, null-law, permutation",
    "kcit, null-law, simulated",
    "fastkci, components, 3",
    "ekci, parts, 2",
    "ecit-fisherz, parts, 3",
  })
  void holdsItsLevelAndFindsAStrongEdge(String name, String setting, String value) {
    CiTest test = TestRegistry.load().get(name).with(setting, value);
    if (test.settings().asMap().containsKey("repeats")) {
      test = test.with("repeats", 200);
    }
    if (test.settings().asMap().containsKey("features")) {
      test = test.with("features", 25);
    }
    for (Query query : new Query[] {Query.of(0, 1, 2), Query.of(0, 3)}) {
      double[] underNull = pValues(test, query, 0, NULL_TRIALS);
      // In blocks of 50 rows FastKCI's own size is about 0.08, so its bound is that of such a test.
      assertThat(rejections(underNull))
          .as("false positives for %s", query)
          .isLessThanOrEqualTo(name.equals("fastkci") ? 46 : 32);
      assertThat(Arrays.stream(underNull).average().orElseThrow())
          .as("mean p for %s", query)
          .isBetween(0.35, 0.65);
    }
    for (Query query : new Query[] {Query.of(0, 1, 2), Query.of(0, 1)}) {
      assertThat(rejections(pValues(test, query, 1.5, POWER_TRIALS)))
          .as("true positives for %s", query)
          .isGreaterThanOrEqualTo(9);
    }
  }

  private static double[] pValues(CiTest test, Query query, double slope, int trials) {
    Context context = Context.withDefaults().withThreads(1);
    return IntStream.range(0, trials)
        .parallel()
        .mapToDouble(
            trial -> {
              DataSet data = Samples.fork(ROWS, slope, trial);
              return test.fit(data, context).test(query).pValue();
            })
        .toArray();
  }

  private static long rejections(double[] pValues) {
    return Arrays.stream(pValues).filter(p -> p <= 0.05).count();
  }
}
